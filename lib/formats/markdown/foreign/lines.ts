/** Syntax that a pattern or an indent bounds. */
import { lineEnd } from "../../../limits/lines.ts";
import { lineStart, type Span, spanOfMatch, type Texts } from "./span.ts";

/** These match all of their syntax. */
const WHOLE = [
  // A wiki link.
  /\[\[[^[\]\n]+\]\]/g,
  // Code that a table has cut in two at its pipe, which most dialects do not.
  /`[^`\n|]*\|[^`\n]*`/g,
  // A spoiler, or a callout that folds, where no space may follow the quote mark.
  />(?<=^[ \t>]*>)(?:\?|!(?!\[))/gm,
  // A comment in Obsidian.
  /%%(?<=^[ \t>]*%%)\n[^]*?%%$/gm,
  // A list of snippet files.
  /(?<!-)-+8<-+\n(?:.+\n)+?[ \t>]*-+8<-+$/gm,
];

/** These match the start of a line, which takes in the lines that are indented below it. */
const LINE_STARTS = [
  // Admonitions, details and tabs in MkDocs, and its snippets.
  /(?:!!!|\?\?\?\+?) *[\w"]/,
  /===[!+]* +["']/,
  /-+8<-+/,
  // Directives, and their fields.
  /::+ *[\w{]/,
  /\.\. [\w-]+::/,
  /:[a-z_]+:(?:\0|$)/,
  // Abbreviations, and kramdown's end of a block.
  /\*\[[^\]\n]+\]:/,
  /\^ *$/,
];

const OPENING_LINE = new RegExp(
  `^([ \\t>]*(?:(?:[-*+:]|\\d+[.)]) +)?)(?:${LINE_STARTS.map(({ source }) => source).join("|")})`,
  "gm",
);

export function lineSpans({ source, prose }: Texts): Span[] {
  const spans = WHOLE.flatMap((pattern) => [...prose.matchAll(pattern)].map(spanOfMatch));
  let end = 0;
  for (const { index, 1: prefix } of prose.matchAll(OPENING_LINE)) {
    if (index < end) continue;
    const start = index + prefix.length;
    end = endOfIndented(source, start);
    spans.push({ start, end });
  }
  return spans;
}

/** The end of the last line that is indented past `start`, with none between that is not. */
function endOfIndented(source: string, start: number): number {
  const widthOf = (indent: string): number => indent.replaceAll("\t", "    ").length;
  const prefix = source.slice(lineStart(source, start), start);
  const indentOf = new RegExp(`^(?:[ \\t]*>){0,${prefix.split(">").length - 1}}[ \\t]*`);
  let end = lineEnd(source, start);
  for (let at = end; at < source.length;) {
    const line = source.slice(at + 1, at = lineEnd(source, at + 1));
    const [indent] = indentOf.exec(line)!;
    if (indent === line) continue;
    if (widthOf(indent) <= widthOf(prefix)) break;
    end = at;
  }
  return end;
}
