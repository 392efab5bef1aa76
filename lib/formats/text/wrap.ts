/** Wrapping by the columns that text takes on a terminal. */
import stringWidth from "string-width";
import { sealLines, STYLE_CODE } from "./color.ts";

/** Scripts that have no spaces, and emoji: a line may end on either side of these (UAX #14). */
const IDEOGRAPH = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{Emoji_Presentation}、-〃〈-】！-｠]/u;
const NEVER_STARTS = /^[\p{Pe}\p{Pf}\p{Po}\p{Lm}_~`ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NEVER_ENDS = /^[\p{Ps}\p{Pi}*_`]/u;

const segmenter = new Intl.Segmenter();
/** The segmenter's time grows with the square of the length that it is given. */
const SEGMENT_LENGTH = 512;

function graphemes(value: string): string[] {
  const found: string[] = [];
  for (let at = 0; at < value.length;) {
    const end = at + SEGMENT_LENGTH +
      (value.codePointAt(at + SEGMENT_LENGTH - 1)! > 0xffff ? 1 : 0);
    const part = Array.from(segmenter.segment(value.slice(at, end)), ({ segment }) => segment);
    if (end < value.length && part.length > 1) part.pop();
    found.push(...part);
    at += part.join("").length;
  }
  return found;
}

/** Cuts a word between those graphemes where `mayCut` says so. Style codes stay whole. */
function cut(word: string, mayCut: (before: string, after: string) => boolean): string[] {
  const pieces = [""];
  let before = "";
  word.split(STYLE_CODE).forEach((part, index) => {
    if (index % 2) return pieces[pieces.length - 1] += part;
    for (const after of graphemes(part)) {
      if (before && mayCut(before, after)) pieces.push("");
      pieces[pieces.length - 1] += after;
      before = after;
    }
  });
  return pieces;
}

/** A URL at a point where ideographs would be part of it, as after `/wiki/`. */
const OPEN_URL = /:\/\/[!-~]*[/=#_-](?:\p{Lo}[\p{L}!-~]*)?$/u;

/** The parts of a word that a line does not end within. */
function piecesOf(word: string, width: number): string[] {
  if (!IDEOGRAPH.test(word)) return [word];
  const mayCut = (before: string, after: string): boolean =>
    IDEOGRAPH.test(before + after) && !NEVER_ENDS.test(before) && !NEVER_STARTS.test(after);
  const pieces: string[] = [];
  for (const piece of cut(word, mayCut)) {
    const last = pieces.at(-1) ?? "";
    const goesOn = last.includes("://") && stringWidth(last + piece) <= width &&
      OPEN_URL.test(last);
    pieces.push(goesOn ? pieces.pop() + piece : piece);
  }
  return pieces;
}

/**
 * Breaks text into lines of at most `width` columns. A longer word stays whole, so that a URL can
 * still be copied, unless `cutWords` lets it be cut after its punctuation.
 */
export function wrap(value: string, width: number, cutWords = false): string[] {
  const lines: string[] = [];
  for (const source of value.split("\n")) {
    let line = "";
    let used = 0;
    const add = (gap: string, piece: string, size: number): void => {
      if (used > 0 && size > 0 && used + gap.length + size > width) {
        lines.push(line);
        [line, used] = ["", 0];
      }
      if (used === 0) gap = "";
      line += gap + piece;
      used += gap.length + size;
    };
    for (let [, gap, word] of source.matchAll(/(?<! )( *)([^ ]+)/g)) {
      for (const piece of piecesOf(word, width)) {
        const isCut = cutWords && stringWidth(piece) > width;
        // A word that must be cut starts a line, so that it is cut as seldom as can be.
        if (isCut) gap = " ".repeat(width);
        for (
          const part of isCut ? cut(piece, (before) => /^[\p{P}\p{S}]/u.test(before)) : [piece]
        ) {
          add(gap, part, stringWidth(part));
          gap = "";
        }
      }
    }
    lines.push(line);
  }
  return sealLines(lines);
}

/** The width of the widest line. */
export function widest(lines: string[]): number {
  return lines.reduce((most, line) => Math.max(most, stringWidth(line)), 0);
}

/** Puts `first` before the first line, and `later` before the others. */
export function hang(value: string, first: string, later: string = first): string {
  return value.split("\n").map((line, index) => {
    const margin = index === 0 ? first : later;
    return line ? margin + line : margin.trimEnd();
  }).join("\n");
}

/** Turns tabs into spaces, as a margin would move the tab stops. */
export function expandTabs(line: string, size = 4): string {
  let used = 0;
  return line.split("\t").map((part, index) => {
    const gap = index === 0 ? 0 : size - used % size;
    used += gap + stringWidth(part);
    return " ".repeat(gap) + part;
  }).join("");
}
