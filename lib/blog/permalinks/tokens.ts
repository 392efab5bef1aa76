/** What each `:token` of a permalink pattern stands for. */
import { MONTHS } from "../../front_matter/dates.ts";
import { folderOf, nameOf } from "../../text/paths.ts";
import type { AddressOptions } from "./options.ts";
import { slugify } from "./slugs.ts";

/** A post or page, as far as its address depends on it. */
export interface Subject {
  /** Its path from its content folder, with no ending and no language. */
  stem: string;
  title: string;
  slug?: string;
  categories: string[];
  /** The day and time of its address, read as UTC. */
  clock?: Date;
  fields: Record<string, unknown>;
}

/** It gives nothing if it needs a date that the subject lacks. */
type Token = (subject: Subject, options: AddressOptions) => string | undefined;

const TOKEN = /:([a-z]+(?:_[a-z]+)*)/g;

const DAY = 86_400_000;
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const pad = (number: number, width = 2): string => String(number).padStart(width, "0");
const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY) + 1;
/** In ISO 8601, a week belongs to the year of its Thursday. */
const thursdayOf = (date: Date): Date =>
  new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * DAY);

const DATE_TOKENS: Record<string, (date: Date) => string | number> = {
  year: (date) => date.getUTCFullYear(),
  short_year: (date) => pad(date.getUTCFullYear() % 100),
  month: (date) => pad(date.getUTCMonth() + 1),
  i_month: (date) => date.getUTCMonth() + 1,
  short_month: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
  long_month: (date) => MONTHS[date.getUTCMonth()],
  day: (date) => pad(date.getUTCDate()),
  i_day: (date) => date.getUTCDate(),
  short_day: (date) => WEEKDAYS[date.getUTCDay()].slice(0, 3),
  long_day: (date) => WEEKDAYS[date.getUTCDay()],
  y_day: (date) => pad(dayOfYear(date), 3),
  i_y_day: dayOfYear,
  week: (date) => pad(Math.ceil(dayOfYear(thursdayOf(date)) / 7)),
  w_year: (date) => thursdayOf(date).getUTCFullYear(),
  w_day: (date) => date.getUTCDay() || 7,
  hour: (date) => pad(date.getUTCHours()),
  minute: (date) => pad(date.getUTCMinutes()),
  second: (date) => pad(date.getUTCSeconds()),
};

/** `tea/index` goes by `tea`. */
export function ownPath({ stem }: Pick<Subject, "stem">): string {
  return stem.replace(/(?:^|\/)_?index$/i, "");
}

const filename = (subject: Subject): string => nameOf(ownPath(subject));

export function undated(subject: Subject): string {
  return filename(subject).replace(/^\d{4}-\d\d?-\d\d?(?:T[\d:.+Z-]+?(?=_))? ?[-_](?=.)/, "");
}

/** Lume's field for another name than the file's. */
function basename({ fields }: Subject): string | undefined {
  return typeof fields.basename === "string" ? fields.basename : undefined;
}

/** Jekyll does not decode the `%e2` in a `slug`, and drops the dots at the end of a file's name. */
const slug: Token = (subject, options) => {
  const isJekyll = options.slugify === "pretty" || options.slugify === "words";
  const { slug: written } = subject.fields;
  const own = isJekyll && subject.slug && typeof written === "string" ? written : subject.slug;
  return slugify(own ?? undated(subject).replace(/(?<=[^.])\.+$/, ""), options);
};

/** Hugo reads a pattern's result as a query, in which `+` is a space. */
function titled(text: string, options: AddressOptions): string {
  const once = slugify(text, options);
  return options.slugify === "path" ? slugify(once.replaceAll("+", " "), options) : once;
}

const TOKENS: Record<string, Token> = {
  ...Object.fromEntries(
    Object.entries(DATE_TOKENS).map(([name, write]): [string, Token] => [
      name,
      ({ clock }) => clock && String(write(clock)),
    ]),
  ),
  slug,
  name: (subject, options) => slugify(subject.slug ?? filename(subject), options),
  title: ({ title }, options) => titled(title, options),
  slug_or_title: ({ slug, title }, options) => titled(slug ?? title, options),
  filename,
  undated: (subject) => basename(subject) ?? undated(subject),
  folder: (subject) => folderOf(ownPath(subject)),
  section: (subject) => folderOf(ownPath(subject)).split("/")[0],
  file(subject): string {
    const name = basename(subject);
    return name === undefined ? subject.stem : `${folderOf(subject.stem)}/${name}`;
  },
  subpath: (subject) => ownPath(subject).replace(/^[^/]*\//, ""),
  path: ({ stem }) => stem.replace(/(?<=^|\/)([^/]+)\/(?:\1|index)$/, "$1"),
  categories: ({ categories }) =>
    [...new Set(categories.map((name) => name.toLowerCase()))].join("/"),
  slugified_categories: ({ categories }) =>
    [...new Set(categories.map((name) => slugify(name, { slugify: "words" })))].join("/"),
};

/** Only Jekyll has tokens in front matter, so there they mean what they do in Jekyll. */
const FIELD_TOKENS: Record<string, Token> = {
  ...TOKENS,
  title: (subject) => slug(subject, { slugify: "pretty" }),
  slug: (subject) => slug(subject, { slugify: "words" }),
  name: ({ stem }) => slugify(nameOf(stem), { slugify: "words" }),
  basename: ({ stem }) => nameOf(stem),
  collection: ({ stem }) => /(?:^|\/)_([^/]+)\//.exec(stem)?.[1] ?? "",
  path: ({ stem }) => /(?:^|\/)_[^/]+\/(.*)/.exec(stem)?.[1] ?? folderOf(stem),
  output_ext: () => ".html",
};

export const TOKEN_NAMES: readonly string[] = Object.keys(TOKENS);

/** The first `:word` of a pattern that is no token. */
export function unknownToken(pattern: string): string | undefined {
  return [...pattern.matchAll(TOKEN)].map(([, name]) => name)
    .find((name) => !Object.hasOwn(TOKENS, name));
}

/** Fills in a pattern of the options, or one in front matter. It gives nothing for want of a date. */
export function fillTokens(
  pattern: string,
  subject: Subject,
  options: AddressOptions,
  { isField = false } = {},
): string | undefined {
  const tokens = isField ? FIELD_TOKENS : TOKENS;
  let isWhole = true;
  const filled = pattern.replace(TOKEN, (written, name) => {
    const value = Object.hasOwn(tokens, name) ? tokens[name](subject, options) : written;
    isWhole &&= value !== undefined;
    return value ?? "";
  });
  return isWhole ? filled : undefined;
}
