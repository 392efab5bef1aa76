/** What a site's posts and templates show, where its settings are silent. */
import { HTML_ENDING, MARKDOWN_ENDING } from "../../lib/blog/addresses.ts";
import { isDocument, PROGRAM } from "../../lib/blog/hiding/foreign_posts.ts";
import { dateInPath } from "../../lib/blog/file_names.ts";
import type { Extensions } from "../../lib/options/presets.ts";
import { mayHaveAttributeLists } from "../../lib/plugins/attribute_lists.ts";
import type { Code } from "../../lib/text/literals.ts";
import { below, joinPaths } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import { type Feed, formatOf } from "./feeds.ts";
import type { Document, Project } from "./project.ts";
import { at, entriesAt, textAt } from "./values.ts";

const POSTS_NAME = /^(?:_?posts?|blog|articles)$/i;
const DATE_FIELD = /^(?:pub(?:lish)?[_-]?)?date$/i;
const TEMPLATE = /\.(?:html|xml|njk|liquid|vto|webc|[jt]sx)$/;
const PLAIN = /\.(?:md|markdown|txt)$/i;
const FEED_ENDING = /\.(?:xml|atom|rss|json)$/;
const MATH_SWITCH = /^(?:(?:use|has|enable|render)[_-]?)?(?:math|mathjax|katex|latex)$/i;
const FORMULA = /\$\$|\$[^\s$][^$\n]{0,200}[\\^_=][^$\n]{0,200}\$|\\\(/;

/**
 * The folders of `content` that hold posts: those named so, and those whose files mostly have a
 * date. It is `""` if most dated files lie in no folder.
 */
export function postFolders(documents: Document[], content: string): string[] {
  const sections = new Map<string, { all: number; dated: number }>();
  for (const { path, fields } of documents) {
    const inside = below(content, path);
    if (!inside || /(?:^|\/)_index\.|^(?:index|readme)\./i.test(inside)) continue;
    const [first, ...rest] = inside.replace(/\/index\.[^/]+$/, "").split("/");
    const named = rest.slice(0, -1).findIndex((name) => POSTS_NAME.test(name));
    const section = POSTS_NAME.test(first) || rest.length
      ? [first, ...POSTS_NAME.test(first) ? [] : rest.slice(0, named + 1)].join("/")
      : "";
    const count = sections.get(section) ?? { all: 0, dated: 0 };
    const isDated = entriesAt(fields).find(([key]) => DATE_FIELD.test(key)) ??
      dateInPath(textAt(fields, "path", "url", "permalink") ?? "") ?? dateInPath(inside);
    sections.set(section, { all: count.all + 1, dated: count.dated + (isDated ? 1 : 0) });
  }
  const found = [...sections].filter(([name, { all, dated }]) =>
    POSTS_NAME.test(name.split("/").at(-1)!) || (dated > all / 2 && !/^pages?$/.test(name))
  ).sort(([, a], [, b]) => b.all - a.all).map(([name]) => name);
  return found[0] === "" && (found.length === 1 || sections.get("")!.dated > documents.length / 2)
    ? [""]
    : found.filter(Boolean);
}

/** A file that only its own tool can make a page or a feed of. */
export interface Template extends Document {
  feed?: Feed["format"];
}

/** The templates among the content. `init` says that they are not built. */
export function pageTemplates(
  project: Project,
  content: string,
  skip: (path: string) => boolean,
  markdown: Document[],
): Template[] {
  const templates = project.files(content, skip)
    .filter((path) => PROGRAM.test(path) || (isDocument(path) && !PLAIN.test(path)))
    .map((path) => project.document(path))
    .filter(({ path, text }) => !HTML_ENDING.test(path) || /\{[{%]/.test(text))
    .concat(
      markdown.filter(({ fields }) => FEED_ENDING.test(textAt(fields, "permalink", "url") ?? "")),
    )
    .map((document) => ({ ...document, feed: formatOf(document.text) }));
  const pages = templates.filter(({ feed }) => !feed).map(({ path }) => project.fromSite(path));
  if (pages.length) project.notes.add(`These templates are not built: ${pages.join(", ")}.`);
  return templates;
}

/** The templates that would be taken for pages, or served as they are since they lie among posts. */
export function misreadAmong(templates: Template[], content: string, posts: string[]): string[] {
  return templates.filter(({ path, fields }) => !(HTML_ENDING.test(path) && at(fields, "date")))
    .map(({ path }) => path).filter((path) =>
      MARKDOWN_ENDING.test(path) ||
      posts.some((folder) => folder && below(joinPaths(content, folder), path))
    );
}

/** The text of all the templates in some folders. */
export function templatesIn(project: Project, ...folders: string[]): string {
  return folders.flatMap((folder) => project.files(folder)).filter((path) => TEMPLATE.test(path))
    .map((path) => project.text(path)).join("\n");
}

/** Whether the site has formulas, and a switch or script that sets them. Few tools do it alone. */
export function hasMath(
  documents: Document[],
  settings: unknown,
  templates = "",
): true | undefined {
  const isSwitchedOn = (table: unknown): boolean =>
    entriesAt(table).some(([key, value]) =>
      MATH_SWITCH.test(key) ? value && at(value, "enable") !== false : isSwitchedOn(value)
    );
  const withFormulas = documents.filter(({ text }) => FORMULA.test(text));
  const isSet = isSwitchedOn(settings) || /mathjax|katex/i.test(templates) ||
    withFormulas.some(({ fields, text }) =>
      isSwitchedOn(fields) || /<script[^>]*(?:mathjax|katex)/i.test(text)
    );
  return (isSet && withFormulas.length > 0) || undefined;
}

export function usesAttributeLists(documents: Document[]): true | undefined {
  // A heading's `{#id}` alone needs no plugin, and fenced code holds none.
  const plain = /^(`{3,}|~{3,})[^]*?^\1|\{#[\w-]+\} *$/gm;
  return documents.some(({ text }) => mayHaveAttributeLists(text.replace(plain, ""))) || undefined;
}

/** The `markdown` option, with only those switches that differ from the default. */
export function markdownWith(
  { html, smart, ...switches }: Extensions & { html: boolean; smart: boolean },
): Config["markdown"] {
  const extensions = Object.fromEntries(Object.entries(switches).filter(([, value]) => value));
  return {
    html: html ? "trust" : undefined,
    extensions: { smartPunctuation: smart ? undefined : false, ...extensions },
  };
}

/** The settings of markdown-it, which Eleventy and Lume use. */
export function markdownIt(code: Code, documents: Document[], templates: string): Config {
  return {
    attributeLists: code.mentions(/markdown-it-attrs|^lume$/)
      ? usesAttributeLists(documents)
      : undefined,
    emoji: code.mentions(/(?:markdown-it|remark|plugin)-emoji/) || undefined,
    math: hasMath(documents, { math: code.mentions(/katex|mathjax|texmath|temml/i) }, templates),
    markdown: markdownWith({
      html: code.values("html")[0] !== false,
      smart: code.values("typographer").includes(true),
      hardLineBreaks: code.values("breaks").includes(true),
    }),
  };
}
