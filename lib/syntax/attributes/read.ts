import type { Properties } from "../../tree/nodes.ts";

/** A name, in the letter case in which it was written, and its value. */
export type Attribute = [name: string, value: string];

const SHORTHAND = /([#.])([\p{L}\p{N}_-][^\s{}"'\\]*)/uy;
const PAIR = /([a-z][\w:.-]*)=(?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^'\\]*(?:\\.[^'\\]*)*)')/iy;
const ESCAPE = /\\([!-/:-@[-`{-~])/g;

/** Reads `{#id .class key="value"}`. Gives nothing unless that is the whole of the line. */
export function readAttributes(line: string): Attribute[] | undefined {
  const braces = line.trim();
  if (!braces.startsWith("{") || !braces.endsWith("}")) return;
  const found: Attribute[] = [];
  let rest = braces.slice(1, -1).trim();
  do {
    SHORTHAND.lastIndex = PAIR.lastIndex = 0;
    const short = SHORTHAND.exec(rest);
    const match = short ?? PAIR.exec(rest);
    if (!match) return;
    if (short) found.push([short[1] === "#" ? "id" : "class", short[2]]);
    else found.push([match[1], (match[2] ?? match[3]).replace(ESCAPE, "$1")]);
    rest = rest.slice(match[0].length);
    if (/^\S/.test(rest)) return;
    rest = rest.trimStart();
  } while (rest);
  return found;
}

/** Attributes by their HTML names. Classes add up; of any other name, the last value counts. */
export function toProperties(attributes: Attribute[]): Properties {
  const properties: Properties = {};
  for (const [written, value] of attributes) {
    const name = written.toLowerCase();
    properties[name] = name === "class" && properties.class
      ? `${properties.class} ${value}`
      : value;
  }
  return properties;
}
