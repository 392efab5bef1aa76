/** The table of routes as files, for a build, which has no use for requests and responses. */
import { whenReady } from "../lib/blog/bodies/drawing.ts";
import { isLazy, type LazyBytes, PIECE, piecesOf } from "../lib/blog/lazy_file.ts";
import { type Problem, toProblem } from "../lib/errors/problem.ts";
import type { Folder, Route } from "./route.ts";

/** The body at an output path: whole, or in pieces that each hold until the next is asked for. */
export type FileAt = (output: string) => Promise<Uint8Array | Iterable<Uint8Array>>;

/** A file that cannot be made ends early, and `onFailure` hears why. Read one at a time. */
export function filesOf(
  knownAt: (output: string) => Route | undefined,
  folders: Folder[],
  onFailure: (problem: Problem) => void,
): FileAt {
  // One serves for all files, since a runtime lets hundreds of megabytes of used ones pile up.
  let buffer: Uint8Array | undefined;

  function* read(bytes: LazyBytes, file: string): Generator<Uint8Array> {
    try {
      // A file that has changed or gone is an error even if it was empty.
      if (bytes.length === 0) bytes.read(new Uint8Array(), 0);
      yield* piecesOf(bytes, buffer ??= new Uint8Array(PIECE));
    } catch (error) {
      onFailure(toProblem(file, error));
    }
  }

  return async (output) => {
    const around = folders.find((folder) => output.startsWith(folder.output));
    let file = around?.output ?? output;
    try {
      const route = (await around?.load())?.get(output) ?? knownAt(output);
      if (!route) throw new Error("a file of the site cannot have this name; rename it");
      file = route.file ?? output;
      await route.load?.();
      const body = await whenReady(() => route.render());
      if (typeof body === "string") return new TextEncoder().encode(body);
      return isLazy(body) ? read(body, file) : body;
    } catch (error) {
      onFailure(toProblem(file, error));
      return [];
    }
  };
}
