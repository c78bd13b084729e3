/** Keeps a promise in a set until it settles. */
export function track<Result>(unsettled: Set<Promise<unknown>>, promise: Promise<Result>): Promise<Result> {
  const forget = (): unknown => unsettled.delete(promise);
  unsettled.add(promise);
  promise.then(forget, forget);
  return promise;
}
