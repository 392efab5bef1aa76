/** In YAML, a space and `#` start a comment, which few expect in `title: Notes #4`. */
import { type Field, keyOf } from "./fields.ts";

/** The fields that hold words for readers. In others, `#` more likely does start a comment. */
const WORDS = /^(?:(?:sub)?title|summary|description|excerpt|snippet|abstract|authors?|tags?)$/;

/** A comment has a space and a word after its `#`. A number, a hashtag or a channel has not. */
const CUT = /^(?![ \t]*["'|>[{])(?:.*?[ \t])??(#(?:[^\s#]| \d).*)/;

/** Marks the fields whose unquoted text loses its end. `yaml` starts on `firstLine` of its file. */
export function markCutValues(fields: Field[], yaml: string, firstLine: number): Field[] {
  if (!yaml.includes("#")) return fields;
  const lines = yaml.split("\n");
  return fields.map((field) => {
    if (!WORDS.test(keyOf(field.key))) return field;
    const at = field.line - firstLine;
    const values = [lines[at].slice(lines[at].indexOf(":") + 1)];
    for (let next = at + 1; /^(?:\s+[^\s#]|- )/.test(lines[next] ?? ""); next++) {
      values.push(lines[next].replace(/^\s*- /, " "));
    }
    for (const [index, value] of values.entries()) {
      if (/^\s*["'|>]/.test(value) && !Array.isArray(field.value)) break;
      const text = CUT.exec(value)?.[1];
      const isFirstMark = text && !/(?:^|\s)#/.test(value.slice(0, -text.length));
      const isLost = isFirstMark && !JSON.stringify(field.value).includes(text);
      if (isLost) return { ...field, cut: { text: text.trim(), line: field.line + index } };
    }
    return field;
  });
}
