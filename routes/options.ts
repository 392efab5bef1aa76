/** A blog's options, and the check on their names. */
import { DEFAULT_LAYOUTS, type Layouts } from "../components/layouts/layouts.ts";
import { ENGLISH_BLOG } from "../lib/blog/labels.ts";
import type { AddressOptions } from "../lib/blog/permalinks/options.ts";
import type { FeedOptions, SiteOptions } from "../lib/blog/settings.ts";
import type { SiteFile } from "../lib/blog/types.ts";
import type { Problem } from "../lib/errors/problem.ts";
import { checkOptions, OPTIONS } from "../lib/options/check.ts";
import { checkSchema, keysOf, type Schema } from "../lib/options/schema.ts";
import type { BlogRoute } from "./added/types.ts";

/** What `createBlog` takes. */
export interface BlogOptions extends SiteOptions {
  /** The site folder's files, as `openFolder` or `readFolder` gives them. */
  files: SiteFile[];
  /** Your own layouts. Each can be replaced alone. */
  layouts?: Partial<Layouts>;
  /** More files and pages. Each gives way to a file of the site's own. */
  routes?: (BlogRoute | BlogRoute[])[];
  /** The `Cache-Control` header, for browsers and CDNs alike. By default each has its own. */
  cacheControl?: string;
  /** Hears once of each error and warning as it is met. The default logs it to the console. */
  onProblem?: (problem: Problem) => void;
}

const BLOG_OPTIONS: Schema<BlogOptions> = {
  url: true,
  files: true,
  title: true,
  description: true,
  author: true,
  language: true,
  localQuotes: [true, false],
  timeZone: true,
  contentFolder: true,
  postsFolder: true,
  static: true,
  exclude: true,
  permalink: true,
  pagePermalink: true,
  addresses: {
    slugify: ["none", "words", "ascii", "pretty", "safe", "path", "plain"],
    lowerCase: [true, false],
    removeAccents: [true, false],
    transliterate: true,
    relativeAliases: [true, false],
    field: true,
    timeZone: true,
    translations: true,
    hideExtension: [true, false],
  } satisfies Schema<AddressOptions>,
  postsOutput: true,
  extension: true,
  prettyUrls: true,
  pageSize: true,
  drafts: true,
  future: true,
  toc: true,
  navigation: true,
  footer: true,
  image: true,
  copyButton: true,
  photos: true,
  formatDate: true,
  cacheControl: true,
  onProblem: true,
  feed: {
    title: true,
    description: true,
    author: true,
    content: ["snippet", "full"],
    size: true,
    paths: { atom: true, rss: true, json: true },
  } satisfies Schema<FeedOptions>,
  labels: keysOf(ENGLISH_BLOG),
  markdown: OPTIONS,
  layouts: { ...keysOf(DEFAULT_LAYOUTS), search: true },
  routes: true,
};

/** Refuses a misspelt option, at any depth. */
export function checkBlogOptions(options: Partial<BlogOptions>): void {
  checkSchema(options, BLOG_OPTIONS);
  checkOptions(options.markdown ?? {}, OPTIONS);
}
