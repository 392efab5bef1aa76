import type { Syntax } from "./scan.ts";

/** By name, or by position as `"0"`, `"1"`, … */
export type Props = Record<string, string>;

/** Hugo parts arguments with spaces alone, and has no single quotes. */
const HUGO = /(?:([\p{L}\w-]+)\s*=\s*)?(?:"((?:\\[^]|[^"\\])*)"|`([^`]*)`|(\S+))/gu;
const ZOLA = /(?:(\w+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|`([^`]*)`|(\[[^\]]*\]|[^\s,]+))/g;
const LIQUID =
  /(?:([\w-]+)(?:\s*=\s*|:\s+|:(?=["'])))?(?:"((?:\\[^]|[^"\\])*)"|'((?:\\[^]|[^'\\])*)'|(\[[^\]]*\]|\{[^}]*\}|[^\s,]+(?:,[^\s,"']+)*))/g;

/** Each argument's name and value. `resolve` is asked about a word that has no quotes. */
export function readArguments<Value = string>(
  body: string,
  syntax: Syntax,
  resolve?: (word: string) => Value,
): [name: string, value: string | Value][] {
  const pattern = { hugo: HUGO, zola: ZOLA, liquid: LIQUID }[syntax];
  let position = 0;
  return Array.from(body.matchAll(pattern), ([, key, ...forms]) => {
    const name = key ?? String(position++);
    const word = forms.pop();
    if (word !== undefined) return [name, resolve ? resolve(word) : word];
    const text = forms.find((form) => form !== undefined)!;
    const hasEscapes = syntax === "liquid" || (syntax === "hugo" && forms[0] !== undefined);
    return [name, hasEscapes ? text.replace(/\\(["'])/g, "$1") : text];
  });
}
