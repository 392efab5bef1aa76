/** The output path of one post or page, on a site with `permalink`. */
import { clockIn } from "../../front_matter/time_zones.ts";
import { decodeText } from "../../text/decode.ts";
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

/** The endings that make an address a file. Any other, as in `node.js`, is part of a name. */
export const FILE_ENDING = /\.(?:[sx]?html?|php|aspx?|xml|txt|json)$/i;

const BEFORE_ENDING = /^.*?(?=(?:\.html)?$)/s;

/** YAML reads a bare time with seconds and no offset as UTC, and so does Jekyll. */
const YAML_TIME = /^date: +\d{4}-\d\d?-\d\d?[T ]+\d\d?:\d\d:\d\d(?:\.\d+)? *$/m;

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
    // Lume's `./` starts at the file's folder, and Hugo's bare `url` at its language's.
    const start = /^\.\.?\//.test(own)
      ? joinPaths(prefix, folderOf(path))
      : fields.url
      ? prefix
      : "";
    const address = own.startsWith("/") ? own : `${start}/${own}`;
    const isSpelled = rules.slugify === "plain" && !own.startsWith(".");
    return toOutput(isSpelled ? spelled(address, rules) : address, FILE_ENDING.test(own));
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
  if (rules.slugify === "plain") return address.replace(BEFORE_ENDING, (it) => slugify(it, rules));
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
    // Zola makes a folder of every `path`, even of one that ends in `.html`.
    const isFolder = key === "path" && rules.field !== undefined;
    if (address !== undefined) return decodePath(address) + (isFolder ? "/" : "");
    warn(`its ${key} "${written}" cannot be worked out, so it is ignored; write a plain path`);
  }
}

function subjectOf(source: Source, stem: string, rules: Permalinks): Subject {
  const { title, metadata: { slug, fields } } = source;
  const above = `/${stem}`.split(`/${JEKYLL_POSTS}/`).slice(0, -1).join("/").split("/");
  const categories = [
    ...above,
    ...typeof fields.categories === "string" ? fields.categories.split(/\s+/) : [fields.categories],
    fields.category,
  ].flat(2).flatMap((name) => name === null || name === undefined || name === "" ? [] : `${name}`);
  return { stem, title, slug, categories, clock: clockOf(source, rules.timeZone), fields };
}

function clockOf(source: Source, timeZone: string | undefined): Date | undefined {
  const { date, fields } = source.metadata;
  if (!date?.includes("T")) return date ? new Date(date) : undefined;
  const asWritten = Date.parse(`${date.slice(0, 19)}Z`);
  if (!timeZone) return new Date(asWritten);
  if (!/\d:\d\d(?: ?[ap]m)?$(?<![+-]\d\d?:\d\d)/i.test(String(fields.date))) {
    return new Date(clockIn(timeZone, Date.parse(date)));
  }
  const isUtc = YAML_TIME.test(decodeText(source.content).text.slice(0, source.bodyStart));
  return new Date(isUtc ? clockIn(timeZone, asWritten) : asWritten);
}
