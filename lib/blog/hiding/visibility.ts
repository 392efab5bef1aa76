/** The fields by which Jekyll, Hugo, Eleventy, Zola and Lume hide a post, and what each means. */
import { readDate } from "../../front_matter/dates.ts";
import { type Field, keyOf } from "../../front_matter/fields.ts";
import { flagOf } from "../../front_matter/metadata.ts";
import { dueTime } from "../dates.ts";

/** Front matter fields, by their name in the normal form that `keyOf` gives. */
export type Fields = Record<string, unknown>;

/** Who gets to see a post, and when. */
export interface Visibility {
  /** Why it is never published, as in "has render: never". */
  hidden?: string;
  /** Whether the other Markdown in its bundle is part of it, as in Hugo, and so hides with it. */
  ownsBundle: boolean;
  /** Published only where the site asks for drafts. */
  draft: boolean;
  /** When it falls due. */
  from: number;
  /** When it expires. */
  until: number;
  /** Whether the index, the tags, the feeds and the navigation may show it. */
  listed: boolean;
  inSitemap: boolean;
  /** Whether the files of its bundle are published even if it does not name them. */
  sharesFiles: boolean;
  /** The folders whose rules may hide it. Like its own, they hide with the last post in them. */
  folders: string[];
}

export const VISIBLE: Visibility = {
  ownsBundle: false,
  draft: false,
  from: -Infinity,
  until: Infinity,
  listed: true,
  inSitemap: true,
  sharesFiles: true,
  folders: [],
};

/** Hugo's second names for its fields. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["_build", "build"],
  ["_target", "target"],
  ["pubdate", "publishdate"],
  ["unpublishdate", "expirydate"],
]);

/** The fields of a parsed YAML, TOML or JSON object. Any other value has none. */
export function fieldsOf(table: unknown): Fields {
  if (typeof table !== "object" || table === null || Array.isArray(table)) return {};
  return byNormalKey(Object.entries(table).map(([key, value]) => ({ key, value })));
}

/** Of two fields whose keys mean the same, the last counts. */
export function byNormalKey(fields: Pick<Field, "key" | "value">[]): Fields {
  return Object.fromEntries(fields.map(({ key, value }) => {
    const name = keyOf(key);
    return [SYNONYMS.get(name) ?? name, value];
  }));
}

/** Later tables win over earlier ones, and Eleventy's computed fields over all plain ones. */
export function visibilityOf(...tables: Fields[]): Visibility {
  const fields: Fields = Object.assign({}, ...tables);
  for (const { eleventycomputed: computed } of tables) {
    if (computed) Object.assign(fields, literalsIn(computed));
  }
  const build = fieldsOf(fields.build);
  const off = ["permalink", "url", "render"].find((key) => fields[key] === false);
  const hidden = off
    ? `has ${off}: false`
    : flagOf(fields.headless)
    ? "is headless"
    : /^(?:never|link|false)$/i.test(String(build.render))
    ? `has render: ${build.render}`
    : undefined;
  const excluded = fields.eleventyexcludefromcollections;
  const listed = !(flagOf(fields.unlisted) || (flagOf(excluded) ?? isFilled(excluded)) ||
    /^(?:never|false)$/i.test(String(build.list)));
  const expiry = dateOf(fields.expirydate);
  return {
    hidden,
    ownsBundle: hidden !== undefined && !off,
    draft: flagOf(fields.draft) === true || flagOf(fields.published) === false,
    from: Math.max(dueTime(dateOf(fields.date)), dueTime(dateOf(fields.publishdate))),
    // Go writes the year 1 for no date.
    until: expiry && !expiry.startsWith("0001") ? Date.parse(expiry) : Infinity,
    listed,
    inSitemap: listed && build.list !== "local" && flagOf(fields.sitemap) !== false &&
      !flagOf(fieldsOf(fields.sitemap).disable),
    sharesFiles: build.publishresources !== false,
    folders: [],
  };
}

/** Eleventy's computed fields are templates, apart from those that are plain switches. */
function literalsIn(computed: unknown): Fields {
  return Object.fromEntries(
    Object.entries(fieldsOf(computed)).filter(([, value]) => typeof value === "boolean"),
  );
}

function isFilled(names: unknown): boolean {
  return (Array.isArray(names) || typeof names === "string") && names.length > 0;
}

function dateOf(value: unknown): string | undefined {
  if (typeof value !== "string" && typeof value !== "number") return;
  try {
    return readDate(String(value), undefined, () => {});
  } catch {
    // `readMetadata` reports a post's bad dates, with their lines.
    return undefined;
  }
}

const HIDING_SWITCH =
  /(?<![\w.])(?:(draft|headless|unlisted|eleventyExcludeFromCollections)["']?\s*[:=]\s*true|(published|permalink|url)["']?\s*[:=]\s*false)\b/gi;

/** The hiding switches that stand plainly in code, or in data that cannot be read. */
export function switchesIn(text: string): Fields {
  return fieldsOf(Object.fromEntries(
    [...withoutComments(text).matchAll(HIDING_SWITCH)].map(([, on, off]) => [on ?? off, !off]),
  ));
}

/** Code without the comments that start a line. */
export function withoutComments(code: string): string {
  return code.replace(/^[ \t]*(?:\/\/.*|#.*|\/\*[^]*?(?:\*\/|(?![^])))/gm, "");
}
