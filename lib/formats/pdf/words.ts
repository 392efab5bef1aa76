/** Cuts runs into words, and those into pieces that each have one font and one direction. */
import {
  type Direction,
  levelsOf,
  mirrored,
  OBJECT,
  paragraphDirection,
  RIGHT_TO_LEFT_TEXT,
} from "./bidi.ts";
import { breaksAtSpace, breaksIn, unwrapped } from "./breaks.ts";
import type { Shaped } from "./fonts.ts";
import type { Item, Run, State } from "./items.ts";
import type { Look } from "./styles.ts";

export type Piece =
  & (
    | Shaped & { kind: "text"; look: Look }
    | Extract<Run, { kind: "image" }>
    | { kind: "anchor"; id: string; width: 0 }
  )
  & {
    /** Its embedding level, which is odd from right to left. */
    level: number;
  };

/** What stays on one line if it can. */
export type Word = Piece[];

type Inline = Exclude<Run, { kind: "break" }>;

/** Spaces or other text, in bounded lengths to measure. */
const TOKEN = / {1,40}|[^ ]{1,200}\p{M}{0,30}/gu;
const ARABIC = "(?=\\p{L})(?!\\u0621)\\p{scx=Arabic}";
/** The letters that do not join the next one (Unicode's ArabicShaping.txt, type R). */
const JOINS_BACK_ONLY = "[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699" +
  "\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5]";
const ENDS_OPEN = new RegExp(`(?!${JOINS_BACK_ONLY})${ARABIC}\\p{M}*$`, "u");
const STARTS_OPEN = new RegExp(`^${ARABIC}`, "u");
const LEFT_TO_RIGHT = "\u200e";
const JOINER = "\u200d";

function textOf(item: Item): string {
  return item.kind === "text"
    ? item.text
    : { image: OBJECT, break: " " }[item.kind as string] ?? "";
}

export function piecesOf(text: string, look: Look, level: number, { fonts }: State): Piece[] {
  return fonts.shape(text, look, level % 2 === 1)
    .map((shaped) => ({ kind: "text", look, level, ...shaped }));
}

/** The runs between each two hard breaks. */
function linesOf(items: Item[], { isSource }: State): Inline[][] {
  const lines: Inline[][] = [[]];
  for (const item of items) {
    const line = lines.at(-1)!;
    if (item.kind === "break") lines.push([]);
    else if (item.kind === "text") {
      const last = line.at(-1);
      let text = unwrapped(item.text);
      // Each run is shaped alone, so a word that turns bold halfway has to be told that it goes on.
      if (last?.kind === "text" && STARTS_OPEN.test(text) && ENDS_OPEN.test(last.text)) {
        last.text += JOINER;
        text = JOINER + text;
      }
      // As in an editor, a string and the comment after it do not change places.
      line.push({ ...item, text: isSource ? text + LEFT_TO_RIGHT : text });
    } else if (item.kind !== "strip") line.push(item);
  }
  return lines;
}

function wordsIn(line: Inline[], direction: Direction, state: State): Word[] {
  const text = line.map(textOf).join("");
  const breaks = breaksIn(text);
  const levels = levelsOf(text, direction);
  const words: Word[] = [[]];
  let at = 0;

  function add(pieces: Piece[], standsAlone: boolean): void {
    if (standsAlone) words.push(pieces, []);
    else if (breaks.has(at)) words.push(pieces);
    else words.at(-1)!.push(...pieces);
  }

  /** Adds the text up to `end`, or up to the first break or change of level before that. */
  function addText(end: number, look: Look): void {
    const level = levels?.[at] ?? 0;
    let stop = levels || breaks.size ? at + 1 : end;
    while (stop < end && !breaks.has(stop) && (levels?.[stop] ?? 0) === level) stop++;
    const part = text.slice(at, stop);
    const pieces = piecesOf(level % 2 ? mirrored(part) : part, look, level, state);
    add(pieces, part[0] === " " && breaksAtSpace(text, stop));
    at = stop;
  }

  for (const run of line) {
    const level = levels?.[Math.min(at, text.length - 1)] ?? 0;
    if (run.kind === "anchor") words.at(-1)!.push({ ...run, width: 0, level });
    else if (run.kind === "image") {
      // A formula, which alone has a depth, keeps its punctuation.
      add([{ ...run, level }], run.depth === undefined);
      at++;
    } else {
      for (const [token] of run.text.matchAll(TOKEN)) {
        const end = at + token.length;
        while (at < end) addText(end, run.look);
      }
    }
  }
  return words.filter((word) => word.length);
}

/** The words between each two hard breaks, in the order of reading. */
export function wordsOf(items: Item[], state: State): Word[][] {
  const { direction: around = "ltr", isSource } = state;
  const text = items.map(textOf).join("");
  const isPlain = isSource || (around === "ltr" && !RIGHT_TO_LEFT_TEXT.test(text));
  const direction = isPlain ? "ltr" : paragraphDirection(text, around);
  return linesOf(items, state).map((line) => wordsIn(line, direction, state));
}
