/** Where each thing is served. An output path is the name of its file in a static build. */
import { below, encodePath, folderOf, joinPaths, nameOf } from "../text/paths.ts";
import type { Settings } from "./settings.ts";

export const INDEX = "index.html";
export const NOT_FOUND = "404.html";
export const STYLESHEET = "typecase.css";
export const SITEMAP = "sitemap.xml";
export const FEEDS = { atom: "feed.atom", rss: "feed.rss", json: "feed.json" } as const;
export const STATIC_FOLDER = "static";

export const MARKDOWN_ENDING = /\.(?:md|markdown)$/i;

/** Jekyll's name for the posts folder, which counts too unless the site has chosen another. */
export const JEKYLL_POSTS = "_posts";

/** Whether a file lies in a `_posts` folder, which Jekyll allows at any depth. */
export function isJekyllPost(file: string): boolean {
  return `/${file}`.includes(`/${JEKYLL_POSTS}/`);
}

/** The rest of a file's path, if it is among the posts. */
export function belowPosts(file: string, { postsFolder }: Settings): string | undefined {
  return below(postsFolder, file) ??
    (postsFolder === "posts" ? below(JEKYLL_POSTS, file) : undefined);
}

/** Whether a Markdown file is the page of its folder. `_index.md` is Hugo's. */
export function isFolderPage(file: string): boolean {
  return /^_?index$/i.test(nameOf(file).replace(MARKDOWN_ENDING, ""));
}

/** The address of an output path, from the host's root. A folder's page goes by its folder. */
export function hrefOf(output: string, { url }: Settings): string {
  const path = nameOf(output) === INDEX ? output.slice(0, -INDEX.length) : output;
  return url.pathname + encodePath(path);
}

/** The output path of a file that is served as it is. */
export function assetOutput(file: string, settings: Settings): string {
  const inStatic = below(STATIC_FOLDER, file);
  if (inStatic !== undefined) return inStatic;
  const inPosts = belowPosts(file, settings);
  return inPosts === undefined ? file : joinPaths(settings.postsOutput, inPosts);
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

function withEnding(stem: string, { prettyUrls, extension }: Settings): string {
  return prettyUrls ? `${stem}/${INDEX}` : stem + extension;
}
