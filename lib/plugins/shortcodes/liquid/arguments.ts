import { readArguments } from "../arguments.ts";
import type { Tag } from "../scan.ts";
import { rootOf } from "./names.ts";
import type { Scope } from "./scope.ts";

/** A tag's arguments. Jekyll lets them hold values, and Eleventy lets them be values. */
export function argumentsOf(
  tag: Tag,
  { evaluate, has }: Scope,
): { body: string; given: [string, unknown][] } {
  if (tag.syntax !== "liquid") return { ...tag, given: readArguments(tag.body, tag.syntax) };
  const body = tag.body.replace(
    /\{\{(.*?)\}\}/g,
    (whole, inner) => `${evaluate(inner) ?? whole}`,
  );
  const isInclude = tag.name.startsWith("include");
  const given = readArguments(body, "liquid", (word) => {
    if (/^(?:true|false)$/.test(word)) return word === "true";
    if (isInclude && /^-?\d+(?:\.\d+)?$/.test(word)) return Number(word);
    const isName = /^[a-z_][\w-]*(?:\.[\w-]+|\[[^\]]*\])*$/i.test(word);
    return isName && has(rootOf(word)) ? evaluate(word) ?? new Unset(word) : word;
  });
  return { body, given };
}

/** A name with no value. As a shortcode's argument it is a word, and as an include's it is nil. */
export class Unset {
  readonly word: string;
  constructor(word: string) {
    this.word = word;
  }
}

export function asText(value: unknown): string {
  if (value instanceof Unset) return value.word;
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
