import { linkSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { foldersAbove } from "../text/paths.ts";
import { folderMaker, surveyOf } from "./disk.ts";
import { writeManifest } from "./manifest.ts";

/** How a build differs from the last. */
interface Update {
  scratch: string;
  /** The folder in `scratch` that holds the changed files. */
  staged: string;
  /** All files of the site. */
  paths: ReadonlySet<string>;
  changed: string[];
  /** The files of the last build that are no longer made. */
  stale: string[];
}

/** A path as a disk sees it that ignores letter case and how accents are composed. */
export function fold(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

/**
 * Brings a folder up to date. New files come first and stale ones go last, so that no link is
 * broken at any step. With `keepStaged`, the update can be applied to another folder afterwards.
 */
export function applyUpdate(at: string, update: Update, { keepStaged = false } = {}): void {
  const { scratch, staged, paths, changed, stale } = update;
  // If the build is killed from here on, the next one must know both sets of files as its own.
  writeManifest(at, scratch, [...paths, ...stale]);

  const files = new Set(changed.map(fold));
  const needed = new Set([...files, ...changed.flatMap(foldersAbove).map(fold)]);
  const isInTheWay = (path: string): boolean =>
    needed.has(fold(path)) || foldersAbove(fold(path)).some((folder) => files.has(folder));
  for (const path of stale) if (isInTheWay(path)) remove(at, path);

  const kindOf = surveyOf(at);
  const added = changed.filter((path) => kindOf(path) !== "file");
  const replaced = changed.filter((path) => kindOf(path) === "file");
  const makeFolders = folderMaker(at);
  for (const path of [...added, ...replaced]) {
    makeFolders(path);
    if (kindOf(path) === "folder") rmSync(join(at, path), { recursive: true });
    const from = keepStaged ? join(scratch, "link") : join(staged, path);
    if (keepStaged) linkSync(join(staged, path), from);
    renameSync(from, join(at, path));
  }

  for (const path of stale) if (!isInTheWay(path)) remove(at, path);
  writeManifest(at, scratch, paths);
}

/** Removes a file, and the folders that it leaves empty. */
function remove(at: string, path: string): void {
  rmSync(join(at, path), { force: true });
  try {
    for (const folder of foldersAbove(path).reverse()) rmdirSync(join(at, folder));
  } catch {
    // The folder holds something else.
  }
}
