/** The title block: TOML between `%%%` lines, at the top of the document. */
import type { TokenizeContext } from "micromark-util-types";
import { readToml } from "../../../front_matter/toml.ts";
import type { Plugin } from "../../../options/options.ts";
import { sourceOf } from "../../../syntax/look_ahead.ts";
import type { TitleBlock } from "../../../tree/nodes.ts";
import type { DocumentTitle } from "../nodes.ts";
import { nodeFrom } from "./build.ts";
import { ahead, rawBlock } from "./lines.ts";

const TOKEN = "mmarkTitle";
const DAY = /^\d{4}-\d\d-\d\d/;

export function title(): Plugin {
  return {
    micromark: { flow: { ["%".charCodeAt(0)]: rawBlock(TOKEN, endOfTitle) } },
    fromMarkdown: nodeFrom(TOKEN, readTitle),
  };
}

function endOfTitle(context: TokenizeContext): number | undefined {
  const text = sourceOf(context);
  const { offset } = context.now();
  for (let index = offset - 1; index >= 0; index--) if (text[index].trim()) return;
  if (!ahead(context, /%{3,}[ \t]*\n/y)) return;
  const closer = /\n {0,3}%{3,}[ \t]*(?=\n|$)/g;
  closer.lastIndex = offset;
  return closer.test(text) ? closer.lastIndex : undefined;
}

function readTitle(written: string, line: number): DocumentTitle {
  const toml = written.split("\n").slice(1, -1).join("\n");
  const entries = readToml(toml, line + 1).map(({ key, value }) => [key, value]);
  const fields = inLowerCase(Object.fromEntries(entries)) as DocumentTitle["fields"];
  // TOML allows a space where ISO 8601 has a T.
  if (typeof fields.date === "string") {
    fields.date = fields.date.replace(/^([\d-]{10}) (?=\d)/, "$1T");
  }
  return { type: "documentTitle", block: true, fields, children: [shownOf(fields)] };
}

/** Mmark reads `Title` and `title` alike. */
function inLowerCase(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inLowerCase);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key.toLowerCase(), inLowerCase(inner)]),
  );
}

function shownOf(fields: DocumentTitle["fields"]): TitleBlock {
  const title = wordsOf(fields.title);
  const date = DAY.exec(wordsOf(fields.date))?.[0] ?? wordsOf(fields.date);
  const authors = [fields.author ?? []].flat().map(nameOf).filter(Boolean);
  return { type: "titleBlock", ...title && { title }, authors, ...date && { date } };
}

function nameOf(author: unknown): string {
  if (typeof author !== "object") return wordsOf(author);
  const { fullname, initials, surname, organization } = author as Record<string, unknown>;
  return wordsOf(fullname) || `${wordsOf(initials)} ${wordsOf(surname)}`.trim() ||
    wordsOf(organization);
}

function wordsOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}
