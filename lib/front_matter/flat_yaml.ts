/** Most front matter is a few lines of plain text, which take a YAML parser five times as long. */
import type { Field } from "./fields.ts";

/** A word or a date that is text in any context, as long as it is no keyword. */
const WORD = String.raw`(?:[a-z]|\d{4}-\d\d-\d\d)[\w ./+-]*`;
const ITEM = String.raw`"[^"\\]*"|${WORD}`;
const LINE = new RegExp(
  String.raw`^([a-z][\w-]*): +(?:"([^"\\]*)"|\[((?:(?:${ITEM})(?:, (?:${ITEM}))*)?)\]|((?:[a-z]|\d{4}-\d\d-)(?:[^:#]|:\d)*))$`,
  "i",
);
const ITEMS = /"([^"]*)"|([^ ,][^,]*)/g;
const KEYWORD = /^(?:true|false|null)$/i;
/** What YAML refuses, or may not take for a letter. */
const ODD = /[^\n -~\u00A1-\u2027\u2030-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD]/;

/** The fields, if each line gives a key some text or a list of texts, and leaves no doubt. */
export function readFlatYaml(yaml: string, firstLine: number): Field[] | undefined {
  if (ODD.test(yaml)) return;
  const fields = new Map<string, Field>();
  for (const text of yaml.trimEnd().split("\n")) {
    const parts = LINE.exec(text);
    if (!parts || fields.has(parts[1]) || KEYWORD.test(parts[1])) return;
    const key = parts[1];
    const value = parts[3] === undefined ? parts[2] ?? plain(parts[4]) : itemsIn(parts[3]);
    if (value === undefined) return;
    fields.set(key, { key, value, written: value, line: firstLine + fields.size, repeated: false });
  }
  return [...fields.values()];
}

function itemsIn(list: string): string[] | undefined {
  const items: string[] = [];
  ITEMS.lastIndex = 0;
  for (let parts; (parts = ITEMS.exec(list));) {
    const item = parts[1] ?? plain(parts[2]);
    if (item === undefined) return;
    items.push(item);
  }
  return items;
}

function plain(written: string): string | undefined {
  const text = written.replace(/(?<! ) +$/, "");
  return KEYWORD.test(text) ? undefined : text;
}
