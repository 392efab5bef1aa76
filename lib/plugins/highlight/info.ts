/** Reads the words after a code fence. */
import type { Code } from "../../tree/nodes.ts";

/** The first and last of some lines, counted from 1. */
export type LineRange = [first: number, last: number];

type Words = Pick<Code, "lang" | "meta">;

interface Info extends Words {
  /** In lower case, and without flags such as rustdoc's `,ignore`. */
  language: string;
  marks: LineRange[];
}

const MARKS = /\{([\d\s,-]+)\}/;

/** R Markdown's `{r, echo=FALSE}`, Quarto's `{python}`, and Pandoc's `{#id .python}`. */
const BRACED = /^\{\{?\s*(?:#\S+\s+)?[.=]?([a-z][\w+#-]*)(?=[\s,}])[\s,]*([^}]*)\}\}?\s*/i;

/** MyST names a directive in the braces, and the language after them. */
const DIRECTIVE = /^\{(?:code|code-block|code-cell|sourcecode)\}\s+(\S+)\s*/;

export function readInfo(words: Words): Info {
  const whole = [words.lang, words.meta].filter(Boolean).join(" ");
  const [start, lang, options] = DIRECTIVE.exec(whole) ?? BRACED.exec(whole) ?? [];
  if (!start) return readWords(words);
  const meta = [options?.trim(), whole.slice(start.length)].filter(Boolean).join(" ");
  return readWords({ lang, meta: meta || null });
}

/** Marks that touch the language, as in `ts{1,3}`, move from `lang` to `meta`. */
function readWords({ lang, meta }: Words): Info {
  const whole = [lang, meta].filter(Boolean).join(" ");
  const unquoted = whole.replace(/"[^"]*"/g, (quoted) => " ".repeat(quoted.length));
  const found = MARKS.exec(unquoted);
  const touches = found && lang && found.index < lang.length;
  return {
    language: (lang ?? "").split(/[,{:]/, 1)[0].toLowerCase(),
    marks: found ? found[1].split(",").flatMap(readRange) : [],
    lang: touches ? lang.slice(0, found.index) || null : lang,
    meta: touches ? whole.slice(found.index) : meta,
  };
}

function readRange(written: string): LineRange[] {
  const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(written.trim()) ?? [];
  return first ? [[Math.min(+first, +last), Math.max(+first, +last)]] : [];
}
