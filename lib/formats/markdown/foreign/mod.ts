/**
 * Finds what looks like another dialect's syntax. Our parser cannot vouch for it, so the formatter
 * may not change a byte of it. No tree shows it, hence the patterns; they lean to finding too much,
 * which costs no more than a block left as it was written.
 */
import { lineEnd } from "../../../limits/lines.ts";
import { matchesAt } from "../../../syntax/matches_at.ts";
import type { Root } from "../../../tree/nodes.ts";
import { afterMisreadFence, codeIn } from "./code.ts";
import { dollarSpans } from "./dollars.ts";
import { layoutSpans } from "./layout.ts";
import { lineSpans } from "./lines.ts";
import { mdxSpans } from "./mdx.ts";
import { bracedSpans, pairedSpans } from "./pairs.ts";
import { blotted, endsLine, lineStart, merged, type Span, startsLine } from "./span.ts";

/** The spans of `source`, which `tree` was parsed from, in order and apart. */
export function foreignSpans(source: string, tree: Root): Span[] {
  const code = codeIn(source, tree);
  const { fenced, indented, inline } = code;
  const texts = { source, prose: blotted(source, [...fenced, ...inline]) };
  const braced = bracedSpans(texts);
  const marked = [
    ...braced,
    ...pairedSpans(texts),
    ...dollarSpans(texts),
    ...lineSpans(texts),
    ...mdxSpans(texts, braced, indented),
    // A directive in MyST, or a cell in Quarto.
    ...fenced.filter(({ start }) => matchesAt(/[`~]+ *\{/y, source, start)),
  ];
  const spans = merged([...marked, ...layoutSpans(tree, { source, isForeign: marked.length > 0 })]);
  return merged([...spans, ...afterMisreadFence(source, code, spans)]);
}

/**
 * A span with all that decides its meaning. One that has its lines to itself takes in their indent,
 * and reaches to any line that stands right above or below: `{: .note}` belongs to what it touches.
 */
export function withContext(source: string, span: Span): Span & { text: string } {
  if (!startsLine(source, span.start) || !endsLine(source, span.end)) {
    return { ...span, text: source.slice(span.start, span.end) };
  }
  const [start, end] = [lineStart(source, span.start), lineEnd(source, span.end)];
  const above = start && lineStart(source, start - 1);
  const below = lineEnd(source, end + 1);
  const [isAbove, isBelow] = [source.slice(above, start), source.slice(end, below)]
    .map((line) => /[^\s>]/.test(line));
  return {
    start: isAbove ? above : start,
    end: isBelow ? below : end,
    text: `${isAbove ? "\n" : ""}${source.slice(start, end)}${isBelow ? "\n" : ""}`,
  };
}
