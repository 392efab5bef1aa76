/** Finds the file that an include names. */
import { below, folderOf, resolvePath } from "../../../text/paths.ts";
import type { Setting } from "../../site_plugin.ts";
import type { Settings } from "../options.ts";
import { filesWhere } from "../site_files.ts";

/** Eleventy lets a name go without its ending. */
const ENDINGS = ["", ".liquid", ".html", ".njk", ".md"];

/** `from` is the file that holds the tag. No path leads out of the folder where it starts. */
export function findInclude(
  tag: string,
  path: string,
  from: string,
  { site }: Setting,
  { includes }: Settings,
): string | undefined {
  const isRelative = tag === "include_relative" || path.startsWith("./");
  const folder = isRelative ? folderOf(from) : includes;
  const file = resolvePath(folder, path.replace(/^\//, ""));
  if (path.split("/").includes("..")) throw new Error(`an include cannot leave ${folder || "."}/`);
  return ENDINGS.map((ending) => file + ending).find((name) => site.read(name) !== undefined);
}

/** All that a text could include. */
export function includeFiles(text: string, { site, file }: Setting, settings: Settings): string[] {
  const tags = text.match(/\{%-?\s*(?:include|render)[^%]*/g) ?? [];
  if (!tags.length) return [];
  const isRelative = tags.some((tag) => /include_relative|\.\//.test(tag));
  const folders = [settings.includes, ...isRelative ? [folderOf(file)] : []];
  const isIncluded = (name: string): boolean =>
    folders.some((folder) => below(folder, name) !== undefined);
  return filesWhere(site, `below ${folders.join("\n")}`, isIncluded);
}
