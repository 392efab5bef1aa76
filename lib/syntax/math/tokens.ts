import { markdownLineEnding } from "micromark-util-character";
import type { Code, Effects, TokenType } from "micromark-util-types";

export const DOLLAR = 36;
export const BACKSLASH = 92;
export const BLOCK = "mathBlock" as TokenType;
export const INLINE = "mathInline" as TokenType;
const LINE = "mathLine" as TokenType;

/** Consumes a formula. micromark wants each line, and each line end, in a token of its own. */
export function formula(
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
