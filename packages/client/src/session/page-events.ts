/** Gives the function that starts or stops listening to the page's comings and goings. */
export function pageEvents(
  /** A page that was frozen or in the back/forward cache has missed the hints of other tabs. */
  onResume: () => void,
  /** WebKit suspends a cached page's worker even inside a transaction, which would block every other page. */
  onCached: (untilBack: Promise<unknown>) => void,
): (method: 'addEventListener' | 'removeEventListener') => void {
  const onHide = (event: Event): void => {
    if ((event as PageTransitionEvent).persisted)
      onCached(new Promise((resolve) => addEventListener('pageshow', resolve, { once: true })));
  };
  return (method) => {
    for (const event of ['pageshow', 'resume', 'visibilitychange']) globalThis[method]?.(event, onResume, true);
    globalThis[method]?.('pagehide', onHide);
  };
}
