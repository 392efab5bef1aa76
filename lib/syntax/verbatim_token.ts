import { markdownLineEnding } from "micromark-util-character";
import type { Code, Effects, TokenType } from "micromark-util-types";

const LINE = "verbatimLine" as TokenType;

/** Consumes text that has no marks. micromark wants each line and line end in a token of its own. */
export function verbatimToken(
  effects: Effects,
  type: TokenType,
): { take(code: Code): void; end(): void } {
  let inLine = false;
  effects.enter(type);
  return {
    take(code): void {
      const atLineEnd = markdownLineEnding(code);
      if (inLine && atLineEnd) effects.exit(LINE);
      if (atLineEnd || !inLine) effects.enter(atLineEnd ? "lineEnding" : LINE);
      effects.consume(code);
      if (atLineEnd) effects.exit("lineEnding");
      inLine = !atLineEnd;
    },
    end(): void {
      effects.exit(LINE);
      effects.exit(type);
    },
  };
}
