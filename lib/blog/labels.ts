import { ENGLISH, type Labels } from "../options/labels.ts";

/** Every word that a blog adds to its posts. A `{name}` in one is filled in. */
export interface BlogLabels extends Labels {
  /** The link past the page header. */
  skipToContent: string;
  /** Names the links in the page header. */
  navigation: string;
  /** The list of posts, when it is not the home page. */
  posts: string;
  /** Stands on the index of an empty blog. */
  noPosts: string;
  /** The link from a snippet to its post. */
  readMore: string;
  /** Has `{minutes}`. */
  readingTime: string;
  /** Has `{date}`. */
  updated: string;
  /** Marks a draft. */
  draft: string;
  /** Names a post's tags. */
  tags: string;
  /** Heads a tag's page. Has `{tag}`. */
  tagged: string;
  /** The link to the older post or page. */
  older: string;
  /** The link to the newer post or page. */
  newer: string;
  /** Names the links to older and newer posts or pages. */
  pagination: string;
  /** Has `{number}` and `{count}`. */
  page: string;
  /** The link to the feed. */
  feed: string;
  /** Heads the 404 page. */
  notFound: string;
  /** The 404 page's link to the home page. */
  backHome: string;
  /** The link on the page at an old address. Has `{title}`. */
  moved: string;
  /** Heads the list of all posts. */
  archive?: string;
  /** Names the links in the page footer. */
  footer?: string;
  /** The button on a block of code. */
  copy?: string;
  /** What that button says once it has worked. */
  copied?: string;
  /** Heads the search page, and names its field and button. */
  search?: string;
  /** Stands there while the index loads. */
  searching?: string;
  /** Has `{count}`. */
  results?: string;
  /** Stands there if no page matches. */
  noResults?: string;
  /** The button below the results. */
  moreResults?: string;
  /** Stands there if the index cannot be had. */
  searchFailed?: string;
  /** Stands there if scripts are off. */
  searchNeedsScript?: string;
}

export const ENGLISH_BLOG: Required<BlogLabels> = {
  ...ENGLISH,
  skipToContent: "Skip to content",
  navigation: "Site",
  posts: "Posts",
  noPosts: "No posts yet.",
  readMore: "Read more",
  readingTime: "{minutes} min read",
  updated: "Updated {date}",
  draft: "Draft",
  tags: "Tags",
  tagged: "Tagged “{tag}”",
  older: "Older",
  newer: "Newer",
  pagination: "More posts",
  page: "Page {number} of {count}",
  feed: "Feed",
  notFound: "Page not found",
  backHome: "Go to the home page",
  moved: "This page has moved: {title}",
  archive: "Archive",
  footer: "Footer",
  copy: "Copy",
  copied: "Copied",
  search: "Search",
  searching: "Searching…",
  results: "Results: {count}",
  noResults: "Nothing found.",
  moreResults: "More results",
  searchFailed: "The search index could not be loaded.",
  searchNeedsScript: "Search needs JavaScript.",
};

/** A `Site` that was written by hand may lack the optional labels. */
export function labelsOf({ labels }: { labels: BlogLabels }): Required<BlogLabels> {
  return { ...ENGLISH_BLOG, ...labels };
}
