/**
 * Lets synchronous code, such as a layout, read posts whose plugins answer later. No one can tell
 * beforehand which posts it reads, so it is run until it misses none, and the missed ones are
 * awaited between the runs.
 */

/** All the runs for one result. */
export interface Drawing {
  /** The posts that this run has asked for too early. */
  missed: Promise<unknown>[];
  /** The number of posts that earlier runs have waited for. */
  awaited: number;
}

let current: Drawing | undefined;

/** The drawing on whose behalf the caller runs, if any. */
export function currentDrawing(): Drawing | undefined {
  return current;
}

/** What `draw` gives or throws once it misses no post. That is at once if it misses none. */
export function whenReady<T>(
  draw: () => T | Promise<T>,
  drawing: Drawing = { missed: [], awaited: 0 },
): T | Promise<T> {
  const outer = current;
  current = drawing;
  try {
    const result = draw();
    // A layout may have caught the error, and drawn something in the post's place.
    if (!drawing.missed.length) return result;
  } catch (error) {
    if (!drawing.missed.length) throw error;
  } finally {
    current = outer;
  }
  drawing.awaited += drawing.missed.length;
  return Promise.all(drawing.missed.splice(0)).then(() => whenReady(draw, drawing));
}
