/** Front matter between two fences: `---` for YAML, `+++` for TOML and `;;;` for JSON. */
import { ContentError } from "../errors/problem.ts";
import { readLiterals } from "../text/literals.ts";
import { copyStrings } from "../memory/copy_strings.ts";
import { markCutValues } from "./cut_values.ts";
import { type Block, checkLength, type Field, isTelling } from "./fields.ts";
import { readFlatYaml } from "./flat_yaml.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

/** Eleventy and deno_blog let `---` name a language. */
const OPENING = /^(?:--- ?(yaml|yml|toml|json|js|javascript)|(---|\+\+\+|;;;))[ \t]*\n/i;

const CLOSING: Record<string, RegExp> = {
  "---": /(?<=^|\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/,
  "+++": /(?<=^|\n)\+\+\+[ \t]*(?:\n|$)/,
  ";;;": /(?<=^|\n);;;[ \t]*(?:\n|$)/,
};

const LANGUAGES: Record<string, string> = { "---": "yaml", "+++": "toml", ";;;": "json" };

export function readFenced(text: string, firstLine: number): Block | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return;
  const [{ length: start }, named, fence = "---"] = opening;
  const rest = text.slice(start);
  const closing = CLOSING[fence].exec(rest);
  const inside = rest.slice(0, closing?.index);
  const isSure = (): boolean => named !== undefined || startsWithTellingKey(inside);
  if (!closing) {
    if (!isSure()) return;
    const message = `the front matter is never closed; put a line with ${fence} after its fields`;
    throw new ContentError(message, firstLine);
  }
  const length = start + closing.index + closing[0].length;
  if (inside.trim() === "") return { fields: [], length };
  if (!startsLikeData(inside) && !isSure()) return;
  try {
    checkLength(length, firstLine);
    const language = named?.toLowerCase() ?? LANGUAGES[fence];
    const fields = readData(copyStrings(inside), language, firstLine + 1);
    // What YAML takes for nothing but comments may be headings between two rules.
    return fields.length === 0 && inside.includes("\n\n") ? undefined : { fields, length };
  } catch (error) {
    // Paragraphs between two rules, the first of which has a colon in it.
    if (!isSure() && inside.includes("\n\n") && !hasTellingKey(inside.split("\n"))) return;
    throw error;
  }
}

function readData(source: string, language: string, line: number): Field[] {
  if (language === "toml") return readToml(source, line);
  if (language === "js" || language === "javascript") {
    const literals = readLiterals(source);
    if (literals) return readData(JSON.stringify(literals), "json", line);
    throw new ContentError("front matter in JavaScript is never run; write it as YAML", line - 1);
  }
  const flat = readFlatYaml(source, line);
  if (flat) return markCutValues(flat, source, line);
  const fields = readYaml(source, line, {
    language: language === "json" ? "JSON" : "YAML",
    allowRepeats: true,
  });
  if (fields) return markCutValues(fields, source, line);
  throw new ContentError("cannot read the front matter: write one `key: value` on each line", line);
}

function hasTellingKey(lines: string[]): boolean {
  return lines.some((line) => isTelling(/^[\s{"']*([\w-]+)["']?\s*[:=]/.exec(line)?.[1] ?? ""));
}

/** Looks at the first paragraph that is more than comments. */
function startsWithTellingKey(inside: string): boolean {
  const first = inside.search(/^[ \t]*[^\s#]/m);
  return first >= 0 && hasTellingKey(inside.slice(first).split("\n\n", 1)[0].split("\n"));
}

/** As in Pandoc, a `---` with a blank line after it is a rule. */
function startsLikeData(inside: string): boolean {
  if (/^[ \t]*\n/.test(inside)) return false;
  const line = /^[ \t]*([^\s#].*)/m.exec(inside)?.[1];
  return line === undefined ||
    /^(?:\{|\[+[\w.-]+\]+$|(?:"[^"]*"|[^\s>*-]\S*(?: \S+){0,2}) ?(?::(?:\s|$)|=))/
      .test(line.slice(0, 200));
}
