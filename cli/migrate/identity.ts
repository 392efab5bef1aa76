/** A site's name, address, author and language, under the keys that tools and themes give them. */
import { basename, resolve } from "node:path";
import { attempt } from "../attempt.ts";
import type { Config } from "../config.ts";
import type { Project } from "./project.ts";
import { textAt, textsAt } from "./values.ts";

type Identity = Pick<Config, "url" | "title" | "description" | "author" | "language">;

const KEYS = {
  url: [
    "url",
    "base_url",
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
  author: ["author", "author.name", "authorName", "author_name", "owner.name", "owner", "authors"],
  language: [
    "languageCode",
    "locale",
    "lang",
    "language",
    "defaultContentLanguage",
    "default_language",
  ],
};

interface Clues {
  /** The site's URL, if the tool has a setting for it. */
  url?: string;
  /** The path below the host. */
  prefix?: string;
  /** The text of its layouts. */
  templates?: string;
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
  ];
  return {
    url: urlOf(urls, given.find((it) => /^(?:\/[^/]|[\w-]+\/?$)/.test(it))),
    title: all(KEYS.title)[0] ??
      /<title>\s*([^<{}]+?)\s*<\/title>/.exec(clues.templates ?? "")?.[1],
    description: all(KEYS.description)[0],
    author: all(KEYS.author)[0],
    language: [...all(KEYS.language), inLayout ?? ""].map(languageTag).find(Boolean),
  };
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
  return /^[a-z]{2,3}\b/i.test(tag) ? attempt(() => Intl.getCanonicalLocales(tag)[0]) : undefined;
}

/** The zone that a setting names, if this runtime knows it. */
export function timeZoneIn(project: Project, settings: unknown): string | undefined {
  const timeZone = textAt(settings, "timeZone");
  if (!timeZone || attempt(() => new Intl.DateTimeFormat("en", { timeZone }))) return timeZone;
  project.notes.add(`The time zone "${timeZone}" is unknown. Set timeZone to one like Asia/Tokyo.`);
}
