/** The output path of one post or page, on a site with `permalink`. */
import { keyOf } from "../../front_matter/fields.ts";
import { clockIn } from "../../front_matter/time_zones.ts";
import {
  decodePath,
  folderOf,
  isInside,
  joinPaths,
  nameOf,
  resolvePath,
} from "../../text/paths.ts";
import { hasSchemeOrHost } from "../../text/urls.ts";
import { INDEX, NOT_FOUND, plainPlace, withEnding } from "../addresses.ts";
import { belowPosts, JEKYLL_POSTS } from "../folders.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import { fillExpressions } from "../permalinks/expressions.ts";
import type { Permalinks } from "../permalinks/rules.ts";
import { slugify, withoutAccents } from "../permalinks/slugs.ts";
import { fillTokens, ownPath, type Subject } from "../permalinks/tokens.ts";

const OWN_FIELDS = ["permalink", "url", "path", "pathname"];

const FILE_ENDING = /\.(?:[sx]?html?|php|aspx?|xml|txt|json)$/i;

/** YAML reads a time with seconds and no offset as UTC, and so do the generators that use it. */
const YAML_TIME = /^\d{4}-\d\d?-\d\d?[T ]+\d\d?:\d\d:\d\d(?:\.\d+)?$/;

/** Throws if the address would lie outside the site. */
export function addressOf(
  source: Source,
  rules: Permalinks,
  settings: Settings,
  warn: (message: string) => void,
): string {
  const { file, title, metadata: { date, fields } } = source;
  const { path, prefix } = plainPlace(file, settings);
  const subject = subjectOf(source, path.replace(/\.md$/, ""), rules);
  const toOutput = (address: string, hasEnding: boolean): string => {
    const stem = resolvePath("", address);
    const output = stem === "" || address.endsWith("/")
      ? joinPaths(stem.replace(/(?:^|\/)index$/, ""), INDEX)
      : hasEnding
      ? stem
      : nameOf(stem) === "index"
      ? `${stem}.html`
      : withEnding(stem, settings);
    if (isInside(output)) return output;
    throw new Error(`its address "${address}" is outside the site; write a path such as "/tea/"`);
  };

  const own = ownAddress(subject, rules, warn);
  if (own !== undefined) {
    const start = /^\.\.?\//.test(own) ? joinPaths(prefix, folderOf(path)) : prefix;
    return toOutput(own.startsWith("/") ? own : `${start}/${own}`, FILE_ENDING.test(own));
  }
  if (subject.stem === "404") return joinPaths(prefix, NOT_FOUND);

  // The page of a section, or of the posts' own folder, is no post, and stays in its folder.
  const isSection = /^index$|(?:^|\/)_index$/i.test(subject.stem) ||
    /^index\.[^/]+$/i.test(belowPosts(file, settings.folders) ?? "");
  const patterns = isSection
    ? [ownPath(subject) && "/:folder/:filename/"]
    : [source.kind === "post" ? rules.post(path) : undefined, rules.page(path)];
  for (const rule of patterns) {
    const pattern = typeof rule === "function" ? rule({ file, title, date, fields }) : rule;
    if (typeof rule === "function" && typeof pattern !== "string") {
      throw new Error(`permalink must give a path, but gave ${JSON.stringify(pattern)}`);
    }
    const filled = pattern === undefined ? undefined : fillTokens(pattern, subject, rules);
    if (filled === undefined) continue;
    return toOutput(`${prefix}/${spelled(filled, rules)}`, /\.[a-z\d]+$/i.test(pattern!));
  }
  return toOutput(`${prefix}/${spelled(subject.stem, rules)}`, false);
}

function spelled(address: string, rules: Permalinks): string {
  const path = rules.slugify === "path" ? decodePath(slugify(address, rules)) : address;
  const plain = rules.removeAccents ? withoutAccents(path) : path.normalize("NFC");
  return rules.lowerCase ? plain.toLowerCase() : plain;
}

/** The address that the front matter gives. A `url` of another site is none. */
function ownAddress(
  subject: Subject,
  rules: Permalinks,
  warn: (message: string) => void,
): string | undefined {
  const { fields } = subject;
  for (const key of rules.field ? [rules.field.toLowerCase()] : OWN_FIELDS) {
    const value = Object(fields.eleventycomputed)[key] ?? fields[key];
    const written = typeof value === "string" || typeof value === "number" ? `${value}`.trim() : "";
    if (written === "" || hasSchemeOrHost(written)) continue;
    const address = /\{[{%]/.test(written)
      ? fillExpressions(written, subject, rules)
      : fillTokens(written, subject, rules, { isField: true });
    if (address !== undefined) return decodePath(address);
    warn(`its ${key} "${written}" cannot be worked out, so it is ignored; write a plain path`);
  }
}

function subjectOf({ title, metadata }: Source, stem: string, rules: Permalinks): Subject {
  const { slug, date, fields } = metadata;
  const above = `/${stem}`.split(`/${JEKYLL_POSTS}/`).slice(0, -1).join("/").split("/");
  const categories = [
    ...above,
    ...typeof fields.categories === "string" ? fields.categories.split(/\s+/) : [fields.categories],
    fields.category,
  ].flat(2).flatMap((name) => name === null || name === undefined || name === "" ? [] : `${name}`);
  const written = Object.entries(fields).find(([key]) => keyOf(key) === "date")?.[1];
  const clock = date ? clockOf(date, String(written), rules.timeZone) : undefined;
  return { stem, title, slug, categories, clock, fields };
}

function clockOf(date: string, written: string, timeZone: string | undefined): Date {
  const asWritten = Date.parse(date.includes("T") ? `${date.slice(0, 19)}Z` : date);
  if (!timeZone || !date.includes("T")) return new Date(asWritten);
  if (YAML_TIME.test(written)) return new Date(clockIn(timeZone, asWritten));
  const hasNoZone = /:\d\d(?: ?[ap]m)?$/i.test(written) && !/[+-]\d\d?:\d\d$/.test(written);
  return new Date(hasNoZone ? asWritten : clockIn(timeZone, Date.parse(date)));
}
