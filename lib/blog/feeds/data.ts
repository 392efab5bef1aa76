/** What the feeds say, whatever their format. All text is plain, unless it is named as HTML. */
import type { Settings } from "../settings.ts";
import type { BlogPost } from "../types.ts";

const DEFAULT_SIZE = 20;

export interface Person {
  name: string;
  email?: string;
}

export interface FeedEntry {
  /** The post's whole URL, which is also its id. */
  url: string;
  title: string;
  published: Date;
  updated: Date;
  authors: Person[];
  tags: string[];
  summary: string;
  image?: string;
  html: string;
  /** Whether `html` is the post, or only stands for it. */
  isWhole: boolean;
}

export interface FeedData {
  /** The site's whole URL, which is also the feed's id. */
  home: string;
  /** The feed's own whole URL. */
  self: string;
  title: string;
  description?: string;
  language: string;
  author?: Person;
  updated: Date;
  entries: FeedEntry[];
}

export type EntryBody = Pick<FeedEntry, "html" | "isWhole">;

/** Describes the feed at the URL `self`. The posts come newest first. */
export function describeFeed(
  self: string,
  posts: BlogPost[],
  settings: Settings,
  bodyOf: (post: BlogPost) => EntryBody,
): FeedData {
  const { title, description, author = settings.author, size = DEFAULT_SIZE } = settings.feed;
  const entries = posts.slice(0, size).map((post) => ({
    url: post.permalink,
    title: post.title,
    published: new Date(post.date!),
    updated: new Date(lastChanged(post)!),
    authors: post.authors.map(toPerson),
    tags: post.tags.map(({ name }) => name),
    summary: post.description,
    image: post.image,
    ...bodyOf(post),
  }));
  return {
    home: settings.url.href,
    self,
    title: title ?? settings.title,
    description: description ?? settings.description,
    language: settings.language,
    author: author?.trim() ? toPerson(author) : undefined,
    // Atom wants a time even of an empty feed, and the clock's would change the bytes.
    updated: entries.map(({ updated }) => updated)
      .reduce((a, b) => a > b ? a : b, entries[0]?.updated ?? new Date(0)),
    entries,
  };
}

/** When a post last changed, as written. An `updated` before its `date` does not count. */
export function lastChanged({ date, updated }: BlogPost): string | undefined {
  return date && updated && Date.parse(updated) < Date.parse(date) ? date : updated ?? date;
}

/** Reads `Name <email>`. Anything else is a name. */
function toPerson(written: string): Person {
  const match = /<([\w.+'-]+@[a-z\d.-]+)>\s*$/i.exec(written);
  if (!match) return { name: written };
  return { name: written.slice(0, match.index).trim() || match[1], email: match[1] };
}
