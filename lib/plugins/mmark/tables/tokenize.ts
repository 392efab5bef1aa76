/** Finds the lines and cells of a table that starts with a rule, where GFM's starts with a header. */
import { factorySpace } from "micromark-factory-space";
import { markdownSpace } from "micromark-util-character";
import type * as Micromark from "micromark-util-types";
import { endsLine } from "../../../syntax/line_end.ts";

export const TABLE = "ruledTable" as Micromark.TokenType;
export const LINE = "ruledTableLine" as Micromark.TokenType;
export const CELL = "ruledTableCell" as Micromark.TokenType;
export const SPAN = "ruledTableSpan" as Micromark.TokenType;
const DIVIDER = "ruledTableDivider" as Micromark.TokenType;

const PIPE = "|".charCodeAt(0);
const BACKSLASH = "\\".charCodeAt(0);

/** A table's token has the parser, which reads the blocks in its cells in the same way. */
export type TableToken = Micromark.Token & { parser: Micromark.ParseContext };

/** Whether a line is a rule of dashes, such as `---|--:` or `+---+---+`, or of equals signs. */
export function ruleOf(line: string): "-" | "=" | undefined {
  if (!/^\+[-=:]|\|/.test(line) || /\|[ \t]+\|/.test(line)) return;
  if (/^[-:|+ \t]+$/.test(line) && /[-:]-[-:]/.test(line)) return "-";
  if (/^[=:|+ \t]+$/.test(line) && line.includes("===")) return "=";
}

function isRow(line: string): boolean {
  return line.includes("|") && !line.startsWith("Table: ");
}

/** A line that passes `test`, cut at its pipes. */
function lineThat(test: (line: string) => boolean): Micromark.Construct {
  const tokenize: Micromark.Tokenizer = function (effects, ok, nok) {
    const between: Micromark.State = (code) => {
      if (endsLine(code)) {
        return test(this.sliceSerialize(effects.exit(LINE))) ? ok(code) : nok(code);
      }
      if (code !== PIPE) {
        effects.enter(CELL);
        return markdownSpace(code)
          ? factorySpace(effects, atText, "whitespace")(code)
          : atText(code);
      }
      effects.enter(DIVIDER);
      effects.consume(code);
      effects.exit(DIVIDER);
      return afterPipe;
    };
    const afterPipe: Micromark.State = (code) => {
      if (code === PIPE) {
        effects.enter(SPAN);
        effects.consume(code);
        effects.exit(SPAN);
        return afterPipe;
      }
      return between(code);
    };
    const atText: Micromark.State = (code) => {
      if (endsLine(code) || code === PIPE) return afterCell(code);
      effects.enter("chunkText", { contentType: "text" });
      return inText(code);
    };
    const inText: Micromark.State = (code) => {
      if (endsLine(code) || code === PIPE) {
        effects.exit("chunkText");
        return afterCell(code);
      }
      effects.consume(code);
      return code === BACKSLASH ? escaped : inText;
    };
    const escaped: Micromark.State = (code) => {
      if (endsLine(code)) return inText(code);
      effects.consume(code);
      return inText;
    };
    const afterCell: Micromark.State = (code) => {
      effects.exit(CELL);
      return between(code);
    };
    return (code) => {
      if (endsLine(code) || this.parser.lazy[this.now().line]) return nok(code);
      effects.enter(LINE);
      return between(code);
    };
  };
  return { tokenize, partial: true };
}

/** The end of a line, and then a line that passes `test`. */
function nextLineThat(test: (line: string) => boolean): Micromark.Construct {
  const line = lineThat(test);
  const tokenize: Micromark.Tokenizer = (effects, ok, nok) => (code) => {
    if (code === null) return nok(code);
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return factorySpace(effects, effects.attempt(line, ok, nok), "linePrefix");
  };
  return { tokenize, partial: true };
}

const TOP_RULE = lineThat((line) => ruleOf(line) === "-");
const FIRST_ROW = nextLineThat((line) => isRow(line) && !ruleOf(line));
const FURTHER_LINE = nextLineThat((line) => isRow(line) || ruleOf(line) !== undefined);

/** Whether the line above belongs to one of GFM's tables, in which a row may hold only dashes. */
function isInTable(events: Micromark.Event[]): boolean {
  const above = events.findLast(([, { type }]) => type !== "lineEnding" && type !== "linePrefix");
  return /^table(?:Head|Row)$/.test(above?.[1].type ?? "");
}

const tokenize: Micromark.Tokenizer = function (effects, ok, nok) {
  const more: Micromark.State = (code) => effects.attempt(FURTHER_LINE, more, end)(code);
  const end: Micromark.State = (code) => {
    Object.assign(effects.exit(TABLE), { parser: this.parser });
    return ok(code);
  };
  return (code) => {
    if (this.interrupt || isInTable(this.events)) return nok(code);
    effects.enter(TABLE);
    return effects.attempt(TOP_RULE, effects.attempt(FIRST_ROW, more, nok), nok)(code);
  };
};

export const ruledTableSyntax: Micromark.Extension = {
  flow: Object.fromEntries(
    [..."-:|+"].map((first) => [first.charCodeAt(0), { name: TABLE, tokenize }]),
  ),
};
