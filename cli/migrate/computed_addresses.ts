/** Addresses that a site's code works out. It is never run, but the site's own links show them. */
import { dateInPath, titleInPath } from "../../lib/blog/file_names.ts";
import { fillExpressions } from "../../lib/blog/permalinks/expressions.ts";
import { readCode } from "../../lib/text/literals.ts";
import { below, joinPaths } from "../../lib/text/paths.ts";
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

/** The pattern that most links to these posts follow. */
function patternInLinks(posts: Document[], all: Document[], url = ""): string | undefined {
  const dates = new Map(posts.map(({ path, fields }) => [
    titleInPath(path),
    (textAt(fields, "date") ?? dateInPath(path) ?? "").split(/\D/, 3),
  ]));
  const votes = new Map<string, number>();
  for (const [, origin = "", address] of all.flatMap(({ text }) => [...text.matchAll(LINK)])) {
    const [, start, name, ending] = /^(.*\/)([^/]+?)(\/|\.html)?$/.exec(address) ?? [];
    const date = dates.get(name);
    if (!date || !url.includes(origin.replace(/^https?:/, ""))) continue;
    const folder = ["year", "month", "day"]
      .reduce((text, token, index) => text.replace(`/${date[index]}/`, `/:${token}/`), start);
    const pattern = `${folder}:undated${ending ?? "/"}`;
    votes.set(pattern, (votes.get(pattern) ?? 0) + 1);
  }
  const [[best, count] = [], ...others] = [...votes].sort(([, a], [, b]) => b - a);
  const against = others.reduce((sum, [, number]) => sum + number, 0);
  return count! >= ENOUGH && count! > against ? best : undefined;
}
