/** Makes the tree that a format is to write, out of a file. */
import { ContentError, formatProblem, type Problem, toProblem } from "../../lib/errors/problem.ts";
import { type DocumentParts, partsOf } from "../../lib/formats/split_document.ts";
import { type Field, keyOf } from "../../lib/front_matter/fields.ts";
import { type Metadata, readMetadata } from "../../lib/front_matter/metadata.ts";
import { type FrontMatter, readFrontMatter } from "../../lib/front_matter/mod.ts";
import type { Options } from "../../lib/options/options.ts";
import type { DocumentTitle } from "../../lib/plugins/mmark/nodes.ts";
import { deriveFrom } from "../../lib/transforms/finished.ts";
import { describeRemoval, type Report } from "../../lib/transforms/removal.ts";
import type { Node, Root, TitleBlock } from "../../lib/tree/nodes.ts";
import { titleOf } from "../../lib/tree/title.ts";
import { type Call, choice } from "../command.ts";
import { report } from "../report.ts";
import { warn } from "../terminal.ts";
import type { Input } from "./io.ts";

/** What a format is given. */
export interface Job {
  input: Input;
  options: Options;
  call: Call;
  /** Whether the options hold the Mmark plugin. */
  isMmark: boolean;
}

export function partOf(call: Call): "body" | "summary" | "metadata" {
  return choice(call, "part", ["body", "summary", "metadata"] as const) ?? "body";
}

/** In Mmark, a first line with `%`, `{` or `Key:` is its own, so front matter needs its fences. */
export function frontMatterOf({ input: { text }, isMmark }: Job): FrontMatter {
  if (!isMmark || /^\s*(?:---|\+\+\+|;;;)/.test(text)) return readFrontMatter(text);
  return { fields: [], body: text, skippedLines: 0, warnings: [] };
}

function readParts(job: Job): DocumentParts {
  const { input, options } = job;
  const { fields, body, skippedLines, warnings } = frontMatterOf(job);
  for (const { line, message } of warnings) warn(`${input.name}:${line}: ${message}`);
  const metadata = readLeniently(fields, input.name);
  const removals: Problem[] = [];
  const note: Report = (removal) => {
    const { line, cosmetic } = removal;
    const message = describeRemoval(removal, () => "--html trust");
    const at = { file: input.name, line: line && line + skippedLines };
    removals.push({ kind: "removed", ...at, message, cosmetic });
  };
  try {
    const parts = partsOf(metadata, body, options, { report: note, linkEmbeds: true });
    removals.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    if (removals.length && partOf(job.call) !== "metadata") {
      warn(report(removals, { verbose: true }).trimEnd());
    }
    return parts;
  } catch (error) {
    const { message, line } = toProblem(input.name, error);
    throw new ContentError(message, line && line + skippedLines);
  }
}

/** No address or order depends on a field here, so a bad one is no reason to refuse the document. */
function readLeniently(fields: Field[], name: string): Metadata {
  const unread = new Set(fields.filter((field) => {
    try {
      readMetadata([field]);
    } catch (error) {
      warn(formatProblem(toProblem(name, error)));
      return true;
    }
  }));
  const metadata = readMetadata(fields.filter((field) => !unread.has(field)));
  const date = [...unread].find(({ key }) => keyOf(key) === "date")?.written;
  return typeof date === "string" ? { ...metadata, date } : metadata;
}

/** What Mmark's title block says, or else the front matter. */
export function metadataOf(job: Job): object {
  const { metadata, body } = readParts(job);
  const block = documentTitleOf(body);
  if (!block) return metadata;
  const { title, authors, date } = block.children[0] as TitleBlock;
  return { ...metadata, title, date, authors, fields: block.fields };
}

function documentTitleOf({ children }: Root): DocumentTitle | undefined {
  return (children as (Node | DocumentTitle)[]).find((node) => node.type === "documentTitle");
}

/** The part that was asked for. A body that stands alone starts with its title, authors and date. */
export function treeOf(job: Job, { standsAlone = true } = {}): Root {
  const { metadata: { title, authors, date }, summary, body } = readParts(job);
  if (partOf(job.call) === "summary") return summary ?? deriveFrom(body, { ...body, children: [] });
  if (!standsAlone || documentTitleOf(body) || !(title || authors.length || date)) return body;
  const repeatsTitle = body.children[0]?.type === "heading" && titleOf(body) === title;
  const titleBlock = {
    type: "titleBlock",
    title,
    authors,
    date: date?.replace(/(?<=^\d{4}-\d\d-\d\d)T.*/, ""),
  } as const;
  return deriveFrom(body, {
    ...body,
    children: [titleBlock, ...body.children.slice(repeatsTitle ? 1 : 0)],
  });
}
