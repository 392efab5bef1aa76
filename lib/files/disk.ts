/** Steps on the disk that never follow a link below the folder that they are given. */
import { lstatSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf, foldersAbove, joinPaths } from "../text/paths.ts";

/** `"other"` is a link, a pipe or the like. */
type Kind = "file" | "folder" | "other" | undefined;

/** Tells what a path in `root` is. Below anything but a real folder there is nothing. */
export function surveyOf(root: string): (path: string) => Kind {
  const known = new Map<string, Kind>([["", "folder"]]);
  return function kindOf(path): Kind {
    if (!known.has(path)) {
      known.set(path, kindOf(folderOf(path)) === "folder" ? kindAt(join(root, path)) : undefined);
    }
    return known.get(path);
  };
}

function kindAt(path: string): Kind {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other");
  } catch {
    // A name that the disk cannot hold names nothing.
  }
}

/** Makes the folders that paths need. It never makes `root`, which another build may have taken. */
export function folderMaker(root: string): (path: string) => void {
  const made = new Set<string>();
  return (path) => {
    for (const folder of foldersAbove(path)) {
      if (made.has(folder)) continue;
      if (kindAt(join(root, folder)) !== "folder") mkdirSync(join(root, folder));
      made.add(folder);
    }
  };
}

/** Everything below a folder, each folder before its content, less the paths that are skipped. */
export function* entriesBelow(
  root: string,
  skip?: (path: string) => boolean,
  folder = "",
): Generator<{ path: string; kind: Kind }> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = joinPaths(folder, entry.name);
    if (skip?.(path)) continue;
    yield { path, kind: entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other" };
    if (entry.isDirectory()) yield* entriesBelow(root, skip, path);
  }
}

export function holds(file: string, bytes: Uint8Array): boolean {
  try {
    return readFileSync(file).equals(bytes);
  } catch {
    return false;
  }
}
