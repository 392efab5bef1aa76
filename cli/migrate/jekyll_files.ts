/** Sorts the files of Jekyll's source folder. One with front matter is drawn, and any other copied. */
import { isIgnored } from "../../lib/blog/file_names.ts";
import { glob, orBelow } from "../../lib/text/globs.ts";
import { below, resolvePath } from "../../lib/text/paths.ts";
import type { Document, Project } from "./project.ts";
import { type Table, textAt, textsAt, unique } from "./values.ts";

/** What Jekyll leaves out by default, and the tools of a repository, which it copies to no use. */
const NOT_SERVED =
  /^(?:gemfile|rakefile|makefile|dockerfile|gruntfile|gulpfile|license|package(?:-lock)?\.json$|node_modules$|vendor$|netlify\.toml$)|\.(?:gemspec|lock|rb|sh)$/i;

/** The files besides pages that may be templates. */
const TEXT = /\.(?:xml|atom|rss|json|webmanifest|txt|s?css|sass|js|coffee)$/;

const MARKDOWN = /\.(?:md|markdown|mkdn?|mkdown)$/i;
const HTML = /\.html?$/;

/** Typecase makes such lists itself. */
const LISTS_POSTS = /\bpaginator\.|\bsite\.(?:posts|pages|tags|categories)\b/;

interface SourceFiles {
  all: string[];
  documents: Document[];
  /** The documents that only Jekyll can make a file of. */
  templates: Document[];
  /** The names at the top that are, or hold, files to copy, and the pages that need naming. */
  published: string[];
}

export function sortFiles(source: Project, settings: Table, output: string): SourceFiles {
  const excluded = textsAt(settings, "exclude").map((it) => orBelow(glob(resolvePath("", it))));
  const all = source.files(
    "",
    (path) =>
      path === output || /(?:^|\/)_site$/.test(path) || NOT_SERVED.test(path.split("/")[0]) ||
      excluded.some((test) => test(path)),
  );
  const documents = all.filter((path) => [MARKDOWN, HTML, TEXT].some((it) => it.test(path)))
    .map((path) => source.document(path))
    .filter(({ path, text }) => MARKDOWN.test(path) || /^---\s*\n/.test(text));
  const drawn = new Set(documents.map(({ path }) => path));
  const isOpen = (path: string): boolean => !/(?:^|\/)[_#]/.test(path);
  const included = textsAt(settings, "include").filter((name) =>
    name.startsWith("_") && !isIgnored(name) && !documents.some(({ path }) => below(name, path))
  );
  const tagged = documents.filter(({ path, text }) =>
    isOpen(path) && !MARKDOWN.test(path) && (!HTML.test(path) || /\{[{%]/.test(text))
  );
  const pages = tagged.filter((it) => isContent(it, source));
  const tops = unique(
    all.filter((path) => isOpen(path) && !drawn.has(path)).map((path) => path.split("/")[0]),
  );
  return {
    all,
    documents,
    templates: tagged.filter((it) => !pages.includes(it)),
    published: unique([
      ...tops,
      ...pages.map(({ path }) => path).filter((path) => !tops.some((top) => below(top, path))),
      ...[...included, ".well-known"].filter((name) => source.has(name)),
    ]),
  };
}

/** Whether a page of HTML with Liquid has words of its own, as an "About" page has. */
function isContent({ path, fields, text }: Document, source: Project): boolean {
  if (!HTML.test(path) || /^index\./.test(path) || /<html\b/i.test(text)) return false;
  const includes = text.match(/(?<=\{%-?\s{0,9}include\s{1,9})[\w./-]+/g) ?? [];
  const texts = [text, ...includes.map((name) => source.text(resolvePath("_includes", name)))];
  return Boolean(textAt(fields, "layout")) && !texts.some((it) => LISTS_POSTS.test(it));
}
