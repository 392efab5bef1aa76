/** What stands before an item in place of a number: `b.`, `IV)` or `(@label)`. */

/** The first four are the values of `<ol type>`. */
export type Numbering = "a" | "A" | "i" | "I" | "example";

interface Label {
  numbering: Numbering;
  /** The number that it stands for. */
  value: number;
  /** An example's name, which may be empty. */
  name?: string;
}

/** More than any numeral or sensible name needs. */
export const MAX_LABEL = 100;
export const EXAMPLE = /^\(@([\p{L}\p{N}_-]*)\)$/u;

const ROMAN = /^m{0,3}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/;
const DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

/** Reads a label. `list` is the numbering so far, which settles whether `i.` or `v.` is a letter. */
export function readLabel(written: string, list?: Numbering): Label | undefined {
  const name = EXAMPLE.exec(written)?.[1];
  if (name !== undefined) return { numbering: "example", value: 1, name };
  if (!/^(?:[a-z]+|[A-Z]+)[.)]$/.test(written)) return;
  const letters = written.slice(0, -1).toLowerCase();
  const isUpper = !written.startsWith(letters);
  const isRoman = list ? list === "i" || list === "I" : letters === "i" || letters.length > 1;
  if (isRoman) {
    if (ROMAN.test(letters)) return { numbering: isUpper ? "I" : "i", value: romanValue(letters) };
  } else if (letters.length <= 2) {
    const value = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    return { numbering: isUpper ? "A" : "a", value };
  }
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => DIGITS[letter]);
  return digits.reduce((sum, digit, at) => sum + (digit < digits[at + 1] ? -digit : digit), 0);
}
