import type { Buffer } from "node:buffer";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { wayDown } from "./way_down.ts";

const MOST_BYTES = 64e6;

export class OutsideError extends Error {}

/**
 * The bytes of a file that a document names, or nothing if there is no such file. Neither `..` nor
 * a symbolic link leads out of `folder`. An error's message says why the file is refused.
 */
export function readInside(folder: string, name: string): Buffer | undefined {
  const named = join(resolve(folder), name);
  mustBeInside(resolve(folder), named);
  let path: string;
  try {
    path = realpathSync(named);
  } catch {
    return;
  }
  mustBeInside(realpathSync(folder), path);
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error("it is not a file");
  if (stats.size > MOST_BYTES) throw new Error(`it is over ${MOST_BYTES / 1e6} MB`);
  return readFileSync(path);
}

function mustBeInside(root: string, path: string): void {
  if (wayDown(root, path) === undefined) {
    throw new OutsideError("it is outside the document's folder");
  }
}
