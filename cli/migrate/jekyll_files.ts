/** Sorts the files of Jekyll's source folder. One with front matter is drawn, and any other copied. */
import { isIgnored } from "../../lib/blog/file_names.ts";
import { glob, orBelow } from "../../lib/text/globs.ts";
import { below, resolvePath } from "../../lib/text/paths.ts";
import type { Document, Project } from "./project.ts";
import { type Table, textAt, textsAt, unique } from "./values.ts";

/** What Jekyll leaves out by default, and the tools of a repository, which it copies to no use. */
const NOT_SERVED =
  /^(?:gemfile|rakefile|makefile|dockerfile|gruntfile|gulpfile|license|package(?:-lock)?\.json$|node_modules$|vendor$|netlify\.toml$)|\.(?:gemspec|lock|rb|sh)$/i;

/** Jekyll reads these by its own rules, even if `include` names them. */
const JEKYLLS_OWN =
  /^_(?:posts|drafts|data|includes|layouts|plugins|sass|site|config\.\w+)(?:\/|$)/;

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
  // Many themes keep their pages in `_pages`, which `include` opens.
  const included = textsAt(settings, "include").map((name) => resolvePath("", name))
    .filter((name) => name.startsWith("_") && !isIgnored(name) && !JEKYLLS_OWN.test(name));
  const isOpen = (path: string): boolean =>
    !/(?:^|\/)[_#]/.test(included.map((name) => below(name, path)).find(Boolean) ?? path);
  const tagged = documents.filter(({ path, text }) =>
    isOpen(path) && !MARKDOWN.test(path) && (!HTML.test(path) || /\{[{%]/.test(text))
  );
  const pages = tagged.filter((it) => isContent(it, source));
  const copied = all.filter((path) => !path.startsWith("_") && isOpen(path) && !drawn.has(path));
  const tops = unique([
    ...copied.map((path) => path.split("/")[0]),
    ...[...included, ".well-known"].filter((name) => source.has(name)),
  ]);
  return {
    all,
    documents,
    templates: tagged.filter((it) => !pages.includes(it)),
    published: unique([
      ...tops,
      ...pages.map(({ path }) => path).filter((path) => !tops.some((top) => below(top, path))),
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
