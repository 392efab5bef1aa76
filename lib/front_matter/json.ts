/** Hugo's JSON front matter: an object with no fence around it. */
import { ContentError } from "../errors/problem.ts";
import { type Block, checkLength, isTelling } from "./fields.ts";
import { readYaml } from "./yaml.ts";

export function readJson(text: string, firstLine: number): Block | undefined {
  if (!/^\{\s*"/.test(text)) return;
  const { end, isOurs } = scanObject(text);
  if (!isOurs) return;
  if (end === undefined) {
    const message = "the JSON front matter is never closed; put a } after its fields";
    throw new ContentError(message, firstLine);
  }
  // With more on its line, the object is the start of a sentence.
  const lineEnd = /^[ \t]*(?:\n|$)/.exec(text.slice(end));
  if (!lineEnd) return;
  checkLength(end, firstLine);
  // JSON is YAML, whose reader also knows each key's line and keeps a number as it was typed.
  const fields = readYaml(text.slice(0, end), firstLine, { language: "JSON", allowRepeats: true });
  return fields && { fields, length: end + lineEnd[0].length };
}

/** Finds where the object ends, and whether it has a key of front matter. */
function scanObject(text: string): { end?: number; isOurs: boolean } {
  let depth = 0;
  let isOurs = false;
  let opened: number | undefined;
  for (const { 0: mark, index } of text.matchAll(/\\.|"(?:[ \t]*:)?|[{}\n]/g)) {
    if (opened !== undefined) {
      if (depth === 1 && /^"\s*:/.test(mark)) isOurs ||= isTelling(text.slice(opened + 1, index));
      if (mark[0] === '"' || mark === "\n") opened = undefined;
    } else if (mark[0] === '"') opened = index;
    else if (mark === "{") depth++;
    else if (mark === "}" && --depth === 0) return { end: index + 1, isOurs };
  }
  return { isOurs };
}
