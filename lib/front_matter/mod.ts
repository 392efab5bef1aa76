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
      warnings: [...repeatsIn(block.fields), ...cutsIn(block.fields)],
    };
  }
  return { fields: [], body: text, skippedLines: 0, warnings: [] };
}

function cutsIn(fields: Field[]): FrontMatter["warnings"] {
  return fields.flatMap(({ key, cut }) => {
    if (!cut) return [];
    const message = `${key} loses "${cut.text.slice(0, 80)}", since # starts a comment in YAML; ` +
      "put the text in quotes";
    return { message, line: cut.line };
  });
}

/** Jekyll lets the last of two fields with one key count, so such a post is not refused. */
function repeatsIn(fields: Field[]): FrontMatter["warnings"] {
  const seen = new Set<string>();
  return fields.flatMap(({ key, line, repeated }) => {
    const isRepeat = repeated || seen.has(keyOf(key));
    seen.add(keyOf(key));
    const message = `${key} is given more than once, and the last one counts; remove the others`;
    return isRepeat ? { message, line } : [];
  });
}
