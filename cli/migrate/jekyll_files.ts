/** Sorts the files of Jekyll's source folder. One with front matter is drawn, and any other copied. */
import { isIgnored } from "../../lib/blog/file_names.ts";
import { glob, orBelow } from "../../lib/text/globs.ts";
import { below, resolvePath } from "../../lib/text/paths.ts";
import type { Document, Project } from "./project.ts";
import { type Table, textsAt, unique } from "./values.ts";

/** What Jekyll leaves out by default, and the tools of a repository, which it copies to no use. */
const NOT_SERVED =
  /^(?:gemfile|rakefile|makefile|dockerfile|gruntfile|gulpfile|license|package(?:-lock)?\.json$|node_modules$|vendor$|netlify\.toml$)|\.(?:gemspec|lock|rb|sh)$/i;

/** The files besides pages that may be templates. */
const TEXT = /\.(?:xml|atom|rss|json|webmanifest|txt|s?css|sass|js|coffee)$/;

const MARKDOWN = /\.(?:md|markdown|mkdn?|mkdown)$/i;
const HTML = /\.html?$/;

interface SourceFiles {
  all: string[];
  documents: Document[];
  /** The documents that only Jekyll can make a file of. */
  templates: Document[];
  /** The names at the top that are, or hold, files to copy. */
  copied: string[];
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
  return {
    all,
    documents,
    templates: documents.filter(({ path, text }) =>
      isOpen(path) && !MARKDOWN.test(path) && (!HTML.test(path) || /\{[{%]/.test(text))
    ),
    copied: unique([
      ...all.filter((path) => isOpen(path) && !drawn.has(path)).map((path) => path.split("/")[0]),
      ...[...included, ".well-known"].filter((name) => source.has(name)),
    ]),
  };
}
