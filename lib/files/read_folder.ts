import { isIgnored } from "../blog/file_names.ts";
import { lazyFile } from "../blog/lazy_file.ts";
import type { SiteFile } from "../blog/types.ts";
import { eleventyDotFiles } from "./foreign_settings.ts";
import { MANIFEST } from "./manifest.ts";
import { BytesOnDisk } from "./on_disk.ts";
import {
  absolute,
  codeOf,
  entriesOf,
  node,
  placeIn,
  type Stats,
  statsOf,
  toPath,
} from "./system.ts";
import { wayDown } from "./way_down.ts";

/**
 * Reads all files in and below a folder. It leaves out dot-files, editors' leftovers,
 * `node_modules`, and any folder that `writeSite` has written. A symbolic link is followed if it
 * stays inside the folder; any other is logged. The dot-files in which an Eleventy site hides posts
 * are read, and a blog never serves them.
 *
 * ```ts
 * import { readFolder } from "@typecase/typecase/files";
 *
 * const files = await readFolder("examples/blog");
 * ```
 */
// deno-lint-ignore require-await -- blocking reads are several times as fast for small files
export async function readFolder(folder: string | URL): Promise<SiteFile[]> {
  const { readFileSync } = node("fs");
  return filesOf(toPath(folder), (path, place) => ({ path, content: readFileSync(place) }));
}

/**
 * Lists the files that {@linkcode readFolder} reads, and reads each when it is needed. A blog
 * streams media from the disk, and never holds them. A file that has gone by then is an error that
 * names it, and so is one that has changed, unless it is Markdown.
 *
 * To read a file's `content`, as `{ ...file }` does, brings it into memory for good. To filter the
 * list, or to set a file's `path`, does not.
 *
 * ```ts
 * import { openFolder } from "@typecase/typecase/files";
 *
 * const files = await openFolder("examples/blog");
 * ```
 */
// deno-lint-ignore require-await -- as in readFolder
export async function openFolder(folder: string | URL): Promise<SiteFile[]> {
  // The working folder may be another by the time that a file is read.
  const root = absolute(toPath(folder));
  return filesOf(root, (path, place) => lazyFile(path, new BytesOnDisk(place, path)));
}

function filesOf(root: string, take: Walk["take"]): SiteFile[] {
  if (!rootStats(root).isDirectory) {
    throw new Error(`${root}: a site is a folder, but this is a file`);
  }
  return [...eleventyDotFiles(root), ...readBelow(root, "", [], { root, take, nested: new Set() })];
}

function rootStats(root: string): Stats {
  try {
    return statsOf(root);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR") throw error;
    throw new Error(`${root}: no such folder; give the folder that holds the site`);
  }
}

interface Walk {
  root: string;
  /** Makes the file of a path in the site, which lies at `place` on the disk. */
  take(path: string, place: string): SiteFile;
  /** The links to folders that were reached through another link. */
  nested: Set<string>;
}

/** `via` holds the real paths of the links that led to `folder`. */
function readBelow(folder: string, prefix: string, via: string[], walk: Walk): SiteFile[] {
  const entries = entriesOf(folder);
  if (prefix && entries.some(({ name }) => name === MANIFEST)) return [];
  return entries.sort((a, b) => a.name < b.name ? -1 : 1).flatMap((entry): SiteFile[] => {
    const path = prefix + entry.name;
    if (isIgnored(path) || entry.name === "node_modules") return [];
    const place = placeIn(folder, entry.name);
    if (entry.isSymlink) return readLink(place, path, via, walk);
    if (entry.isDirectory) return readBelow(place, `${path}/`, via, walk);
    return entry.isFile ? [walk.take(path, place)] : [];
  });
}

function readLink(place: string, path: string, via: string[], walk: Walk): SiteFile[] {
  const skip = (cause: string, remedy: string): SiteFile[] => {
    console.warn(`${path}: the symbolic link ${cause}, so it is not followed; ${remedy}`);
    return [];
  };
  const { realpathSync } = node("fs");
  let target: string;
  try {
    target = realpathSync(place);
  } catch {
    return skip("leads to nothing that can be read", "mend or remove it");
  }
  const inSite = wayDown(realpathSync(walk.root), target);
  if (inSite === undefined) return skip("leads outside the site folder", "copy its target here");
  if (isIgnored(inSite)) return skip("leads to a hidden file", "copy its target here");
  const stats = statsOf(target);
  if (!stats.isDirectory) return stats.isFile ? [walk.take(path, target)] : [];

  const { basename, dirname, join } = node("path");
  const link = join(realpathSync(dirname(place)), basename(place));
  const chain = [...via, link];
  if (chain.some((step) => wayDown(target, step) !== undefined)) {
    return skip("leads to a folder that holds it", "remove it");
  }
  // Folders that each link twice to the next would double the files at each step.
  if (walk.nested.has(link) && via.length) {
    return skip("is reached in too many ways", "copy its target here");
  }
  if (via.length) walk.nested.add(link);
  return readBelow(target, `${path}/`, chain, walk);
}
