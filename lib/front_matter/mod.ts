import { countLines } from "../text/lines.ts";
import { readFenced } from "./fenced.ts";
import { type Field, type Form, keyOf } from "./fields.ts";
import { readJson } from "./json.ts";
import { readMultiMarkdown } from "./multimarkdown.ts";
import { readPandoc } from "./pandoc.ts";

export interface FrontMatter {
  fields: Field[];
  /** The Markdown after it: the end of the text, unchanged. */
  body: string;
  /** The number of lines before the body. */
  skippedLines: number;
  warnings: { message: string; line: number }[];
}

const FORMS: Form[] = [readFenced, readJson, readPandoc, readMultiMarkdown];

/** Parts decoded text into front matter and Markdown. */
export function readFrontMatter(text: string): FrontMatter {
  const start = text.lastIndexOf("\n", text.search(/\S/)) + 1;
  const firstLine = countLines(text.slice(0, start)) + 1;
  for (const read of FORMS) {
    const block = read(text.slice(start), firstLine);
    if (!block) continue;
    const end = start + block.length;
    return {
      fields: block.fields,
      body: text.slice(end),
      skippedLines: countLines(text.slice(0, end)),
      warnings: warningsOf(block.fields),
    };
  }
  return { fields: [], body: text, skippedLines: 0, warnings: [] };
}

function warningsOf(fields: Field[]): FrontMatter["warnings"] {
  const warnings: FrontMatter["warnings"] = [];
  const seen = new Set<string>();
  for (const { key, line, repeated } of fields) {
    // Jekyll lets the last of two fields with one key count, so such a post is not refused.
    if (repeated || seen.has(keyOf(key))) {
      const message = `${key} is given more than once, and the last one counts; remove the others`;
      warnings.push({ message, line });
    }
    seen.add(keyOf(key));
  }
  for (const { key, cut } of fields) {
    if (!cut) continue;
    const message = `${key} loses "${cut.text.slice(0, 80)}", since # starts a comment in YAML; ` +
      "put the text in quotes";
    warnings.push({ message, line: cut.line });
  }
  return warnings;
}
