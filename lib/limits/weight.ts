/**
 * Estimates the memory that micromark takes while it reads one piece. That counts only for a long
 * block that cannot be cut. The weights are bytes of V8's heap, as measured.
 *
 * @module
 */
import type { Limits } from "../options/limits.ts";
import { LimitError } from "./limit_error.ts";

/** A token has two events. */
export const EVENT = 210;
/** Each item, paragraph, cell and link address has one of its own. */
export const TOKENIZER = 2800;

/** What a node takes by the time it is drawn. */
const NODE = 750;
/** A text of so few characters is not weighed, and there is always room for it. */
const SHORT = 10_000;

/** Pays for memory that stays `held` until the piece is read, and for more that is `passing`. */
export type Hold = (held: number, passing: number, line: number) => void;

/** The memory of the `left` nodes, and half that of those made already, which are not yet drawn. */
export function openMemory(
  limits: Required<Limits>,
  left: number,
  length: number,
): Hold | undefined {
  if (length <= SHORT) return;
  let free = NODE * ((limits.nodes + left) / 2) + 2 * SHORT * TOKENIZER;
  return (held, passing, line) => {
    free -= held;
    if (free < passing) throw new LimitError("nodes", limits.nodes, line);
  };
}

/** Pays for a line before it is read: for cells and definitions, which get their tokens later. */
export function holdLine(text: string, hold: Hold, line: number): void {
  const held = 3 * EVENT * count(text, /\|/g) + (text.includes("]:") ? 2 * TOKENIZER : 0);
  hold(held, 4 * EVENT * count(text, /[ \t]+|\|/g), line);
}

/** Pays for the text of a paragraph, heading or cell. Its words are tokens until they are joined. */
export function holdInline(text: string, hold: Hold, line: number): void {
  const tokenizers = 1 + 3 * count(text, /]/g) + 2 * count(text, /["']\)/g);
  const marks = count(text, /[*_~^`&<\\$@]|:\/|www\./g);
  hold(TOKENIZER * tokenizers + 7 * EVENT * marks, 2 * EVENT * count(text, /\W\w|[![{]/g), line);
}

export function count(text: string, pattern: RegExp): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}
