/** A timer for work that no call waits for, so it does not keep a Node process alive. */
export function inBackground(work: () => void, milliseconds: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(work, milliseconds);
  (timer as { unref?(): void }).unref?.();
  return timer;
}
