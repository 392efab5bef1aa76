/** Finds the half-written inline syntax at the end of a paragraph, a heading or a cell. */

/** The start of a tag or a comment. In `i<n and so on`, the second bare word shows it to be prose. */
export const HALF_TAG =
  /<(?:!-?|!--(?![^]*-->)[^]*|\/?(?:[a-z][^\s<>]*(?:\s[\w-]*|\s[^<>=]*=[^<>]*)?)?)$/i;

/** The start of an escape, an entity, an id, a note, an alert, an image or a run of marks. */
const HALF_MARK =
  /(?:\\|&#?\w*|\{(?:#[^\s}]*)?|\[\^[^\s[\]]*\]?|\^\[[^[\]]*|\[!\w*\]?\s*|(?<!\S)!|[*_~]+)$/;

/** A link or an image, with its words in group 1. `a[0` is an index until `](` follows. */
const HALF_LINK = /(?:!|(?<!\w(?!.*\]\()))\[((?:[^[\]]|\[[^[\]]*\])*)(?:\](?:\([^]*|\[[^\]]*)?)?$/;

/**
 * What has no marks inside it: code, which is open if it has group 2; an escape; a tag; the target
 * of a link; a bare address; and underscores within a word.
 */
const OPAQUE =
  /(`+)(?:[^]*?[^`]\1(?!`)|([^]*))|\\[^]|<[a-z/!][^<>]*>|(?<=\])(?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])|:\/\/[^\s*`[\]<]*[a-z\d]|(?<=[\p{L}\d])_+(?=[\p{L}\d])/gu;

/** A stand-in that has no marks and keeps all offsets. */
export function mask(text: string): string {
  return "%".repeat(text.length);
}

/**
 * One step of mending: either where to cut, and the length of the words to keep if a link starts
 * there; or the marks that close what is open.
 */
export function mendInline(text: string, tildes?: boolean): [cut: number, words?: number] | string {
  let ticks = "";
  const plain = text.replace(OPAQUE, (all, opener, open) => {
    if (open !== undefined) ticks = opener;
    return mask(all);
  });
  const half = ticks ? /`+\s*$/.exec(text) : HALF_TAG.exec(plain) ?? HALF_MARK.exec(plain);
  if (half) return [half.index];
  const link = HALF_LINK.exec(plain);
  if (link) return link[0][0] === "!" ? [link.index] : [link.index, link[1].length];

  let closers = "";
  for (const { 0: run, index } of plain.matchAll(tildes ? /\*+|_+|~~+/g : /\*+|_+/g)) {
    const before = plain[index - 1] ?? " ";
    const after = plain[index + run.length];
    const opens = /[^\s.,;:)]/.test(after);
    if (closers.includes(run[0]) && !(opens ? /[\s(["]/ : /\s/).test(before)) {
      for (const mark of run) closers = closers.replace(mark, "");
    } else if (opens && (/[^a-z\d]/i.test(before) || run[1] && /\D/.test(after))) {
      // Neither `2*3` nor `x**2` is emphasis.
      closers = run + closers;
    }
  }
  return ticks + closers;
}
