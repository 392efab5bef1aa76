/** Where a help file differs from terminal text. */
import stringWidth from "string-width";
import type { Code, Heading, NodeMap } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { alertBody, BLOCKS, INDENT, nested, verbatim } from "../text/blocks.ts";
import { oneLine } from "../text/controls.ts";
import { INLINES } from "../text/inlines.ts";
import { fill, inset, type Layout, type LayoutScope } from "../text/layout.ts";
import { wrap } from "../text/wrap.ts";
import type { HandlerTable } from "../walker.ts";
import { guard, withoutLinks } from "./guard.ts";

/** The width of a help file. Text is wrapped to one less, which leaves room for `guard`. */
export const COLUMNS = 78;

/** The end of an example. NUL marks it, as it must go back to column 1 from any margin. */
const EXAMPLE_END = "\0<";

/** Takes the margins away from the ends of examples. */
export function endExamples(body: string): string {
  return body.split("\n").map((line) => line.endsWith(EXAMPLE_END) ? "<" : line).join("\n");
}

function example(node: Code | NodeMap["math"], scope: LayoutScope): string {
  const code = verbatim(node, scope);
  return code.trim() && `>\n${code}\n${EXAMPLE_END}`;
}

/** Wraps a title, and sets `mark` at the right of its first line, or else on a line below. */
function withMark(title: string, mark: string, width: number): string {
  const lines = wrap(title, width).map(guard);
  const gap = width + 1 - stringWidth(lines[0]) - stringWidth(mark);
  if (lines.length === 1 && gap >= 2) return lines[0] + " ".repeat(gap) + mark;
  return [...lines, " ".repeat(Math.max(0, width + 1 - stringWidth(mark))) + mark].join("\n");
}

/** The list of the headings, which links to each. */
export function contents(tags: Map<Heading, string>, stem: string): string {
  if (tags.size === 0) return "";
  const open: number[] = [];
  const entries = [...tags].map(([heading, tag]) => {
    while (open.at(-1)! >= heading.depth) open.pop();
    const margin = "  ".repeat(open.push(heading.depth));
    const title = withoutLinks(oneLine(plainText(heading)));
    return withMark(title, `|${tag}|`, COLUMNS - 1 - margin.length).replace(/^/gm, margin);
  });
  const title = withMark("CONTENTS", `*${stem}-contents*`, COLUMNS - 1);
  return ["=".repeat(COLUMNS), title, "", ...entries].join("\n");
}

export function handlersFor(tags: Map<Heading, string>): HandlerTable<Layout> {
  const byId = new Map([...tags].map(([{ id }, tag]) => [`#${id}`, tag]));
  for (const [url, tag] of [...byId]) byId.set(encodeURI(url.toWellFormed()), tag);
  return {
    ...BLOCKS,
    ...INLINES,
    // A `>` in the margin would start an example, and stars would make tags.
    alert: (node, scope) => inset(scope, (inner) => alertBody(node, inner), INDENT),
    blockquote: (node, scope) => nested(node, scope, INDENT),
    emphasis: (node, scope) => `_${scope.children(node)}_`,
    strong: (node, scope) => `__${scope.children(node)}__`,
    code: example,
    math: example,
    heading(node, scope): string {
      const { width } = scope.state;
      const tag = tags.get(node);
      if (!tag) return fill(scope.children(node), scope);
      const title = withMark(scope.children(node), `*${tag}*`, width);
      return node.depth > 2 ? title : `${"=-"[node.depth - 1].repeat(width + 1)}\n${title}`;
    },
    link(node, scope): string {
      const tag = byId.get(node.url);
      return tag ? `${scope.children(node)} |${tag}|` : INLINES.link(node, scope);
    },
    root: (node, scope) => scope.children(node),
    text: ({ value }) => withoutLinks(oneLine(value)),
  };
}
