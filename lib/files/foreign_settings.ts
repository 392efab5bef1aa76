/** Fetches other generators' lists of hidden posts from where a walk of the site does not look. */
import type { Folders } from "../blog/folders.ts";
import {
  ELEVENTY_CONFIG,
  IGNORE_LIST,
  ignoredByCalls,
  LUME_CONFIG,
  patternsIn,
  usesGitIgnore,
} from "../blog/hiding/ignore_lists.ts";
import { OUTSIDE_SETTINGS } from "../blog/hiding/mod.ts";
import type { SiteFile } from "../blog/types.ts";
import { decodeText } from "../text/decode.ts";
import { below } from "../text/paths.ts";
import { bytesOf, entriesOf, node, placeIn } from "./system.ts";

/** The dot-files that hide posts, if `folder` is an Eleventy site. */
export function eleventyDotFiles(folder: string): SiteFile[] {
  const names = filesIn(folder);
  const isEleventy = names.some((name) => ELEVENTY_CONFIG.test(name));
  return names.filter((name) => isEleventy ? OUTSIDE_SETTINGS.test(name) : name === IGNORE_LIST)
    .map((path) => ({ path, content: bytesOf(placeIn(folder, path)) }));
}

/** Eleventy also heeds a list in its input folder. */
export function contentIgnoreLists(folder: string, { content }: Folders): SiteFile[] {
  return content.filter(({ from }) => from && filesIn(placeIn(folder, from)).includes(IGNORE_LIST))
    .map(({ from }) => `${from}/${IGNORE_LIST}`)
    .map((path) => ({ path, content: bytesOf(placeIn(folder, path)) }));
}

/** The settings of the project whose `content/` or `src/` is the site `folder`, as `../NAME`. */
export function settingsAbove(folder: string): SiteFile[] {
  const { basename, dirname } = node("path");
  const [project, name] = [dirname(folder), basename(folder)];
  const read = (file: string): string => decodeText(bytesOf(placeIn(project, file))).text;
  const names = filesIn(project);
  const configs = [
    ...names,
    ...filesIn(placeIn(project, "config/_default"))
      .map((file) => `config/_default/${file}`),
  ]
    .filter((file) => name === "content" && file[0] !== "." && OUTSIDE_SETTINGS.test(`../${file}`));

  const eleventy = names.filter((file) => ELEVENTY_CONFIG.test(file)).map(read);
  const lists = names.filter((file) =>
    file === IGNORE_LIST || (file === ".gitignore" && eleventy.some(usesGitIgnore))
  );
  const ignoredBy = (config: RegExp): string[] =>
    names.filter((file) => config.test(file)).flatMap((file) => {
      const { patterns, hasCode } = ignoredByCalls(read(file));
      if (hasCode) {
        console.warn(
          `../${file}: it ignores files by code, which is never run; list them in ${IGNORE_LIST}`,
        );
      }
      return patterns;
    });
  // Eleventy's paths start at the project, and Lume's at its source folder.
  const patterns = [
    ...[
      ...lists.map(read).flatMap(patternsIn),
      ...ignoredBy(ELEVENTY_CONFIG),
    ].flatMap((pattern) => pattern.startsWith("**/") ? pattern : below(name, pattern) ?? []),
    ...ignoredBy(LUME_CONFIG),
  ];
  return [
    ...configs.map((file) => ({ path: `../${file}`, content: read(file) })),
    ...patterns.length ? [{ path: `../${IGNORE_LIST}`, content: patterns.join("\n") }] : [],
  ];
}

function filesIn(folder: string): string[] {
  try {
    return entriesOf(folder).filter(({ isFile }) => isFile)
      .map(({ name }) => name).sort();
  } catch {
    // It does not exist, or the program may read the site alone.
    return [];
  }
}
