import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { nodeFs } from "./system.ts";

/** The path from a folder to something in it, joined by `/`. It goes by names, and follows no link. */
export function wayDown(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  const names = way.split(sep);
  return names[0] === ".." || isAbsolute(way) ? undefined : names.join("/");
}

/** The path from a folder to something in it, whatever links lead there. */
export function realWayDown(folder: string, path: string): string | undefined {
  return wayDown(realPath(folder), realPath(path));
}

/** Follows the links in as much of a path as exists. */
function realPath(path: string): string {
  const { existsSync, realpathSync } = nodeFs();
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
