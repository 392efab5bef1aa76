/** The order of text that runs in both directions (Unicode Standard Annex 9). */
import bidiModule from "bidi-js";
import type { Bidi } from "bidi-js";

export type Direction = "ltr" | "rtl";

/** The blocks of right-to-left scripts, and the controls that start such text. */
export const RIGHT_TO_LEFT_TEXT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202b\u202e\u2067\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
export const RIGHT_TO_LEFT_LETTER = new RegExp(
  `(?=[\\p{L}\\u200f])${RIGHT_TO_LEFT_TEXT.source}`,
  "u",
);

/** What stands between these two is ordered by itself, and has no say in the order around it. */
export const ISOLATE = ["\u2068", "\u2069"];
/** Stands for a picture. */
export const OBJECT = "\ufffc";

let loaded: Bidi | undefined;
// The package's types are an ES module's, but Node loads it as CommonJS.
const bidi = (): Bidi => loaded ??= (bidiModule as unknown as () => Bidi)();

/** The direction of each word that has letters. */
export function directionsIn(text: string): Direction[] {
  return text.replace(/\u2068[^\u2068\u2069]*\u2069/g, " ").split(/\s+/).flatMap((word) =>
    RIGHT_TO_LEFT_LETTER.test(word) ? "rtl" : /[\p{L}\u200e]/u.test(word) ? "ltr" : []
  );
}

/** The direction of most words. Right-to-left prose is full of Latin names, so it needs fewer. */
export function mainDirection(words: Direction[], around: Direction): Direction {
  if (words.length === 0) return around;
  const share = words.filter((word) => word === "rtl").length / words.length;
  return share > (around === "rtl" ? 1 / 3 : 1 / 2) ? "rtl" : "ltr";
}

/** The Annex goes by the first letter alone, and so misreads an Arabic sentence about "HTML". */
export function paragraphDirection(text: string, around: Direction): Direction {
  const words = directionsIn(text);
  return words[0] === "rtl" ? "rtl" : mainDirection(words, around);
}

/** The embedding level of each code unit, which is odd from right to left. None if all are 0. */
export function levelsOf(text: string, direction: Direction): Uint8Array | undefined {
  if (direction === "ltr" && !RIGHT_TO_LEFT_TEXT.test(text)) return undefined;
  // bidi-js reads code units, and would take each half of an emoji for a Latin letter.
  const narrow = text.replace(/[^\0-\uffff]/gu, (character) => {
    const type = bidi().getBidiCharTypeName(character);
    return (type === "L" ? "a" : type === "R" || type === "AL" ? "\u05d0" : OBJECT).repeat(2);
  });
  return bidi().getEmbeddingLevels(narrow, direction).levels;
}

/** Turns brackets and the like round, for text that runs from right to left (rule L4). */
export function mirrored(text: string): string {
  return text.replace(/\p{Bidi_Mirrored}/gu, (it) => bidi().getMirroredCharacter(it) ?? it);
}

/** The pieces of one line, from left to right (rule L2). */
export function reordered<Piece extends { level: number }>(pieces: Piece[], level = 0): Piece[] {
  const groups: Piece[][] = [];
  for (const piece of pieces) {
    const last = groups.at(-1);
    if (last && last[0].level > level && piece.level > level) last.push(piece);
    else groups.push([piece]);
  }
  if (level % 2) groups.reverse();
  return groups.flatMap((group) => group[0].level > level ? reordered(group, level + 1) : group);
}
