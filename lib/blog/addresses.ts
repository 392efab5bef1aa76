/** Where each thing is served. An output path is the name of its file in a static build. */
import { encodePath, folderOf, joinPaths, nameOf } from "../text/paths.ts";
import { belowPosts, inContent, inStatic, JEKYLL_POSTS } from "./folders.ts";
import type { Settings } from "./settings.ts";

export { JEKYLL_POSTS };

export const INDEX = "index.html";
export const NOT_FOUND = "404.html";
export const STYLESHEET = "typecase.css";
export const SCRIPT = "typecase.js";
export const SITEMAP = "sitemap.xml";
export const FEEDS = { atom: "feed.atom", rss: "feed.rss", json: "feed.json" } as const;

export const MARKDOWN_ENDING = /\.(?:md|markdown)$/i;
export const HTML_ENDING = /\.html?$/i;

/** Whether a file lies in a `_posts` folder, which Jekyll allows at any depth. */
export function isJekyllPost(file: string): boolean {
  return `/${file}`.includes(`/${JEKYLL_POSTS}/`);
}

/**
 * A post's or page's path from its content folder, as if it ended in `.md` and named no language,
 * and the folder that it is served from.
 */
export function plainPlace(file: string, settings: Settings): { path: string; prefix: string } {
  const place = inContent(file, settings.folders) ?? { path: file, prefix: "" };
  const translations = settings.permalinks?.translations;
  if (!translations) return place;
  const stem = place.path.replace(/\.\w+$/, "");
  const language = /\.([\w-]+)$/.exec(stem)?.[1].toLowerCase() ?? "";
  return Object.hasOwn(translations, language)
    ? { path: `${stem.slice(0, -language.length)}md`, prefix: translations[language] }
    : { path: `${stem}.md`, prefix: place.prefix };
}

/** Whether a Markdown file is the page of its folder. `_index.md` is Hugo's. */
export function isFolderPage(file: string): boolean {
  return /^_?index$/i.test(nameOf(file).replace(MARKDOWN_ENDING, ""));
}

/** The address of an output path, from the host's root. A folder's page goes by its folder. */
export function hrefOf(output: string, { url, permalinks }: Settings): string {
  const path = nameOf(output) === INDEX ? output.slice(0, -INDEX.length) : output;
  return url.pathname + encodePath(permalinks?.hideExtension ? path.replace(/\.html$/, "") : path);
}

/** The output path of a file that is served as it is. */
export function assetOutput(file: string, settings: Settings): string {
  const { folders, postsOutput } = settings;
  const listed = inStatic(file, folders);
  if (listed) return listed.output;
  const { path, prefix } = inContent(file, folders) ?? { path: file, prefix: "" };
  const inPosts = postsOutput === undefined ? undefined : belowPosts(file, folders);
  return inPosts === undefined ? joinPaths(prefix, path) : joinPaths(prefix, postsOutput!, inPosts);
}

/** The output path of a Markdown file. For `foo/index.md`, a slug replaces `foo`. */
export function pageOutput(file: string, slug: string | undefined, settings: Settings): string {
  const stem = assetOutput(file, settings).replace(MARKDOWN_ENDING, "");
  const folder = folderOf(stem);
  if (!isFolderPage(file)) {
    const named = slug === undefined ? stem : joinPaths(folder, slug);
    return named === "404" ? NOT_FOUND : withEnding(named, settings);
  }
  if (slug === undefined) return joinPaths(folder, INDEX);
  return joinPaths(folder === settings.postsOutput ? folder : folderOf(folder), slug, INDEX);
}

/** The output path of an index page, from 0. The first is the home page, unless a file is. */
export function indexOutput(page: number, homeIsTaken: boolean, settings: Settings): string {
  return page === 0 && !homeIsTaken ? INDEX : withEnding(`pages/${page}`, settings);
}

/** The output path of a tag's page, from 0. */
export function tagOutput(slug: string, page: number, settings: Settings): string {
  // With no ending, the first page is a file that has the name of the others' folder.
  const separator = settings.extension === "" && !settings.prettyUrls ? "_" : "/";
  return withEnding(page === 0 ? `tags/${slug}` : `tags/${slug}${separator}${page}`, settings);
}

export function withEnding(stem: string, { prettyUrls, extension }: Settings): string {
  return prettyUrls ? `${stem}/${INDEX}` : stem + extension;
}
