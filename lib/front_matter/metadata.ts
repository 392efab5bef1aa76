import { ContentError } from "../errors/problem.ts";
import { decodePath, isInside } from "../text/paths.ts";
import { readDate, type Warn } from "./dates.ts";
import { type Field, keyOf } from "./fields.ts";
import { inZone } from "./time_zones.ts";

/**
 * What a post's front matter says.
 * @internal
 */
export interface Metadata {
  /** The title. */
  title?: string;
  /** The date in ISO 8601, with the day and offset as written: `2021-01-16` or `…T09:30:00+02:00`. */
  date?: string;
  /** When it was last changed, in the same form. */
  updated?: string;
  /** The `summary` or `description` field, which is Markdown. */
  summary?: string;
  /** The authors' names. */
  authors: string[];
  /** The tags' names. */
  tags: string[];
  /** Whether it is a draft. */
  draft: boolean;
  /** The last part of the URL, instead of the file's name. */
  slug?: string;
  /** Earlier addresses, which redirect to this one. */
  aliases: string[];
  /** A picture for link previews. */
  image?: string;
  /** Whether to show a table of contents, if not as the site does. */
  toc?: boolean;
  /** Every field, known or not, by its key as written and in lower case. */
  fields: Record<string, unknown>;
}

export interface FileMetadata extends Metadata {
  /** Holds the post back until then, even where it shows an earlier `date`, as in Hugo. */
  publishDate?: string;
  /** Takes the post down from then on. */
  expiryDate?: string;
}

/** Eleventy's words for a file's time, which differs from one checkout to the next. */
const FILE_TIME = /^(?:git )?(?:last modified|created)$/i;

const MAY_HIDE = /^(?:draft|published|publishdate|pubdate|expirydate|unpublishdate)$/;

const YES = /^(?:true|yes|on|1)$/i;
const NO = /^(?:false|no|off|0)$/i;

interface Reading {
  /** Whether `tags: a b` is two tags, as in Jekyll. */
  spacesPartTags?: boolean;
  /** Whether a `permalink` is the post's address, and so no alias. */
  ownAddress?: boolean;
  /** Whether a field that cannot be read is only a warning. One that may hide the post hides it. */
  lenient?: boolean;
  /** That of a time with no offset. */
  timeZone?: string;
  warn?: Warn;
}

/** Reads the fields that Typecase knows, by their names in Jekyll, Hugo, Eleventy and deno_blog too. */
export function readMetadata(
  fields: Field[],
  { spacesPartTags = false, ownAddress = false, lenient = false, warn, timeZone }: Reading = {},
): FileMetadata {
  const asDate = (field: Field): string | undefined => {
    const date = dateIn(field, warn);
    return date && inZone(date, String(field.written), timeZone);
  };
  const byKey = new Map<string, Field>();
  const entries: [string, unknown][] = [];
  for (const field of fields) {
    byKey.set(keyOf(field.key), field);
    entries.push([field.key.toLowerCase(), field.value], [field.key, field.value]);
  }
  let inDoubt = false;
  /** Reads the first of `keys` that has a value. */
  function read<T>(keys: string[], reader: (field: Field) => T | undefined): T | undefined {
    for (const key of keys) {
      const field = byKey.get(key);
      const written = field?.written ?? "";
      if (!field || (typeof written === "string" && written.trim() === "")) continue;
      try {
        const value = reader(field);
        if (value !== undefined) return value;
      } catch (error) {
        if (!lenient || !(error instanceof ContentError)) throw error;
        const hides = MAY_HIDE.test(key);
        inDoubt ||= hides;
        const outcome = hides ? "the post is a draft" : "the field is ignored";
        warn?.(`${error.message}; meanwhile ${outcome}`, field.line);
      }
    }
  }
  const list = (key: string, separator?: RegExp): string[] =>
    read([key], (field) => asList(field, separator)) ?? [];
  const tags = (key: string): string[] => {
    const hasComma = read(
      [key],
      ({ written }) => typeof written === "string" && written.includes(","),
    );
    return list(key, spacesPartTags && !hasComma ? /\s/ : /,/);
  };
  // `published` is a switch in Jekyll, and a date in Hugo.
  const published = read(
    ["published"],
    (field) => flagOf(field.written) ?? asDayOrSwitch(field, warn),
  );
  const publishDate = read(["publishdate", "pubdate"], asDate) ??
    (typeof published === "string" ? published : undefined);
  // A post whose end cannot be read must not stay up for good.
  const expiryDate = read(["expirydate", "unpublishdate"], asDate);
  return {
    title: read(["title"], asText),
    date: read(["date"], asDate) ?? publishDate,
    publishDate,
    updated: read(["updated", "lastmod", "lastmodifiedat", "modified"], asDate),
    summary: read(["summary", "description"], asText) ??
      read(["snippet", "excerpt", "abstract"], ifText),
    // A lone `author` may be "Martin Luther King, Jr.".
    authors: read(["authors"], (field) => asNames(field, /[,;]/)) ??
      read(["author"], (field) => asNames(field, /;/)) ?? [],
    tags: [...tags("tags"), ...list("tag", /,/), ...tags("categories"), ...list("category", /,/)],
    draft: read(["draft"], asFlag) || published === false || inDoubt,
    slug: read(["slug"], asSlug),
    aliases: [
      ...list("aliases", /,/),
      ...list("redirectfrom"),
      ...(!ownAddress && read(["permalink", "url", "pathname"], ifPath)) || [],
    ],
    image: read(["image", "og:image"], ifText),
    // Some themes keep their own settings under `toc`.
    toc: read(["toc"], (field) => typeof field.value === "object" ? undefined : asFlag(field)),
    fields: Object.fromEntries(entries),
    ...expiryDate && { expiryDate },
  };
}

function refuse({ key, value, line }: Field, wanted: string, remedy?: string): never {
  const found = JSON.stringify(value).replace(/(?<=^.{80}).+/s, "…");
  const message = `${key} must be ${wanted}, but is ${found}`;
  throw new ContentError(remedy ? `${message}; ${remedy}` : message, line);
}

function asText(field: Field): string {
  const { written } = field;
  return typeof written === "object"
    ? refuse(field, "text", "put it in quotes")
    : String(written).trim();
}

/** For keys that other tools also use for other things. */
function ifText({ value }: Field): string | undefined {
  return typeof value === "string" ? value.trim() : undefined;
}

/** The address that another generator gave the post, unless it is a pattern or the home page. */
function ifPath(field: Field): string[] | undefined {
  const path = ifText(field) ?? "";
  const isPlain = /^\/[^:{}?#]+$/.test(path) && isInside(decodePath(path).replace(/^\/|\/$/g, ""));
  return isPlain && path !== "/index.html" ? [path] : undefined;
}

function dateIn(field: Field, warn?: Warn): string | undefined {
  if (typeof field.written === "object") refuse(field, "a date such as 2021-01-16");
  const text = asText(field);
  return FILE_TIME.test(text) ? undefined : readDate(text, field.line, warn);
}

function asDayOrSwitch(field: Field, warn?: Warn): string | undefined {
  return /\d/.test(ifText(field) ?? "")
    ? dateIn(field, warn)
    : refuse(field, "true, false or a date");
}

/** What a value such as `true`, `yes` or `off` says. */
export function flagOf(written: unknown): boolean | undefined {
  if (written === undefined || typeof written === "object") return;
  const text = String(written).trim();
  return YES.test(text) || (NO.test(text) ? false : undefined);
}

function asFlag(field: Field): boolean {
  return flagOf(field.written) ?? refuse(field, "true or false");
}

function asList(field: Field, separator?: RegExp): string[] {
  const { written } = field;
  const items = typeof written === "string" && separator
    ? written.split(separator)
    : [written].flat(2).filter((item) => item !== null);
  if (items.some((item) => typeof item === "object")) {
    refuse(field, "a list of names", "write it as [one, two], with quotes around any colon");
  }
  return items.map((item) => String(item).trim()).filter(Boolean);
}

/** An author is a name, or an object that has one. */
function asNames(field: Field, separator: RegExp): string[] {
  if (typeof field.written !== "object") return asList(field, separator);
  const names = [field.written].flat().map((author) => {
    if (typeof author !== "object" || author === null) return author;
    return Object.entries(author).find(([key]) => /^(?:display)?name$/.test(keyOf(key)))?.[1] ??
      null;
  });
  return asList({ ...field, written: names });
}

/** WordPress writes its slugs percent-encoded. */
function asSlug(field: Field): string {
  const slug = decodePath(asText(field)).replace(/^\/+|(?<!\/)\/+$/g, "");
  return isInside(slug) ? slug : refuse(field, 'a name such as "my-post", with no ".." in it');
}
