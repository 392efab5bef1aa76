/** Syntax that runs from an opening mark to a closing one, over any number of blocks. */
import { matchesAt } from "../../../syntax/matches_at.ts";
import { BLANK_LINE, type Span, spanOfMatch, startsLine, type Texts } from "./span.ts";

/** A mark closes the nearest open one of the same `name`. */
export interface Mark extends Span {
  name: string;
  opens: boolean;
}

/** A pattern's group, if it has one, is the name that both marks must have. */
const PAIRS: [open: RegExp, close: RegExp][] = [
  // TeX. `\\[2pt]` is a line break.
  [/\\\(/g, /\\\)/g],
  [/\\\[(?!-?[\d.]+[a-z]{2}\])/g, /\\\]/g],
  [/\\begin\{([\w*]+)\}/g, /\\end\{([\w*]+)\}/g],
  // Liquid, Jinja, Nunjucks and Markdoc; Zola.
  [/\{%/g, /%\}/g],
  [/\{%[-+]?\s*([\w-]+)/g, /\{%[-+]?\s*(?:end_?|\/)([\w-]+)/g],
  [/\{%-?\s*\w+\(/g, /\{%-?\s*end\b/g],
  // Hugo's shortcodes; Handlebars; Go's templates; ERB and EJS.
  [/\{\{[<%]\s*(\w[\w./-]*)/g, /\{\{[<%]\s*\/\s*(\w[\w./-]*)/g],
  [/\{\{[#^]\s*(\w+)/g, /\{\{\/\s*(\w+)/g],
  [/\{\{-?\s*(?:if|range|with|define|block)\b/g, /\{\{-?\s*end\b/g],
  [/<%/g, /%>/g],
  // kramdown's extensions.
  [/\{::\w+(?![^{}\n]*\/\})/g, /\{:\/\w*\}/g],
  // Containers; the blocks of PyMdown Extensions.
  [/:(?<=^[ \t>]*(?:[-*+] +|\d+[.)] +)?:)::+[ \t]*[^\s:]/gm, /:(?<=^[ \t>]*:)::+[ \t]*$/gm],
  [/\/(?<=^[ \t>]*\/)\/\/+ *\w/gm, /\/(?<=^[ \t>]*\/)\/\/+[ \t]*$/gm],
];

export function pairedSpans(texts: Texts): Span[] {
  const marksOf = (pattern: RegExp, opens: boolean): Mark[] =>
    [...texts.source.matchAll(pattern)]
      .map((match) => ({ ...spanOfMatch(match), name: match[1] ?? "", opens }));
  return PAIRS.flatMap(([open, close]) =>
    pairUp([...marksOf(open, true), ...marksOf(close, false)], texts)
  );
}

/**
 * Each opening mark outside code, with its `end` moved to that of its closing mark. A closing mark
 * in code counts until a better one comes, since what we take for code may be none to the dialect.
 */
export function pairUp<Kind extends Mark>(marks: Kind[], { source, prose }: Texts): Kind[] {
  const isCode = ({ start }: Mark): boolean => prose[start] !== source[start];
  const stacks = new Map<string, Kind[]>();
  const pairs: Kind[] = [];
  for (const mark of marks.toSorted((a, b) => a.start - b.start)) {
    const stack = stacks.get(mark.name) ?? [];
    stacks.set(mark.name, stack);
    if (mark.opens) {
      stack.push(mark);
      continue;
    }
    while (!isCode(mark) && stack.length && isCode(stack.at(-1)!)) stack.pop();
    const open = stack.at(-1);
    if (!open) continue;
    if (isCode(open) === isCode(mark)) stack.pop();
    if (!isCode(open)) pairs.push({ ...open, end: mark.end });
  }
  return pairs;
}

/** Anything in braces: a template's tag, a shortcode, an expression or a list of attributes. */
export function bracedSpans({ prose }: Texts): Span[] {
  const spans: Span[] = [];
  const open: { start: number; paragraph: number }[] = [];
  let paragraph = 0;
  for (const match of prose.matchAll(new RegExp(`\\\\.|[{}]|${BLANK_LINE.source}`, "g"))) {
    if (match[0] === "{") open.push({ start: match.index, paragraph });
    else if (match[0][0] === "\n") paragraph++;
    else if (match[0] === "}" && open.length) {
      const { start, paragraph: first } = open.pop()!;
      // A brace in the middle of a sentence is not closed in a later paragraph.
      const isTag = matchesAt(/\{(?:[{%#]|\/\*|[-+=~>]{2})|(?<==)/y, prose, start);
      if (first === paragraph || isTag || startsLine(prose, start)) {
        spans.push({ start, end: match.index + 1 });
      }
    }
  }
  return spans;
}
