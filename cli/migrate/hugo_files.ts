/** The files that Hugo publishes besides those in `static`. */
import { below, folderOf, foldersAbove, joinPaths } from "../../lib/text/paths.ts";
import type { Document, Project } from "./project.ts";
import { type Table, textAt, unique } from "./values.ts";

/** A folder, and where in the site it is served. */
export type Mount = [folder: string, target: string];

const MEDIA = /\.(?:avif|gif|jpe?g|png|svg|webp|mp[34]|webm|pdf)$/i;

/** What Hugo reads as a page, whatever it holds. */
const PAGE = /\.(?:md|markdown|mdown|mmark|rmd|rmarkdown|adoc|asciidoc|org|rst|pandoc|pdc)$/i;

/** The pictures in `assets`, if posts name some. Styles and scripts there are the theme's. */
export function namedAssets(project: Project, settings: Table, documents: Document[]): Mount[] {
  const assets = textAt(settings, "assetDir") ?? "assets";
  const text = documents.map((it) => it.text).join("\n");
  const isNamed = (file: string): boolean =>
    MEDIA.test(file) && text.includes(below(assets, file)!);
  const named = project.files(assets).filter(isNamed);
  if (!named.length) return [];
  const endings = unique(named.map((file) => file.split(".").at(-1)));
  return [[`${assets}/**/*.${endings.length > 1 ? `{${endings}}` : endings}`, ""]];
}

/**
 * The files of a content folder that Hugo copies, and a build would not: those that are no media,
 * and belong to no post and no bundle.
 */
export function looseFiles(project: Project, [folder, prefix]: Mount, posts: string[]): Mount[] {
  const paths = project.files(folder).map((file) => below(folder, file)!);
  const owned = new Set([
    ...posts,
    ...paths.filter((it) => /\/index\.[^/]*md$/.test(it)).map(folderOf),
  ]);
  return paths.flatMap((path): Mount[] => {
    const ending = /(?<=[^/])\.\w+$/.exec(path)?.[0];
    const isOwned = ["", ...foldersAbove(path)].some((it) => owned.has(it));
    if (!ending || isOwned || MEDIA.test(path) || PAGE.test(path)) return [];
    const [file, target] = [joinPaths(folder, path), joinPaths(prefix, path)];
    if (!/\.html?$/i.test(ending)) return [[`${folderOf(file)}/*${ending}`, folderOf(target)]];
    // HTML with front matter is a page already, unless a shortcode makes it look like a layout.
    return /^\s*<|\{\{[<%]/.test(project.text(file)) ? [[file, target]] : [];
  });
}
