/** Sorts a site's files into posts, pages and assets. */
import { lookup } from "mrmime";
import { below, folderOf, isInside } from "../paths.ts";
import { type Problem, toProblem } from "../problem.ts";
import { assetOutput, belowPosts, MARKDOWN_ENDING, STATIC_FOLDER } from "./addresses.ts";
import type { BodyText } from "./bodies/body_text.ts";
import { isIgnored } from "./file_names.ts";
import type { FileMetadata } from "./metadata.ts";
import { type Reading, readMarkdown } from "./read_markdown.ts";
import type { Settings } from "./settings.ts";
import type { Shortcuts } from "./shortcuts.ts";
import type { SiteFile } from "./types.ts";

/** A Markdown file. Its body is not parsed yet. */
export interface Source extends BodyText {
  kind: "post" | "page";
  file: string;
  output: string;
  title: string;
  /** Whether the title is the body's first heading, which is then not shown again. */
  titleIsHeading: boolean;
  metadata: FileMetadata;
  /** The number of lines before the body. */
  skippedLines: number;
}

/** A file that is served as it is. */
export interface Asset {
  file: string;
  output: string;
  content: string | Uint8Array;
}

export interface Sources {
  markdown: Source[];
  assets: Asset[];
  /** The files that are no part of the site. */
  unpublished: string[];
  problems: Problem[];
}

/** Files about the folder, not pages of the site. */
const HOUSEKEEPING = /^(?:readme|license|licence)\.(?:md|markdown)$/i;

/** Where other generators keep their templates and packages. */
const MACHINERY = /^(?:_|(?:archetypes|themes|vendor)\/)/;

export function readSources(
  files: SiteFile[],
  settings: Settings,
  known?: Shortcuts["sources"],
): Sources {
  if (!Array.isArray(files)) {
    throw new TypeError("files must be a list of { path, content }; if it is a promise, await it");
  }
  const sources: Sources = { markdown: [], assets: [], unpublished: [], problems: [] };
  const named = files.map(({ path, content }) => ({ file: cleanPath(path), path, content }))
    .filter(({ file }) => !isIgnored(file))
    .sort((a, b) => (a.file === b.file ? a.path > b.path : a.file < b.file) ? -1 : 1);
  for (const [index, { file, path, content }] of named.entries()) {
    try {
      if (!isInside(file)) throw new Error("the path must stay inside the site folder");
      const role = roleOf(file, settings);
      const twin = named[index - 1];
      if (role && twin?.file === file && twin.path !== path) {
        throw new Error(
          "two files have this name, with accents or slashes encoded in two ways; remove one",
        );
      }
      if (role === "asset") {
        sources.assets.push({ file, content, output: assetOutput(file, settings) });
      } else if (role) {
        const read = (text?: string): Reading =>
          readMarkdown(role, file, text ?? content, settings);
        const { source, problems } = known?.(file, content, read) ?? read();
        if (source) sources.markdown.push(source);
        sources.problems.push(...problems);
      } else sources.unpublished.push(file);
    } catch (error) {
      sources.problems.push(toProblem(file, error));
    }
  }
  sources.problems.push(...noticeMisplacedPosts(sources.markdown, settings));
  return sources;
}

/** A site with dated pages and no posts most likely has its posts in another folder. */
function noticeMisplacedPosts(markdown: Source[], { postsFolder }: Settings): Problem[] {
  if (markdown.some(({ kind }) => kind === "post")) return [];
  const dated = markdown.filter(({ metadata }) => metadata.date);
  if (dated.length < 2) return [];
  const [{ file }] = dated;
  const message =
    `is one of ${dated.length} pages with a date, but ${postsFolder}/ has no posts; ` +
    `if they are posts, move them there or set postsFolder to "${folderOf(file)}"`;
  return [{ kind: "warning", file, message }];
}

function cleanPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\.?\//, "").normalize("NFC");
}

/**
 * Outside the posts and `static/`, only pages and media are published. So a config file, a script
 * or a secret that lies in the site folder stays private.
 */
function roleOf(file: string, settings: Settings): "post" | "page" | "asset" | undefined {
  if (below(STATIC_FOLDER, file) !== undefined) return "asset";
  if (HOUSEKEEPING.test(file)) return;
  const inPosts = belowPosts(file, settings) !== undefined;
  if (!inPosts && MACHINERY.test(file)) return;
  if (MARKDOWN_ENDING.test(file)) return inPosts ? "post" : "page";
  const isMedia = /^(?:image|audio|video)\/|\/pdf$/.test(lookup(file) ?? "") &&
    !/\.m?ts$/.test(file);
  return isMedia || (inPosts && settings.postsFolder !== "") ? "asset" : undefined;
}
