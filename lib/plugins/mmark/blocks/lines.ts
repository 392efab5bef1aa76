/** What the blocks' tokenizers share: a look at the text ahead, and tokens of whole lines. */
import type { Construct, State, TokenizeContext, TokenType } from "micromark-util-types";
import { endsLine } from "../../../syntax/line_end.ts";
import { sourceOf } from "../../../syntax/look_ahead.ts";

const LINE = "mmarkRawLine" as TokenType;

/** What a sticky pattern matches where the tokenizer stands. */
export function ahead(context: TokenizeContext, sticky: RegExp): RegExpExecArray | null {
  sticky.lastIndex = context.now().offset;
  return sticky.exec(sourceOf(context));
}

/** The line above the one where the tokenizer stands, with the marks of its containers. */
export function lineAbove(context: TokenizeContext): string {
  const text = sourceOf(context);
  const end = text.lastIndexOf("\n", context.now().offset);
  return end < 1 ? "" : text.slice(text.lastIndexOf("\n", end - 1) + 1, end);
}

/** A block in which Markdown means nothing. `endOf` gives an offset in its last line, if it is one. */
export function rawBlock(
  type: string,
  endOf: (context: TokenizeContext) => number | undefined,
): Construct {
  return {
    name: type,
    concrete: true,
    tokenize(effects, ok, nok) {
      const end = endOf(this);
      if (end === undefined) return nok;
      if (this.interrupt) return ok;

      const inLine: State = (code) => {
        if (endsLine(code)) {
          effects.exit(LINE);
          return atLineEnd(code);
        }
        effects.consume(code);
        return inLine;
      };
      const atLineEnd: State = (code) => {
        if (this.now().offset >= end) {
          effects.exit(type as TokenType);
          return ok(code);
        }
        if (code === null) return nok(code);
        effects.enter("lineEnding");
        effects.consume(code);
        effects.exit("lineEnding");
        return atLineStart;
      };
      const atLineStart: State = (code) => {
        // A lazy line is outside the quotation or item in which the block began.
        if (this.parser.lazy[this.now().line]) return nok(code);
        if (endsLine(code)) return atLineEnd(code);
        effects.enter(LINE);
        return inLine(code);
      };
      return (code) => {
        effects.enter(type as TokenType);
        effects.enter(LINE);
        return inLine(code);
      };
    },
  };
}

/** A block of one line, which a sticky pattern matches. */
export function markerLine(type: string, sticky: RegExp): Construct {
  return rawBlock(type, (context) => ahead(context, sticky) ? context.now().offset : undefined);
}
