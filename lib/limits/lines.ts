/** What can be told of a line without knowing the blocks around it, and what lines cost. */

/** Each line is offered to each open quote or list. In microseconds, as in `inline_work.ts`. */
const CONTINUING = 2;
/** What each character pays of that. */
const PAID = 12;
/** A lazy line looks back over the lines of its paragraph. */
export const LAZY = 0.04;

export interface Line {
  /** How many quotes, items, notes and descriptions it could open or go on with by a marker. */
  markers: number;
  /** How many of those are `-` or `*`. */
  bullets: number;
  /** It cannot be nested deeper than this, unless it is blank or lazy. */
  depth: number;
  /** The offset after its markers and their spaces. */
  content: number;
  /** Whether no paragraph can run from the line above into this one. */
  interrupts: boolean;
}

const OTHER_MARKER = /\d{1,9}[.)](?=[ \t\n]|$)|\[\^[^\s\]]{1,999}\]:/y;
const HEADING = /#{1,6} /y;

/** Reads the line from `start` to `end`. Where it is in doubt, it assumes the costlier case. */
export function readLine(text: string, start: number, end: number): Line {
  const line = { markers: 0, bullets: 0, depth: 0, content: start, interrupts: false };
  if (text.charCodeAt(start) >= 65 && text[start] !== "[" && !text.startsWith("A>", start)) {
    return line;
  }
  // Behind four spaces or a marker that cannot interrupt a paragraph, all may be plain text.
  let certain = true, indent = 0, gap = 0, item = false, at = start;
  for (; at < end; at++) {
    const character = text[at];
    if (character === " " || character === "\t") {
      gap += character === " " ? 1 : 8;
      continue;
    }
    indent += gap;
    if (gap > 3) certain = false;
    gap = 0;
    if ("-*+:".includes(character) && (at + 1 === end || " \t".includes(text[at + 1]))) {
      if (character === "-" || character === "*") line.bullets++;
      if (character === ":") certain = false;
      item ||= certain;
    } else if (text.startsWith("A>", at)) {
      at++;
      certain = false;
    } else if (character !== ">") {
      OTHER_MARKER.lastIndex = at;
      if ((character > "9" && character !== "[") || !OTHER_MARKER.test(text)) break;
      at = OTHER_MARKER.lastIndex - 1;
      certain = false;
    }
    line.markers++;
  }
  HEADING.lastIndex = at;
  line.content = at;
  line.depth = line.markers + (indent >> 1);
  line.interrupts = at === end
    ? certain && !item
    : item || (certain && text[at] === "#" && HEADING.test(text));
  return line;
}

/** The work for a line that lies `depth` deep. */
export function lineWork(length: number, depth: number): number {
  return Math.max(0, depth * CONTINUING * (1 + depth / 50) - length * PAID);
}

/** Where the line that holds `at` ends. */
export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}
