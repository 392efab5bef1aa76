/** Where a line may end, other than at a space. */
import { LineBreaker } from "linebreak";

/** Chinese and Japanese, with their punctuation. Korean has spaces. */
const WIDE =
  "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u303f\\u30fb\\u30fc\\uff01-\\uff65]";
/** A line may end beside one of these, if the rules allow it. */
const FREE = new RegExp(`${WIDE}|[\\p{Emoji_Presentation}\\u200b]`, "gu");
const WRAPPED = new RegExp(`(?<=${WIDE})\\r?\\n(?=${WIDE})`, "gu");
/** Scripts that have no spaces, but break only between words. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;
const WORDS = new Intl.Segmenter("th", { granularity: "word" });

/** A line's end in the source is a space, but not between ideographs (CSS Text 3, 4.1.3). */
export function unwrapped(text: string): string {
  return text.replace(WRAPPED, "").replace(/[\t\n\r]/g, " ");
}

/** Whether a line may end at the spaces that stop at `end`. Some write one before `。`. */
export function breaksAtSpace(text: string, end: number): boolean {
  return !/[、。，．！？：；）」』】》]/.test(text[end] ?? "");
}

/**
 * The offsets at which a line may start. Unicode Standard Annex 14 keeps `。` off the start of a
 * line and `「` off its end. It is not asked about other text, where it would cut `--flag` in two.
 */
export function breaksIn(text: string): Set<number> {
  const breaks = new Set<number>();
  const edges = new Set<number>();
  for (const { 0: { length }, index } of text.matchAll(FREE)) edges.add(index).add(index + length);
  if (edges.size) {
    for (const { position } of new LineBreaker(text)) if (edges.has(position)) breaks.add(position);
  }
  for (const { 0: phrase, index: start } of text.matchAll(UNSPACED)) {
    for (const { index } of WORDS.segment(phrase)) if (index) breaks.add(start + index);
  }
  return breaks;
}
