/** Paths in the site folder and in the output: names joined by `/`, with none at the start. */
import { decodePercents } from "./percents.ts";

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** `a` and `a/b`, for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [...foldersAbove(folder), folder] : [];
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function joinPaths(...parts: string[]): string {
  return parts.filter(Boolean).join("/");
}

/** Follows `relative` from `folder`. The result starts with `..` if it leaves the site. */
export function resolvePath(folder: string, relative: string): string {
  const names: string[] = [];
  for (const name of `${folder}/${relative}`.split("/")) {
    if (name === ".." && names.length && names.at(-1) !== "..") names.pop();
    else if (name && name !== ".") names.push(name);
  }
  return names.join("/");
}

/** The rest of `path` if it is in `folder`. */
export function below(folder: string, path: string): string | undefined {
  if (folder === "") return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** Whether a path names something in its folder, on every system. */
export function isInside(path: string): boolean {
  // deno-lint-ignore no-control-regex
  return !/[\\\x00-\x1f]|^[a-z]:(?:\/|$)|(?:^|\/)\.{0,2}(?:\/|$)/i.test(path) &&
    path.isWellFormed();
}

export function encodePath(path: string): string {
  if (!/[^\w./-]/.test(path)) return path;
  return path.toWellFormed().split("/").map(encodeURIComponent).join("/");
}

/** A path from a URL, spelled as the site's files are. */
export function decodePath(encoded: string): string {
  return decodePercents(encoded).normalize("NFC");
}
