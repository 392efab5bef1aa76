/** Pandoc's `pandoc_title_block`: up to three `%` fields at the very top of a document. */
import type * as Mdast from "mdast";
import { markdownLineEnding } from "micromark-util-character";
import { decodeString } from "micromark-util-decode-string";
import type { Construct, State } from "micromark-util-types";
import type { TitleBlock } from "../tree/nodes.ts";
import { endsLine } from "./line_end.ts";
import { type Syntax, tiesOf } from "./unit.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    titleBlock: "titleBlock";
  }
}

/** What a title block says, as plain text. An empty field is left out. */
interface TitleFields extends Pick<TitleBlock, "title" | "authors" | "date"> {
  /** How much of the text it takes up, with its last line ending. */
  length: number;
}

/** Reads the title block that `text` starts with, if there is one. */
export function readTitleBlock(text: string): TitleFields | undefined {
  const fields: string[][] = [];
  let length = text.startsWith("\uFEFF") ? 1 : 0;
  const lines = /([^\r\n]+)(?:\r\n?|\n|$)/y;
  lines.lastIndex = length;
  for (let match; (match = lines.exec(text)); length = lines.lastIndex) {
    const line = match[1];
    if (line.startsWith("%") && fields.length < 3) fields.push([line.slice(1)]);
    else if (fields.length && /^[ \t]+[^ \t]/.test(line)) fields.at(-1)!.push(line);
    else break;
  }
  if (!fields.length) return;
  const title = plain(fields[0]);
  const date = plain(fields[2] ?? []);
  const authors = (fields[1] ?? []).flatMap(splitNames).map((name) => plain([name]));
  return { ...title && { title }, authors: authors.filter(Boolean), ...date && { date }, length };
}

function plain(lines: string[]): string {
  return decodeString(lines.map((line) => line.trim()).join(" ").trim());
}

/** Splits at each `;` that is neither escaped nor the end of a character reference. */
function splitNames(line: string): string[] {
  const names: string[] = [];
  let from = 0;
  for (const { 0: mark, index } of line.matchAll(/\\.|(?:&#?\w+)?;/g)) {
    if (!mark.endsWith(";") || decodeString(mark) !== mark) continue;
    names.push(line.slice(from, index + mark.length - 1));
    from = index + mark.length;
  }
  return [...names, line.slice(from)];
}

/**
 * A container that holds nothing and never ends. Only at that level can a construct look at the
 * next line before micromark has taken it for a list or a quote.
 */
const block: Construct = {
  name: "titleBlock",
  continuation: { tokenize: (_, ok) => ok },
  exit() {},
  tokenize(effects, ok, nok) {
    const start = this.now();
    if (start.offset > 0) return nok;
    let end = 0;

    const measure: Construct = {
      partial: true,
      tokenize: (effects, measured) => {
        const untilBlankLine: State = (code) => {
          if (code === null || (markdownLineEnding(code) && markdownLineEnding(this.previous))) {
            const text = this.sliceSerialize(effects.exit("titleBlock"));
            end = text.slice(0, readTitleBlock(text)!.length).replace(/\n$/, "").length;
            return measured(code);
          }
          effects.consume(code);
          return untilBlankLine;
        };
        effects.enter("titleBlock");
        return untilBlankLine;
      },
    };
    const inside: State = (code) => {
      if (this.now().offset >= end && endsLine(code)) {
        effects.exit("titleBlock");
        return ok(code);
      }
      effects.consume(code);
      return inside;
    };
    return effects.check(measure, (code) => {
      effects.enter("titleBlock");
      return inside(code);
    });
  },
};

export function titleBlock(): Syntax {
  return {
    needed: (source) => source.startsWith("%"),
    // A piece that started with `%` would be taken for the top of a document.
    ties: (source) => tiesOf(/^%.*(?:\n[ \t].*)*/gm, source),
    micromark: { document: { ["%".charCodeAt(0)]: block } },
    fromMarkdown: {
      exit: {
        titleBlock(token): undefined {
          const { length: _, ...fields } = readTitleBlock(this.sliceSerialize(token))!;
          const node: TitleBlock = { type: "titleBlock", ...fields };
          this.enter(node as unknown as Mdast.Nodes, token);
          this.exit(token);
        },
      },
    },
  };
}
