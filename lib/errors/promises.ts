/** What to do about a function of the user's that answers later. */

const AWAIT_FIRST = "await the data before you render, then hand it in through props or a closure";

/** The error for such a function. Rendering cannot wait. */
export function promiseError(what: string, remedy = AWAIT_FIRST): TypeError {
  return new TypeError(`${what} returns a promise, but rendering is synchronous: ${remedy}`);
}

/** Returns `value`, unless it is a promise. */
export function mustBeReady<T>(value: T, what: string, remedy?: string): T {
  if (!isPromise(value)) return value;
  // Nobody will await it, and an unhandled rejection would end the process.
  value.then(undefined, () => {});
  throw promiseError(what, remedy);
}

/**
 * Work that can be run at once or awaited. It yields each answer that may be a promise, with the
 * name of what gave it, and gets the value back.
 */
export type Waiting<Result> = Generator<[answer: unknown, what: string], Result, unknown>;

/** What such work yields between two long steps, so that other work can have a turn. */
export const PAUSE: [answer: unknown, what: string] = [0, ""];

export function runNow<Result>(work: Waiting<Result>): Result {
  const remedy = "await prepare(text, options) first, and draw the tree that it gives";
  let step = work.next();
  while (!step.done) step = work.next(mustBeReady(...step.value, remedy));
  return step.value;
}

/** Runs the work at once as far as it can, and gives a promise only if it has to wait. */
export function runWaiting<Result>(
  work: Waiting<Result>,
  step = work.next(),
): Result | Promise<Result> {
  while (!step.done) {
    const [answer] = step.value;
    if (isPromise(answer)) {
      return Promise.resolve(answer).then(
        (value) => runWaiting(work, work.next(value)),
        (error) => runWaiting(work, work.throw(error)),
      );
    }
    step = work.next(answer);
  }
  return step.value;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
