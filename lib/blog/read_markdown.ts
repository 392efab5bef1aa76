/** Reads the front matter of one Markdown file, and settles its title, date and address. */
import { decodeText } from "../decode.ts";
import { keyOf, tableOf } from "../front_matter/fields.ts";
import { readFrontMatter } from "../front_matter/mod.ts";
import { below, nameOf } from "../paths.ts";
import { type Problem, toProblem } from "../problem.ts";
import { unshare } from "../unshare.ts";
import { isFolderPage, JEKYLL_POSTS, pageOutput } from "./addresses.ts";
import { firstHeading } from "./bodies/titles.ts";
import { dateInPath, startsWithDate, titleInPath } from "./file_names.ts";
import { readMetadata } from "./metadata.ts";
import type { Settings } from "./settings.ts";
import type { Source } from "./sources.ts";
import type { SiteFile } from "./types.ts";

/** What came of one Markdown file. */
export interface Reading {
  source?: Source;
  /** Its front matter, even if it makes no page. */
  fields?: Record<string, unknown>;
  problems: Problem[];
}

export function readMarkdown(
  role: Source["kind"],
  file: string,
  content: SiteFile["content"],
  settings: Settings,
): Reading {
  const reading: Reading = { problems: [] };
  try {
    reading.source = readSource(role, file, content, settings, reading);
  } catch (error) {
    reading.problems.push(toProblem(file, error));
  }
  return reading;
}

function readSource(
  role: Source["kind"],
  file: string,
  content: SiteFile["content"],
  settings: Settings,
  reading: Reading,
): Source | undefined {
  const warn = (message: string, line?: number): void => {
    reading.problems.push({ kind: "warning", file, ...line && { line }, message });
  };
  const { text, warning } = decodeText(content);
  if (warning) warn(warning);
  const { fields, body, skippedLines, warnings } = readFrontMatter(text);
  reading.fields = tableOf(fields);
  for (const { message, line } of warnings) warn(message, line);
  // Hugo's `_index.md` is no post. Most hold only settings for a list that Typecase makes itself.
  const isSection = isFolderPage(file) && nameOf(file).startsWith("_");
  // An empty home page, such as Jekyll's with `layout: home`, asks for that list too.
  if ((isSection || (isFolderPage(file) && nameOf(file) === file)) && body.trim() === "") return;
  const kind = isSection ? "page" : role;

  const isJekyll = below(JEKYLL_POSTS, file) !== undefined ||
    (startsWithDate(file) && fields.some(({ key }) => keyOf(key) === "layout"));
  const metadata = readMetadata(fields, { spacesPartTags: isJekyll, warn });
  if (kind === "post") metadata.date ??= dateInPath(file);
  const heading = metadata.title ? undefined : firstHeading(body, settings.markdown);
  return {
    kind,
    file,
    output: pageOutput(file, metadata.slug, settings),
    title: unshare(metadata.title ?? heading ?? titleInPath(file)),
    titleIsHeading: heading !== undefined,
    metadata,
    content,
    bodyStart: text.length - body.length,
    skippedLines,
  };
}
