/** Browsers cap an element's height, so a longer list scrolls more than one pixel for each. */
const MAX_HEIGHT = 8_000_000;
const BLOCK = 50;

/** Which rows a scroll position shows, where the first is drawn, and the wider range that is worth loading. */
export function scrollWindow(total: number, scrollTop: number, viewport: number, rowHeight: number) {
  const full = total * rowHeight;
  const height = Math.min(full, MAX_HEIGHT);
  const scale = full > height ? (full - viewport) / (height - viewport) : 1;
  const scrolled = Math.max(0, Math.min(scrollTop, height - viewport));
  const first = Math.floor((scrolled * scale) / rowHeight);
  const visible = Math.ceil(viewport / rowHeight) + 1;
  return {
    height,
    scale,
    first,
    end: Math.min(total, first + visible),
    top: scrolled - (scrolled * scale - first * rowHeight),
    offset: Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK,
    limit: (Math.ceil(visible / BLOCK) + 3) * BLOCK,
  };
}
