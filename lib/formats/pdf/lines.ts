/** Breaks runs into lines. */
import { reordered } from "./bidi.ts";
import { graphemesOf } from "./fonts.ts";
import { fill, type Item, type Mark, type State, type Strip, strip } from "./items.ts";
import type { Look } from "./styles.ts";
import { type Piece, piecesOf, type Word, wordsOf } from "./words.ts";

type Align = "left" | "center" | "right";

/** Allows for rounding, as a table's column is just as wide as its text. */
const SLACK = 0.01;

const isSpace = (piece: Piece): boolean => piece.kind === "text" && piece.text[0] === " ";
/** Unlike a formula, it may shrink as far as need be. */
const isPicture = (piece: Piece): boolean => piece.kind === "image" && piece.depth === undefined;
const widthOf = (pieces: Piece[]): number => pieces.reduce((sum, { width }) => sum + width, 0);

/** The width of the longest word, and of the longest line if none is wrapped. */
export function measure(items: Item[], state: State): { least: number; most: number } {
  let least = 0;
  let most = 0;
  for (const words of wordsOf(items, state)) {
    most = Math.max(most, widthOf(words.flat()));
    for (const word of words) least = Math.max(least, isPicture(word[0]) ? 0 : widthOf(word));
  }
  return { least, most };
}

/** Cuts a word that is wider than a line: after punctuation, as in a URL, or else anywhere. */
function cut(word: Word, state: State): Word[] {
  if (widthOf(word) <= state.width + SLACK) return [word];
  return word.flatMap((piece): Word[] => {
    if (piece.kind === "anchor") return [[piece]];
    if (piece.kind === "image") {
      const { width, height, depth = 0 } = piece;
      const scale = Math.min(1, state.width / width);
      return [[{ ...piece, width: width * scale, height: height * scale, depth: depth * scale }]];
    }
    const shape = (text: string): Word => piecesOf(text, piece.look, piece.level, state);
    return piece.text.split(/(?<=[-/_.,:;?&=])/).flatMap((part) => {
      const whole = shape(part);
      return widthOf(whole) <= state.width ? [whole] : graphemesOf(part).map(shape);
    });
  });
}

/** Sets runs in the width that `state` has, by default from the side where its text starts. */
export function setLines(items: Item[], state: State, align?: Align): Strip[] {
  align ??= state.direction === "rtl" ? "right" : "left";
  const lines: Piece[][] = [];
  for (const words of wordsOf(items, state)) {
    lines.push([]);
    let used = 0;
    for (const word of words.flatMap((word) => cut(word, state))) {
      const width = widthOf(word);
      if (used > 0 && used + width > state.width + SLACK && !word.every(isSpace)) {
        // An indent that leaves no room for the first word is given up.
        if (lines.at(-1)!.every(isSpace)) lines.pop();
        lines.push([]);
        used = 0;
      }
      lines.at(-1)!.push(...word);
      used += width;
    }
  }
  return lines.map((line, index) => ({
    ...setLine(line.slice(0, line.findLastIndex((piece) => !isSpace(piece)) + 1), state, align),
    // Neither the first line nor the last is left alone on a page.
    keep: lines.length > 1 && (index === 0 || index === lines.length - 2),
  }));
}

/** Joins neighbours that look the same, so that each is drawn, and linked, once. */
function merge(pieces: Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (
      last?.kind === "text" && piece.kind === "text" && last.look === piece.look &&
      last.face === piece.face && last.lacking === piece.lacking && last.level === piece.level
    ) {
      last.text += piece.text;
      last.width += piece.width;
    } else merged.push({ ...piece });
  }
  return merged;
}

/** The room that text needs above and below its baseline. */
function reachOf({ size, lineHeight }: Look): [number, number] {
  return [size * (lineHeight / 2 + 0.35), size * (lineHeight / 2 - 0.35)];
}

function setLine(line: Piece[], state: State, align: Align): Strip {
  const pieces = reordered(merge(line));
  let [above, below] = reachOf(state.look);
  for (const piece of pieces) {
    if (piece.kind === "anchor") continue;
    const [up, down] = piece.kind === "text"
      ? reachOf(piece.look)
      : [piece.height - (piece.depth ?? 0), piece.depth ?? 0];
    above = Math.max(above, up);
    below = Math.max(below, down);
  }
  const marks: Mark[] = [];
  let x = state.left + (state.width - widthOf(pieces)) * { left: 0, center: 0.5, right: 1 }[align];
  for (const piece of pieces) {
    marks.push(...marksOf(piece, x, above));
    x += piece.width;
  }
  return { ...strip(above + below, marks), baseline: above };
}

function marksOf(piece: Piece, x: number, baseline: number): Mark[] {
  if (piece.kind === "anchor") return [piece];
  const { width, look: { url, size, rise, color, struck, fill: back } } = piece;
  const y = baseline - rise;
  const area = piece.kind === "image"
    ? { x, y: baseline - piece.height + (piece.depth ?? 0), width, height: piece.height }
    : { x, y: y - size * 0.92, width, height: size * 1.2 };
  const marks: Mark[] = url ? [{ kind: "link", url, ...area }] : [];
  if (piece.kind === "image") return [...marks, { kind: "image", image: piece.image, ...area }];
  if (back) marks.push(fill(x - 0.75, area.y, width + 1.5, area.height, back));
  marks.push({ ...piece, x, y });
  if (struck) marks.push(fill(x, y - size * 0.31, width, size / 16, color));
  return marks;
}
