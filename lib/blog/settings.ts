import { LANGUAGE_TAG } from "../front_matter/shown_fields.ts";
import { mergeOptions, type Options, overlay } from "../options/options.ts";
import type { Photos } from "../options/photos.ts";
import { type Folders, resolveFolders } from "./folders.ts";
import { type BlogLabels, ENGLISH_BLOG } from "./labels.ts";
import { withLocalQuotes } from "./local_quotes.ts";
import { checkTimeZone, pathIn, refuse } from "./option_checks.ts";
import type { AddressOptions, Permalink } from "./permalinks/options.ts";
import { type Permalinks, resolvePermalinks } from "./permalinks/rules.ts";
import type { PageLink } from "./types.ts";

/** What goes into the feeds. */
export interface FeedOptions {
  /** The default is the site's. */
  title?: string;
  /** The default is the site's. */
  description?: string;
  /** A name, or `Name <email>`. The default is the site's. */
  author?: string;
  /** How much of each post. The default is `"snippet"`. */
  content?: "snippet" | "full";
  /** How many of the newest posts. The default is 20. */
  size?: number;
  /** More addresses for each feed, such as `{ atom: "feed.xml" }`. Pages announce the first. */
  paths?: { atom?: string | string[]; rss?: string | string[]; json?: string | string[] };
}

/**
 * The settings of a blog, apart from its files and layouts.
 * @internal
 */
export interface SiteOptions {
  /** Where the site is published, such as `https://example.org/blog/`. */
  url: string;
  /** The site's name. The default is the host's. */
  title?: string;
  /** What it is about. */
  description?: string;
  /** Who writes it. */
  author?: string;
  /** Its language, as a BCP 47 tag. The default is `"en"`. */
  language?: string;
  /** Gives posts and titles the quotation marks of `language`, unless `markdown` names others. */
  localQuotes?: boolean;
  /** The time zone of times with no offset, such as `"Asia/Tokyo"`. The default is UTC. */
  timeZone?: string;
  /** The folder of the posts and pages, or several, each with the folder that it is served from. */
  contentFolder?: string | Record<string, string>;
  /** The folders in the content folder that hold posts, as globs. The default is `"posts"`. */
  postsFolder?: string | string[];
  /** What is served as it is: where it lies, or where a table says. The default is `{ static: "" }`. */
  static?: string[] | Record<string, string>;
  /** The files and folders to leave out, as globs. */
  exclude?: string[];
  /** The address of each post, or of those in each folder. A file's own address wins over it. */
  permalink?: Permalink | Record<string, Permalink>;
  /** The same for pages. */
  pagePermalink?: Permalink | Record<string, Permalink>;
  /** How `permalink` and `pagePermalink` are filled in. */
  addresses?: AddressOptions;
  /** The folder that the posts are served from. The default is `postsFolder`. */
  postsOutput?: string;
  /** The ending of each page's name. The default is `".html"`. */
  extension?: string;
  /** Serves `posts/foo/` instead of `posts/foo.html`. */
  prettyUrls?: boolean;
  /** The posts on each index page. The default is 10. */
  pageSize?: number;
  /** Publishes drafts too. */
  drafts?: boolean;
  /** Publishes posts whose date has not come yet. */
  future?: boolean;
  /** Gives each post a table of contents. A post's own `toc` field wins. */
  toc?: boolean;
  /** The links in the page header, written as in a post. The default is the top-level pages. */
  navigation?: PageLink[];
  /** More links in the page footer, written as in a post. */
  footer?: PageLink[];
  /** The picture for link previews of pages that have none, written as in a post. */
  image?: string;
  /** Gives each block of code a button that copies it. Such pages then load a script. */
  copyButton?: boolean;
  /** Gives photos smaller copies: `photos()`, from `@typecase/typecase/photos`. */
  photos?: Photos;
  /** What goes into the feeds. */
  feed?: FeedOptions;
  /** Translations of the visible words. */
  labels?: Partial<BlogLabels>;
  /** Writes a date for readers. It gets ISO 8601, with the day as written. */
  formatDate?: (date: string) => string;
  /** The options for each post's Markdown. */
  markdown?: Options;
}

type Optional =
  | "photos"
  | "image"
  | "description"
  | "author"
  | "navigation"
  | "formatDate"
  | "timeZone";

/** The options that become `folders` and `permalinks`. */
type Placing =
  | "contentFolder"
  | "postsFolder"
  | "postsOutput"
  | "static"
  | "exclude"
  | "permalink"
  | "pagePermalink"
  | "addresses";

/** The options, checked and with their defaults. */
export interface Settings
  extends
    Required<Omit<SiteOptions, Optional | Placing | "url" | "labels">>,
    Pick<SiteOptions, Optional> {
  /** Ends in a slash. */
  url: URL;
  labels: Required<BlogLabels>;
  folders: Folders;
  /** The first of them. */
  postsFolder: string;
  /** With none, each folder of posts is served where it lies. */
  postsOutput?: string;
  permalinks?: Permalinks;
  /** The feeds' addresses besides their usual ones. */
  feedPaths: { format: "atom" | "rss" | "json"; output: string }[];
}

export function resolveSettings(options: SiteOptions): Settings {
  const url = siteUrl(options.url);
  const folders = resolveFolders(options);
  const postsFolder = folders.posts[0]?.name ?? "posts";
  const hasOneFolder = !Array.isArray(options.postsFolder) && !postsFolder.includes("*");
  const postsOutput = options.postsOutput ?? (hasOneFolder ? postsFolder : undefined);
  const { feed = {}, markdown: given = {}, localQuotes = false } = options;
  const language = languageTag(options.language ?? "en");
  const markdown = localQuotes ? withLocalQuotes(given, language) : given;
  for (const key of ["title", "description", "author"] as const) {
    text(key, options[key]);
    text(`feed.${key}`, feed[key]);
  }
  text("image", options.image);
  for (const key of ["navigation", "footer"] as const) {
    for (const link of options[key] ?? []) {
      if (typeof link?.title !== "string" || typeof link.url !== "string") {
        refuse(`each link in ${key}`, "{ title, url }", link);
      }
    }
  }
  if (options.photos && typeof options.photos.resize !== "function") {
    refuse("photos", "what photos() in @typecase/typecase/photos gives", options.photos);
  }
  if (feed.size !== undefined) count("feed.size", feed.size);
  return {
    url,
    title: options.title ?? url.hostname,
    description: options.description,
    author: options.author,
    language,
    localQuotes,
    postsFolder,
    postsOutput: postsOutput && pathIn("postsOutput", postsOutput),
    folders,
    permalinks: resolvePermalinks(options),
    timeZone: checkTimeZone("timeZone", options.timeZone),
    feedPaths: feedPaths(feed),
    extension: extension(options.extension ?? ".html"),
    prettyUrls: options.prettyUrls ?? false,
    pageSize: count("pageSize", options.pageSize ?? 10),
    drafts: options.drafts ?? false,
    future: options.future ?? false,
    toc: options.toc ?? false,
    navigation: options.navigation,
    footer: options.footer ?? [],
    image: options.image,
    copyButton: options.copyButton ?? false,
    photos: options.photos || undefined,
    feed,
    labels: overlay<Required<BlogLabels>>(ENGLISH_BLOG, options.labels),
    formatDate: options.formatDate,
    markdown: withOwnHost(
      mergeOptions({ labels: options.labels, extensions: { summaryLines: true } }, markdown),
      url,
    ),
  };
}

function withOwnHost(markdown: Options, { hostname }: URL): Options {
  const rules = markdown.externalLinks;
  if (!rules) return markdown;
  return { ...markdown, externalLinks: { ...rules, except: [...rules.except ?? [], hostname] } };
}

function siteUrl(given: string): URL {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    refuse("url", 'the whole address of the site, such as "https://example.org/blog/"', given);
  }
  return new URL(`${url.origin}${`${url.pathname}/`.replace(/\/+/g, "/")}`);
}

function feedPaths({ paths = {} }: FeedOptions): Settings["feedPaths"] {
  return (["atom", "rss", "json"] as const).flatMap((format) =>
    [paths[format] ?? []].flat().map((path) => {
      const output = pathIn(`feed.paths.${format}`, path);
      if (output === "") refuse(`feed.paths.${format}`, 'a path such as "feed.xml"', path);
      return { format, output: path.endsWith("/") ? `${output}/index.xml` : output };
    })
  );
}

function extension(given: string): string {
  if (!/^(?:\.?[a-z\d]+)?$/i.test(given)) refuse("extension", 'an ending such as ".html"', given);
  return given === "" || given.startsWith(".") ? given : `.${given}`;
}

function text(option: string, given: unknown): void {
  if (given !== undefined && typeof given !== "string") refuse(option, "text", given);
}

function count(option: string, given: number): number {
  const valid = given === Infinity || (Number.isInteger(given) && given > 0);
  return valid ? given : refuse(option, "a whole number above 0", given);
}

function languageTag(given: string): string {
  const valid = LANGUAGE_TAG.test(given);
  return valid ? given : refuse("language", 'a tag such as "en" or "pt-BR"', given);
}
