/**
 * Lets a block's tokenizer see the text ahead. Blocks are fed one line at a time, and lines that a
 * block has held back cannot start a list or a quote afterwards. So a block must know beforehand
 * that it will be closed.
 */
import type { Extension, TokenizeContext } from "micromark-util-types";

/** micromark merges every key of its extensions into `parser.constructs`, the last one first. */
interface WithSource extends Extension {
  typecaseSource?: { null: string[] };
}

/** The extension that gives `sourceOf` the text that is being parsed. */
export function withSource(source: string): WithSource {
  // micromark's offsets start after a byte-order mark.
  return { typecaseSource: { null: [source.replace(/^\uFEFF/, "")] } };
}

/** The whole text, as `withSource` was given it. */
export function sourceOf({ parser }: TokenizeContext): string {
  return (parser.constructs as WithSource).typecaseSource?.null[0] ?? "";
}
