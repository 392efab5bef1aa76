/**
 * Reads several posts together, one step at a time. The code of all the steps is more than a
 * processor's cache holds, so taking each post through them all is slower.
 */
import { isPromise, runWaiting, type Waiting } from "../../errors/promises.ts";
import type { Source } from "../source.ts";

/** In bytes of Markdown. More is no faster, and keeps more trees alive. */
export const BATCH_SIZE = 64_000;
/** A short post may include a long file. */
const MOST_POSTS = 16;

/** What a post takes of a batch, or of a cache. */
export function sizeOf({ content }: Source): number {
  return content.length + 100;
}

/**
 * A post and the unread ones that follow it in `all`. A batch has at most a tenth as many as were
 * `read` before it, since a rebuild asks for only a few and has the others on disk.
 */
export function batchFrom(first: Source, all: Source[], read: Map<Source, unknown>): Source[] {
  const batch = [first];
  let left = BATCH_SIZE - sizeOf(first);
  const at = all.indexOf(first);
  for (const next of all.slice(at + 1, at + Math.min(read.size / 10, MOST_POSTS))) {
    if (read.has(next) || (left -= sizeOf(next)) < 0) break;
    batch.push(next);
  }
  return batch;
}

/** `runWaiting` for each of `works`, which take turns at each `yield` until they have to wait. */
export function runInTurns<Result>(works: Waiting<Result>[]): (Result | Promise<Result>)[] {
  const steps = works.map((work) => work.next());
  for (let goesOn = true; goesOn;) {
    goesOn = false;
    for (const [at, step] of steps.entries()) {
      if (step.done || isPromise(step.value[0])) continue;
      steps[at] = works[at].next(step.value[0]);
      goesOn = true;
    }
  }
  return works.map((work, at) => runWaiting(work, steps[at]));
}
