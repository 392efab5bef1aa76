/**
 * Estimates, from above, what micromark spends on the inline marks of one block. The weights are
 * microseconds, fitted to `tests/bench/limits.ts`.
 *
 * @module
 */
import { codeAt } from "../text/code_at.ts";

/** A link or image resolves the marks in it again, at each level. */
const RESOLVING = 1;
/** A `*`, `_`, `~` or `^` looks back for its partner, past each other mark. */
const PAIRING = 0.03;
/** A `]` looks back for its `[`, past each character. */
const LOOK_BACK = 0.01;
/** An opener that is never closed reads each character to the end of the block. */
const LOOK_AHEAD = 0.06;
/** Joining the text between two marks or line ends moves all the tokens after it. */
const JOINING = 0.0004;
/** Nested brackets, the costliest text, stay below this for each pair of characters. */
const WORST = 0.4;

const [PLAIN, SIMPLE, LINE_END, DELIMITER, BRACKET, BACKTICK, ANGLE, DOLLAR, DOT] = Array(9).keys();

const LEFT_BRACKET = 91;
const CARET = 94;

const KINDS = new Uint8Array(128);
for (
  const [characters, kind] of [
    ["[!&\\{@", SIMPLE],
    ["\n", LINE_END],
    ["*_~^", DELIMITER],
    ["]", BRACKET],
    ["`", BACKTICK],
    ["<", ANGLE],
    ["$", DOLLAR],
    [".:", DOT],
  ] as const
) for (const character of characters) KINDS[character.charCodeAt(0)] = kind;

/** The end of a link that is closed at once, and so reads no further. */
const PLAIN_TARGET = /\]\([^\s()<\\]*(?: "[^"\\\n]*")?\)/y;
const WORD = /[^ \t\n]*/y;
/** What GFM leaves off the end of a bare URL. Each one reads ahead to see if the URL ends there. */
const TRAILING = /[!"&')*,.:;?\]_~]/g;
/** In a shorter URL, the reading ahead is within the allowance. */
const LONG_URL = 80;

/** The most that any text of this length can cost. It takes no reading. */
export function worstInlineWork(length: number): number {
  return length * length * WORST;
}

/** The work for the text from `start` to `end`, if it is all one paragraph. */
export function inlineWork(text: string, start: number, end: number, math: boolean): number {
  let marks = 0, lines = 0, delimiters = 0, brackets = 0, openers = 0, urls = 0, urlEnd = 0;
  let enclosed = 0;
  const opened: number[] = [];
  let fences: Set<number> | undefined;
  for (let at = nextMark(text, start, end); at < end; at = nextMark(text, at + 1, end)) {
    const code = codeAt(text, at);
    const kind = KINDS[code];
    if (kind === LINE_END) lines++;
    else if (kind === DOT) {
      if (at < urlEnd || !startsUrl(text, at)) continue;
      WORD.lastIndex = at;
      WORD.test(text);
      urlEnd = Math.min(WORD.lastIndex, end);
      if (urlEnd - at > LONG_URL) urls += urlWork(text.slice(at, urlEnd));
    } else {
      marks++;
      if (kind === DELIMITER) {
        // A long run nests, and each level is resolved again.
        delimiters += text.charCodeAt(at - 1) === code && text.charCodeAt(at - 2) === code ? 4 : 1;
        if (code === CARET && text[at + 1] === "[") openers++;
      } else if (code === LEFT_BRACKET) opened.push(marks);
      else if (kind === BRACKET) {
        brackets++;
        enclosed += marks - 1 - (opened.pop() ?? marks - 1);
        PLAIN_TARGET.lastIndex = at;
        if (text[at + 1] === "(" && !PLAIN_TARGET.test(text)) openers++;
      } else if (kind === BACKTICK) {
        const first = at;
        while (text[at + 1] === "`") at++;
        // Only the last run of each length can go unclosed, unless an escape shortens it.
        if (text[first - 1] === "\\") openers++;
        else (fences ??= new Set()).add(at - first);
      } else if (kind === ANGLE) {
        if (text[at + 1] === "!" || text[at + 1] === "?") openers++;
      } else if (kind === DOLLAR && math) openers++;
    }
  }
  openers += fences?.size ?? 0;
  const tokens = marks + lines;
  // A mark makes several times the tokens that a line end does.
  const joins = 4 * marks + lines;
  return enclosed * RESOLVING + delimiters * tokens * PAIRING + urls +
    (end - start) * (brackets * LOOK_BACK + openers * LOOK_AHEAD + joins * JOINING);
}

function nextMark(text: string, at: number, end: number): number {
  for (; at < end; at++) {
    const code = codeAt(text, at);
    if (code < 128 && KINDS[code] !== PLAIN) break;
  }
  return at;
}

/** Whether this is the colon of `://` or the dot of `www.`. */
function startsUrl(text: string, at: number): boolean {
  if (text[at] === ":") return text[at + 1] === "/";
  return (text[at - 1] === "w" || text[at - 1] === "W") && /^www$/i.test(text.slice(at - 3, at));
}

function urlWork(url: string): number {
  return (url.length - url.replace(TRAILING, "").length) * url.length * LOOK_AHEAD / 2;
}
