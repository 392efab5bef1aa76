/** Finds the tags of Hugo, Zola, Liquid, Nunjucks and Vento in a text. */
import { countLines } from "../../text/lines.ts";

export type Syntax = "hugo" | "zola" | "liquid";

export interface Tag {
  /**
   * A `"statement"` is `{% name … %}` or a shortcode, and an `"output"` is `{{ value }}`. `"text"`
   * is an escaped tag or a raw block. `"broken"` is the two braces that start anything else.
   */
  kind: "statement" | "output" | "text" | "broken";
  syntax: Syntax;
  start: number;
  end: number;
  line: number;
  written: string;
  name: string;
  /** The arguments, the value with its filters, or the text. */
  body: string;
  /** Whether it may start a pair, or ends one. */
  side?: "opens" | "closes";
}

type Parts = Pick<Tag, "kind" | "syntax"> & Partial<Pick<Tag, "name" | "body" | "side">>;

/** The longest tag. It keeps the search linear where many tags are never closed. */
const REACH = 10_000;

const STRING = String.raw`"[^"]*"|'[^']*'`;
/** A space may come before Zola's arguments, which have names. `{% if (a) %}` is Liquid. */
const NAME = String.raw`([a-z_]\w*)(?:\s+(?=\(\s*(?:\)|\w+\s*=(?!=))))?`;
const CALL = String.raw`${NAME}\(((?:${STRING}|\`[^\`]*\`|[^"'\`{}])*?)\)`;
const PATH = String.raw`[a-z_][\w-]*(?:\.[\w-]+|\[[^\]\n]+\])*`;
const FILTERS = String.raw`\|(?:${STRING}|[^"'{}])*?`;

/** The first form that matches wins. */
const FORMS: [pattern: RegExp, read: (groups: string[]) => Parts][] = [
  [
    /^\{\{([<%])\s*\/\*([^]*?)\*\/\s*([>%])\}\}/,
    ([left, body, right]) => ({ kind: "text", syntax: "hugo", body: `{{${left}${body}${right}}}` }),
  ],
  [
    // A comment in a Go template has the same marks, but holds no call.
    /^(\{[{%])\/\*(\s*(?:\w+\([^]*?\)|end)\s*)\*\/([}%]\})/,
    (parts) => ({ kind: "text", syntax: "zola", body: parts.join("") }),
  ],
  [
    /^\{\{[<%]\s*(\/\s*)?([\p{L}\w]+(?:[./-]+[\p{L}\w]+)*)(?![\p{L}\w])((?:"(?:\\[^]|[^"\\])*"|`[^`]*`|(?!\{\{[<%])[^"`])*?)(\/\s*)?[>%]\}\}/u,
    ([closes, name, body, alone]) => ({
      kind: "statement",
      syntax: "hugo",
      name,
      body,
      side: closes ? "closes" : alone ? undefined : "opens",
    }),
  ],
  [
    new RegExp(String.raw`^\{\{-?\s*${CALL}\s*-?\}\}`, "i"),
    ([name, body]) => ({ kind: "statement", syntax: "zola", name, body }),
  ],
  [
    new RegExp(String.raw`^\{%-?\s*(?!(?:el|els)?if\()${CALL}\s*-?%\}`, "i"),
    ([name, body]) => ({ kind: "statement", syntax: "zola", name, body, side: "opens" }),
  ],
  [/^\{%-?\s*end\s*-?%\}/, () => ({ kind: "statement", syntax: "zola", side: "closes" })],
  [
    /^\{%-?\s*(end(?=\w+\s*-?%))?(#|[a-z_]\w*(?:-\w+)*(?!\w))((?:(?!\{%)[^])*?)-?%\}/i,
    ([closes, name, body]) => ({
      kind: "statement",
      syntax: "liquid",
      name,
      body: body.trim(),
      side: closes ? "closes" : "opens",
    }),
  ],
  [
    new RegExp(
      String.raw`^\{\{-?\s*((?:${PATH}|${STRING}|-?[\d.]+(?=\s*\|))\s*(?:${FILTERS})?)-?\}\}`,
      "i",
    ),
    ([body]) => ({ kind: "output", syntax: "liquid", body: body.trim() }),
  ],
];

/** The blocks whose content is not searched, each with its end. */
const VERBATIM: [start: RegExp, end: RegExp, isShown: boolean][] = [
  [/^\{%-?\s*raw\s*-?%\}/, /\{%-?\s*endraw\s*-?%\}/g, true],
  [/^\{%-?\s*verbatim\s*-?%\}/, /\{%-?\s*endverbatim\s*-?%\}/g, true],
  [/^\{\{-?\s*echo\s*-?\}\}/, /\{\{-?\s*\/echo\s*-?\}\}/g, true],
  [/^\{%-?\s*comment\s*-?%\}/, /\{%-?\s*endcomment\s*-?%\}/g, false],
];

/** What looks meant as a tag. `{{a, b}}` and `{%}` are more often sets or math. */
const MEANT = /^\{(?:\{[<%>]|%-?\s*[a-z]|\{-?(?:\s+\S|[.$/]\w)[^]*?\}\}|#\s[^]*?\s#\})/i;

export function hasTags(text: string): boolean {
  return /\{(?:[{%]|#\s)/.test(text);
}

/** The tags, in order. `raw` hides others only where Liquid is run. */
export function scan(text: string, runsLiquid: boolean): Tag[] {
  const tags: Tag[] = [];
  const blocks = new Set(runsLiquid ? VERBATIM : []);
  let [line, counted] = [1, 0];

  function readAt(start: number): [length: number, Parts] | undefined {
    const rest = text.slice(start, start + REACH);
    for (const block of blocks) {
      const [opening, closing, isShown] = block;
      const first = opening.exec(rest)?.[0];
      if (!first) continue;
      closing.lastIndex = start + first.length;
      const last = closing.exec(text);
      if (last) {
        const body = isShown ? text.slice(start + first.length, last.index) : "";
        return [closing.lastIndex - start, { kind: "text", syntax: "liquid", body }];
      }
      blocks.delete(block);
    }
    for (const [pattern, read] of FORMS) {
      const match = pattern.exec(rest);
      if (match) return [match[0].length, read(match.slice(1))];
    }
    const meant = MEANT.exec(rest.slice(0, 500));
    if (meant) return [2, { kind: "broken", syntax: "liquid", body: rest.split("\n", 1)[0] }];
  }

  const opener = /\{(?=[{%#])/g;
  while (opener.test(text)) {
    const start = opener.lastIndex - 1;
    const found = readAt(start);
    if (!found) continue;
    const end = opener.lastIndex = start + found[0];
    line += countLines(text.slice(counted, start));
    counted = start;
    tags.push({
      name: "",
      body: "",
      ...found[1],
      start,
      end,
      line,
      written: text.slice(start, end),
    });
  }
  return tags;
}
