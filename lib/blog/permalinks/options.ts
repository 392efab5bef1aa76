/** The options that say where each post and page is served. */

/**
 * What a `permalink` function is told of a post or page.
 * @internal
 */
export interface PermalinkFacts {
  /** Its path in the site folder. */
  file: string;
  /** Its title. */
  title: string;
  /** Its date, in ISO 8601. */
  date?: string;
  /** Its front matter, by each key as written and in lower case. */
  fields: Record<string, unknown>;
}

/**
 * A pattern such as `/:year/:month/:slug/`, or a function that gives one.
 * @internal
 */
export type Permalink = string | ((page: PermalinkFacts) => string);

/**
 * How a `permalink` pattern is filled in.
 * @internal
 */
export interface AddressOptions {
  /** How a name or title is spelled in an address. The default is `"none"`: as it is written. */
  slugify?: "none" | "words" | "ascii" | "pretty" | "safe" | "path" | "plain";
  /** Writes any script in Latin letters, as `"ascii"` needs. The command line brings its own. */
  transliterate?: (text: string) => string;
  /** Puts the whole address in lower case. */
  lowerCase?: boolean;
  /** Writes `é` as `e` in the whole address. */
  removeAccents?: boolean;
  /** The field with a file's own address. By default `permalink`, `url`, `path` or `pathname`. */
  field?: string;
  /** The time zone in which an address's day is reckoned. By default it is the day written. */
  timeZone?: string;
  /** The folder that each language is served from: `{ fr: "fr" }` for `tea.fr.md`. */
  translations?: Record<string, string>;
  /** Makes an alias with no `/` at its start begin beside the post, not at the site's root. */
  relativeAliases?: boolean;
  /** Leaves `.html` out of links, for a host that serves `tea.html` at `tea`. */
  hideExtension?: boolean;
}
