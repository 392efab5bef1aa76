/** What each file of the site folder is: a post, a page, a file to serve as it is, or private. */
import { decodeText } from "../text/decode.ts";
import { below } from "../text/paths.ts";
import { HTML_ENDING, isJekyllPost, MARKDOWN_ENDING } from "./addresses.ts";
import { isMedia, startsWithDate } from "./file_names.ts";
import { belowPosts, inContent, inStatic } from "./folders.ts";
import type { Settings } from "./settings.ts";
import type { SiteFile } from "./types.ts";

/** Files about the folder, not pages of the site. */
const HOUSEKEEPING = /^(?:readme|license|licence)\.(?:md|markdown)$/i;

/** Where other generators keep their templates and packages. */
const MACHINERY = /^(?:_|(?:archetypes|themes|vendor)\/)/;

/** No glob in `static` may publish these. */
const OWN_CONFIG = /^(?:typecase\.config\.\w+|deno\.(?:jsonc?|lock)|package(?:-lock)?\.json)$/;

const OTHER_MARKDOWN = /\.(?:mkd|mkdn|mkdown|mdown)$/i;

/**
 * Outside the posts and `static`, only pages and media are published. So a config file, a script
 * or a secret that lies in the site folder stays private.
 */
export function roleOf(
  file: string,
  given: SiteFile,
  { folders, permalinks }: Settings,
): "post" | "page" | "asset" | undefined {
  const listed = OWN_CONFIG.test(file) ? undefined : inStatic(file, folders);
  if (listed && !listed.isContent) return "asset";
  const path = inContent(file, folders)?.path;
  if (path === undefined || HOUSEKEEPING.test(path)) return;
  const inPosts = belowPosts(file, folders);
  if (!listed && isMachinery(file, path)) {
    // A glob such as `**/_posts` would find the samples in a package too.
    const isNamed = folders.posts.some(({ name }) => below(name, path) !== undefined);
    if (inPosts === undefined || !(isNamed || path.startsWith("_"))) return;
  }
  const kind = inPosts === undefined ? "page" : "post";
  if (MARKDOWN_ENDING.test(file)) return kind;
  if (permalinks && (OTHER_MARKDOWN.test(file) || isHtmlPage(file, given, kind, Boolean(listed)))) {
    return kind;
  }
  return listed || isMedia(file) || (inPosts !== undefined && inPosts !== path)
    ? "asset"
    : undefined;
}

/** In a content folder of its own, `themes/` is a section like any other. */
function isMachinery(file: string, path: string): boolean {
  return path === file ? MACHINERY.test(path) : /^_(?!index\.)/.test(path);
}

/**
 * HTML with front matter is a post's text. Any other page with template tags is a layout's work,
 * unless `static` lists it.
 */
function isHtmlPage(
  file: string,
  given: SiteFile,
  kind: "post" | "page",
  isListed: boolean,
): boolean {
  if (!HTML_ENDING.test(file)) return false;
  if (isJekyllPost(file) && startsWithDate(file)) return true;
  const { text } = decodeText(given.content);
  if (!/^\s*(?:---|\+\+\+)/.test(text)) return false;
  const isPost = kind === "post" && /^\W*date\W/im.test(text);
  return isPost || (/\{[{%]/.test(text) ? isListed : /<[a-z]/i.test(text));
}
