/** A site's name, address, author and language, under the keys that tools and themes give them. */
import { basename, resolve } from "node:path";
import { decodeString } from "micromark-util-decode-string";
import { joinPaths } from "../../lib/text/paths.ts";
import { attempt } from "../attempt.ts";
import type { Config } from "../config.ts";
import type { Project } from "./project.ts";
import { textAt, textsAt } from "./values.ts";

type Identity = Pick<Config, "url" | "title" | "description" | "author" | "language">;

const KEYS = {
  url: [
    "url",
    "base_url",
    "baseUrl",
    "siteUrl",
    "site_url",
    "production_url",
    "canonicalUrl",
    "base",
    "origin",
    "domain",
  ],
  title: ["title", "siteTitle", "site_title", "siteName", "site_name", "site", "name"],
  description: ["description", "siteDescription", "subtitle", "tagline"],
  author: [
    "author",
    "author.name",
    "authorName",
    "author_name",
    "owner.name",
    "owner",
    "authors",
    "social.name",
  ],
  language: [
    "languageCode",
    "locale",
    "lang",
    "language",
    "defaultContentLanguage",
    "default_language",
  ],
};

/** What a page is called on any site. */
const NO_NAME = /^(?:home|index|blog|posts|archives?|welcome|redirecting\W*|404.*|page)$/i;

interface Clues {
  /** The site's URL, if the tool has a setting for it. */
  url?: string;
  /** The path below the host. */
  prefix?: string;
  /** The text of its layouts and feeds. */
  templates?: string;
  /** The folder of its home page. */
  content?: string;
}

/** Of several tables, the first that has a value wins. */
export function identityIn(project: Project, tables: unknown[], clues: Clues = {}): Identity {
  const all = (keys: string[]): string[] =>
    tables.flatMap((table) => keys.flatMap((key) => textsAt(table, key)))
      .filter((text) => !/^=|\{\{/.test(text)).map((text) => text.replace(/\s+/g, " "));
  const inLayout = /<html[^>]*\slang=["']?([\w-]+)/i.exec(clues.templates ?? "")?.[1];
  const domain = ["CNAME", "static/CNAME", "public/CNAME"].map((file) => project.text(file).trim());
  const onGitHub = basename(resolve(project.site)).match(/^[\w-]+\.github\.io$/) ?? [];
  // Either clue may be a whole URL, or only a path.
  const given = [clues.prefix ?? "", clues.url ?? ""];
  const urls = [
    ...given.filter((it) => it.includes(".")),
    ...all(KEYS.url),
    ...domain,
    ...onGitHub,
    ...clues.templates?.match(/(?<=<link>)https?:[^<{$]+(?=<\/link>)/) ?? [],
  ];
  return {
    url: urlOf(urls, given.find((it) => /^(?:\/[^/]|[\w-]+\/?$)/.test(it))),
    title: all(KEYS.title)[0] ?? titleIn(project, clues),
    description: all(KEYS.description)[0],
    author: all(KEYS.author)[0],
    language: [...all(KEYS.language), inLayout ?? ""].map(languageTag).find(Boolean),
  };
}

/** A `<title>` with no tag in it, or else the home page's title, or what is fixed in a `<title>`. */
function titleIn(project: Project, { templates = "", content = "" }: Clues): string | undefined {
  const titles = [...templates.matchAll(/<title>([^<]+)<\/title>/g)].map(([, text]) => text.trim());
  const home = project.names(content).filter((name) => /^index\./.test(name))
    .map((name) => textAt(project.document(joinPaths(content, name)).fields, "title"));
  const fixedParts = titles.flatMap((text) => text.split(/\$?\{[^{}]*(?:\{[^{}]*\})?\}/))
    .map((text) => text.replace(/^[\s|·:–—-]+|[\s|·:–—-]+$/g, ""));
  const title = [...titles, ...home, ...fixedParts]
    .find((text) => text && /\p{L}/u.test(text) && !/[{}]/.test(text) && !NO_NAME.test(text));
  return title && decodeString(title).replace(/\s+/g, " ");
}

/** The first that names a public host. With none, the prefix alone still places the pages. */
function urlOf(candidates: string[], prefix = ""): string | undefined {
  const url = candidates.filter((text) => !/^\/(?!\/)/.test(text))
    .map((text) => attempt(() => new URL(text.replace(/^(?!https?:)\/*/i, "https://"))))
    .find((url) => url && /\.[a-z]/.test(url.hostname));
  const path = `/${prefix || url?.pathname || ""}/`.replace(/\/+/g, "/");
  return url ? url.origin + path : path === "/" ? undefined : path;
}

function languageTag(written: string): string | undefined {
  const tag = written.replace("_", "-");
  const [language] = /^[a-z]{2,3}\b/i.exec(tag) ?? [];
  return language && (attempt(() => Intl.getCanonicalLocales(tag)[0]) ?? language.toLowerCase());
}

/** The zone that a setting names, if this runtime knows it. */
export function timeZoneIn(project: Project, settings: unknown): string | undefined {
  const timeZone = textAt(settings, "timeZone");
  if (!timeZone || attempt(() => new Intl.DateTimeFormat("en", { timeZone }))) return timeZone;
  project.notes.add(`The time zone "${timeZone}" is unknown. Set timeZone to one like Asia/Tokyo.`);
}
