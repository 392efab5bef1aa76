import { node } from "./system.ts";

/** The path from a folder to something in it, joined by `/`. It goes by names, and follows no link. */
export function wayDown(folder: string, path: string): string | undefined {
  const { isAbsolute, relative, sep } = node("path");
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
  const { existsSync, realpathSync } = node("fs");
  if (existsSync(path)) return realpathSync(path);
  const { basename, dirname, join } = node("path");
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
