/**
 * Lets a block's tokenizer see the text ahead. Blocks are fed one line at a time, and lines that a
 * block has held back cannot start a list or a quote afterwards. So a block must know beforehand
 * that it will be closed.
 */
import type { ParseContext, TokenizeContext } from "micromark-util-types";

interface WithSource extends ParseContext {
  typecaseSource?: string;
}

/** Tells `sourceOf` the text that a parser is about to read. */
export function giveSource(parser: WithSource, source: string): void {
  // micromark's offsets start after a byte-order mark.
  parser.typecaseSource = source.replace(/^\uFEFF/, "");
}

/** The whole text that is being parsed. */
export function sourceOf({ parser }: TokenizeContext): string {
  return (parser as WithSource).typecaseSource ?? "";
}
