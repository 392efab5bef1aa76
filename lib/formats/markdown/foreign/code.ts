/** Where the code is, in which no syntax counts, and where another dialect would disagree. */
import { matchesAt } from "../../../syntax/matches_at.ts";
import type { Node, Root } from "../../../tree/nodes.ts";
import { walk } from "../../../tree/walk.ts";
import { type Span, spanOf, touching } from "./span.ts";

type Code = Record<"fenced" | "indented" | "inline" | "html", Span[]>;

export function codeIn(source: string, tree: Root): Code {
  const code: Code = { fenced: [], indented: [], inline: [], html: [] };
  walk(tree as Node, (node) => {
    if (!node.position) return;
    const span = spanOf(node);
    if (node.type === "inlineCode") code.inline.push(span);
    if (node.type === "html") code.html.push(span);
    if (node.type !== "code" && node.type !== "math") return;
    if (matchesAt(/```|~~~/y, source, span.start)) code.fenced.push(span);
    else if (node.type === "code") code.indented.push(span);
  });
  return code;
}

/**
 * From the first fence that another dialect pairs differently, to the end. Past it, what we take for
 * prose may be code.
 */
export function afterMisreadFence(source: string, { fenced, html }: Code, foreign: Span[]): Span[] {
  const textOf = ({ start, end }: Span): string => source.slice(start, end);
  const hidesFence = (text: string): boolean =>
    !/^\s*<(?:!--|pre\b)/.test(text) && text.split(/^[ \t>]*(?:```|~~~)/m).length % 2 === 0;
  const isOutlasted = (span: Span): boolean =>
    touching(fenced, span).some((at) => fenced[at].start > span.start && fenced[at].end > span.end);
  const starts = [
    html.find((span) => hidesFence(textOf(span))),
    // Once Liquid has taken its tag away, this is a fence.
    fenced.find((span) => /^[ \t>]*\{%[^%\n]*%\}(?:```+|~~~+)$/m.test(textOf(span))),
    foreign.find(isOutlasted),
  ];
  return starts.flatMap((span) => span ? { start: span.start, end: source.trimEnd().length } : []);
}
