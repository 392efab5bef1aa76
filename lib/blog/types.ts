/** What layouts, and sites that draw their own pages, get to see. */
import type { Problem } from "../errors/problem.ts";
import type { Metadata } from "../front_matter/metadata.ts";
import type { Root } from "../tree/nodes.ts";
import type { BlogLabels } from "./labels.ts";

/** A file of the site folder. */
export interface SiteFile {
  /** Its path in the folder, with `/` between the names: `posts/hello.md`. */
  path: string;
  /** Its text or bytes. */
  content: string | Uint8Array;
}

/** A page that can be linked to. */
export interface PageLink {
  /** The page's title. */
  title: string;
  /** Its address from the host's root, such as `/blog/posts/hello.html`. */
  url: string;
}

/** A tag. */
export interface Tag {
  /** The name, as the oldest post with this tag spells it. */
  name: string;
  /** The address of the tag's first page. */
  url: string;
}

/**
 * A tag in the list of all tags.
 * @internal
 */
export interface CountedTag extends Tag {
  /** The number of its posts. */
  count: number;
}

/** The part of a post that stands for it in a list. */
export interface PostSnippet {
  /** Its content, for `<Markdown tree={…}>`. It holds no ids, so any number fit on one page. */
  tree: Root;
  /** Whether the post has more to read. */
  hasMore: boolean;
}

/** A post's picture, from its `cover` or `image` field. */
export interface Cover {
  /** Its address from the host's root, or its whole URL. */
  url: string;
  /** The text that stands in for it. It is empty if the post gives none. */
  alt: string;
  /** Its width in pixels, if it is one of the site's files. */
  width?: number;
  /** Its height, likewise. */
  height?: number;
  /** Its smaller copies, if the blog has `photos`. */
  srcset?: string;
  /** The `sizes` that go with `srcset`, where it is as wide as the text. */
  sizes?: string;
  /** Whether the body's opening shows it already. Reading this parses the post. */
  readonly isInText: boolean;
  /** Whether the snippet shows it already. */
  readonly isInSnippet: boolean;
}

/**
 * What needs a post's body. It is worked out on first use, and is not enumerable.
 * @internal
 */
export interface PostContent {
  /** The body, for `<Markdown tree={…}>`. Its links work on any page of the host. */
  readonly tree: Root;
  /** The start or summary. */
  readonly snippet: PostSnippet;
  /** A line or two of plain text, for search engines and link previews. */
  readonly description: string;
  /** The number of words. Each Chinese or Japanese character counts as one. */
  readonly wordCount: number;
  /** The time that it takes to read, at least 1. It is estimated from the Markdown. */
  readonly readingMinutes: number;
}

/** A post, or a standalone page. */
export interface BlogPost
  extends
    PageLink,
    PostContent,
    Pick<Metadata, "date" | "updated" | "authors" | "draft" | "fields"> {
  /** Its path in the site folder. */
  file: string;
  /** Its whole URL. */
  permalink: string;
  /** Its `subtitle` field. */
  subtitle?: string;
  /** Its `lang` field, as a BCP 47 tag. */
  language?: string;
  /** Its tags. */
  tags: Tag[];
  /** The whole URL of its picture for link previews. */
  image?: string;
  /** Its picture, unless that is hidden or missing. It is read on first use, and is not enumerable. */
  readonly cover?: Cover;
  /** Whether it shows a table of contents. */
  toc: boolean;
  /** The post before it in time. */
  older?: PageLink;
  /** The post after it in time. */
  newer?: PageLink;
}

/** Where a page stands in a list of pages. */
export interface PagePosition {
  /** This page's number, from 1. */
  number: number;
  /** The number of pages. */
  count: number;
  /** This page's address. */
  url: string;
  /** The address of the page with newer posts. */
  newer?: string;
  /** The address of the page with older posts. */
  older?: string;
}

/** The facts about the whole site. Addresses other than `origin` start at the host's root. */
export interface Site {
  /** The site's name. */
  title: string;
  /** What it is about. */
  description?: string;
  /** Who writes it. */
  author?: string;
  /** Its language, as a BCP 47 tag. */
  language: string;
  /** The scheme and host, such as `https://example.org`. */
  origin: string;
  /** The home page's address, such as `/blog/`. */
  url: string;
  /** The stylesheet's address. */
  stylesheet: string;
  /** The feeds' addresses. */
  feeds: { atom: string; rss: string; json: string };
  /** The links in the page header. */
  navigation: PageLink[];
  /** The pages for finding a post, such as the archive. */
  indexes?: PageLink[];
  /** Whether those follow `navigation`. They do unless the site has chosen its links. */
  indexesInHeader?: boolean;
  /** The site's own links in the page footer. */
  footer?: PageLink[];
  /** The attributes of a `<link>` for each favicon. */
  icons?: { rel: string; type: string; href: string }[];
  /** The whole URL of the picture for link previews, where a page has none. */
  image?: string;
  /** All tags, by name. */
  tags: Tag[];
  /** The visible words. */
  labels: BlogLabels;
  /** Writes a post's date for readers. */
  formatDate(date: string): string;
  /** The same with no year. */
  formatDay?(date: string): string;
  /** Sets the quotes and apostrophes of plain text, such as a title, as those in a post are. */
  typeset?(text: string): string;
}

/** A blog, ready to serve or to write to disk. */
export interface Blog {
  /** Answers a request. Hand it to `Deno.serve`, or call it from a route of your own. */
  fetch: (request: Request) => Promise<Response>;
  /** Every URL of the site, relative to its `url` and percent-encoded. Each names a file. */
  paths(): string[];
  /** The files that it was made from, hidden ones too. `writeSite` will not write over them. */
  readonly files?: SiteFile[];
  /** The posts in the index, newest first. */
  readonly posts: BlogPost[];
  /** The facts about the site, which the layouts take. */
  readonly site: Site;
  /** Reads every post, and lists all that is wrong: bad files, broken links, removed markup. */
  check(): Problem[];
}

/**
 * What `createBlog` gives.
 * @internal
 */
export interface CreatedBlog extends Blog {
  /** Awaits the plugins for one post, and gives a copy whose `tree` and `snippet` are at hand. */
  prepare(post: BlogPost): Promise<BlogPost>;
  /** Awaits the plugins for all posts, as `check()` and a list of your own need. */
  prepare(): Promise<void>;
  /** The URLs that `paths()` lacks: the files of each `folder` in `routes`, and the photos' copies. */
  folderPaths(): Promise<string[]>;
}
