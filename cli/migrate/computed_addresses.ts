/** Addresses that a site's code works out. It is never run, but the site's own links show them. */
import { dateInPath, titleInPath } from "../../lib/blog/file_names.ts";
import { fillExpressions } from "../../lib/blog/permalinks/expressions.ts";
import { slugify } from "../../lib/blog/permalinks/slugs.ts";
import { readCode } from "../../lib/text/literals.ts";
import { below, joinPaths } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import type { Document, Project } from "./project.ts";
import { textAt } from "./values.ts";

const DATA_FILE = /^_data\.|\.11tydata\.|\.json$/;
const LINK = /(?<=\]\(|\]: |["']|\}\})(https?:\/\/[^/\s]+)?(\/[^\s"')#?<>]+)/g;

/** Fewer links than this may all be out of date. */
const ENOUGH = 3;

/** A post with every field, to try a template on. */
const ANY_POST = {
  stem: "a",
  title: "a",
  categories: [],
  clock: new Date(0),
  fields: new Proxy({}, { get: () => "a" }),
};

interface Content {
  folder: string;
  /** The folders of posts, from `folder`. */
  posts: string[];
  documents: Document[];
  /** The key that holds an address in the tool's data files. */
  key: string;
  /** The site's, if it is known. */
  url?: string;
}

/** The `permalink` option: `usual`, except in the folders whose data computes the addresses. */
export function permalinkFor(
  project: Project,
  { folder, posts, documents, key, url }: Content,
  usual: string,
): string | Record<string, string> {
  const rules = posts.flatMap((name) => {
    const home = joinPaths(folder, name);
    const file = project.names(home).filter((it) => DATA_FILE.test(it))
      .map((it) => joinPaths(home, it)).find((path) => computes(project.text(path), key));
    if (!file) return [];
    const pattern = patternInLinks(
      documents.filter(({ path }) => below(home, path)),
      documents,
      url,
    );
    project.notes.add(
      `${project.fromSite(file)} works out addresses in code. ` +
        (pattern ? `Check ${pattern}, which the site's links suggest.` : "Set permalink to match."),
    );
    return pattern ? [[name, pattern]] : [];
  });
  return rules.length ? Object.fromEntries([["", usual], ...rules]) : usual;
}

function computes(text: string, key: string): boolean {
  const code = readCode(text);
  if (!code.mentions(new RegExp(`^["']?${key}["']?$`))) return false;
  const [value] = code.values(key);
  if (typeof value !== "string") return value === undefined;
  return fillExpressions(value, ANY_POST, {}) === undefined;
}

/** A post's name in an address comes from its file, or else from its title. */
const NAMES: Record<string, (post: Document) => string> = {
  ":undated": ({ path }) => titleInPath(path),
  ":slug_or_title": ({ fields }) =>
    slugify(textAt(fields, "slug", "title") ?? "", { slugify: "ascii" }),
};

/** The pattern that most links to these posts follow. */
function patternInLinks(posts: Document[], all: Document[], url = ""): string | undefined {
  const addresses = all.flatMap(({ text }) => [...text.matchAll(LINK)])
    .filter(([, origin = ""]) => url.includes(origin.replace(/^https?:/, "")))
    .map(([, , address]) => address);
  const winners = Object.keys(NAMES).flatMap((token) => {
    const [best, ...others] = votesFor(token, posts, addresses);
    const against = others.reduce((sum, [, count]) => sum + count, 0);
    return best && best[1] >= ENOUGH && best[1] > against ? [best] : [];
  });
  return winners.sort(byCount)[0]?.[0];
}

type Vote = [pattern: string, count: number];

function byCount([, a]: Vote, [, b]: Vote): number {
  return b - a;
}

function votesFor(token: string, posts: Document[], addresses: string[]): Vote[] {
  const dates = new Map(posts.map((post) => [
    NAMES[token](post),
    (textAt(post.fields, "date") ?? dateInPath(post.path) ?? "").split(/\D/, 3),
  ]));
  const votes = new Map<string, number>();
  for (const address of addresses) {
    const [, start, name, ending] = /^(.*\/)([^/]+?)(\/|\.html)?$/.exec(address) ?? [];
    const date = dates.get(name);
    if (!date) continue;
    const folder = ["year", "month", "day"]
      .reduce((text, part, index) => text.replace(`/${date[index]}/`, `/:${part}/`), start);
    const pattern = folder + token + (ending ?? "/");
    votes.set(pattern, (votes.get(pattern) ?? 0) + 1);
  }
  return [...votes].sort(byCount);
}

/** How `permalinkFor`'s patterns spell a title, if any has one. */
export function slugifyFor(permalink: Config["permalink"]): "ascii" | undefined {
  return JSON.stringify(permalink).includes("title") ? "ascii" : undefined;
}
