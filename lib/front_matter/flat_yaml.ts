/** Most front matter is a few lines of plain text, which take a YAML parser five times as long. */
import type { Field } from "./fields.ts";

/** In quotes, with no escapes but those that JSON reads alike. */
const QUOTED = String.raw`"(?:[^"\\]|\\["\\])*"`;
/** What starts so is no number, and is text unless it is a keyword. */
const START = String.raw`(?:[a-z]|\d{4}-\d\d-)`;
const ITEM = String.raw`${QUOTED}|${START}[\w ./+-]*`;
const LIST = String.raw`\[(?:(?:${ITEM})(?:, ?(?:${ITEM}))*)?\]`;
const LINE = new RegExp(
  String.raw`^([a-z][\w-]*): +(?:(${LIST})|(${QUOTED}|${START}(?:[^:#]|:\d)*))$`,
  "i",
);
const ITEMS = new RegExp(ITEM, "gi");
const KEYWORD = /^(?:true|false|null)$/i;
/** What YAML refuses, or may take for a space. */
const ODD = /[^\n -~\u00A1-\u167F\u1681-\u1FFF\u2010-\u2027\u3001-\uD7FF\uFF00-\uFFFD]/;

/** The fields, if each line gives a key some text or a list of texts, and leaves no doubt. */
export function readFlatYaml(yaml: string, firstLine: number): Field[] | undefined {
  if (ODD.test(yaml)) return;
  const fields = new Map<string, Field>();
  for (const text of yaml.trimEnd().split("\n")) {
    const parts = LINE.exec(text);
    if (!parts || fields.has(parts[1]) || KEYWORD.test(parts[1])) return;
    const { 1: key, 2: list, 3: scalar } = parts;
    const items = list ? list.match(ITEMS) ?? [] : [scalar];
    if (items.some((item) => KEYWORD.test(item.trimEnd()))) return;
    const value = list ? items.map(textOf) : textOf(scalar);
    fields.set(key, { key, value, written: value, line: firstLine + fields.size, repeated: false });
  }
  return [...fields.values()];
}

function textOf(scalar: string): string {
  return scalar[0] === '"' ? JSON.parse(scalar) : scalar.trimEnd();
}
