import type { List } from "../tree/nodes.ts";

// deno-fmt-ignore
const NUMERALS = Object.entries({
  m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1,
});

/** What an ordered list calls an item, from 0: a number, or the letter or numeral of its `type`. */
export function ordinalOf({ start, properties }: List, index: number): string {
  const value = Number(start ?? 1) + index;
  const type = properties?.type ?? "";
  // Outside this range, browsers fall back to numbers for numerals too.
  if (!/^[ai]$/i.test(type) || !(value >= 1 && value < 4000)) return String(value);
  const name = type.toLowerCase() === "a" ? letters(value) : numeral(value);
  return type === type.toUpperCase() ? name.toUpperCase() : name;
}

/** a to z, then aa. */
function letters(value: number): string {
  if (value === 0) return "";
  return letters(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + (value - 1) % 26);
}

function numeral(value: number): string {
  const largest = NUMERALS.find(([, worth]) => worth <= value);
  return largest ? largest[0] + numeral(value - largest[1]) : "";
}
