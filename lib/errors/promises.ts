/** The error for a function of the user's that answers later. Rendering cannot wait. */
export function promiseError(what: string): TypeError {
  return new TypeError(
    `${what} returns a promise, but rendering is synchronous: await the data before you render, ` +
      `then hand it in through props or a closure`,
  );
}

/** Returns `value`, unless it is a promise. */
export function mustBeReady<T>(value: T, what: string): T {
  const promise = value as PromiseLike<unknown> | null | undefined;
  if (typeof promise?.then !== "function") return value;
  // Nobody will await it, and an unhandled rejection would end the process.
  promise.then(undefined, () => {});
  throw promiseError(what);
}
