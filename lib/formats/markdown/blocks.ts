/** The blocks that GFM lacks. */
import { SUMMARY_LINE } from "../../syntax/summary_lines.ts";
import type { Definition, Node, Parent, TitleBlock } from "../../tree/nodes.ts";
import { idAfter } from "./attributes.ts";
import { blocksIn, type Context, type Handles, verbatim } from "./types.ts";

export function blockHandlers({ stock, switches }: Context): Handles {
  return {
    root: (node, _, state, info) => blocksIn(node, state, info),
    alert(node, ...rest) {
      const quote = stock.blockquote({ ...node, type: "blockquote" }, ...rest);
      // Only these can stand right below the marker without taking it in, or joining it.
      const [first] = node.children;
      const isPlain = ["paragraph", "code"].includes(first?.type) && !first.properties;
      return `> [!${node.kind.toUpperCase()}]\n${isPlain ? "" : ">\n"}${quote}`;
    },
    comment: ({ value }) => value === SUMMARY_LINE ? value : `<!--${value}-->`,
    defList: (node, _, state, info) => blocksIn(node, state, info),
    defListTerm: (node, ...rest) => stock.paragraph(node, ...rest),
    defListDescription: (node, _, state, info) =>
      state.indentLines(
        blocksIn({ ...node, spread: Boolean(node.spread) }, state, info),
        (line, index, isBlank) => index === 0 ? `: ${line}` : isBlank ? line : `  ${line}`,
      ),
    heading(node, ...rest) {
      const id = idAfter(node, switches);
      const suffix = id ? [verbatim(`${node.children.length ? " " : ""}{#${id}}`)] : [];
      return stock.heading({ ...node, children: [...node.children, ...suffix] }, ...rest);
    },
    math: ({ value }) => `$$\n${value}\n$$`,
    titleBlock,
  };
}

function titleBlock({ title = "", authors, date = "" }: TitleBlock): string {
  const escape = (field: string): string =>
    field.replace(/\\|&(?=#?\w+;)/g, "\\$&").replace(/\s*[\r\n]\s*/g, " ");
  const names = authors.map((name) => escape(name).replaceAll(";", "\\;")).join("; ");
  const fields = [escape(title), names, escape(date)];
  while (fields.length > 1 && !fields.at(-1)) fields.pop();
  return fields.map((field) => `% ${field}`.trimEnd()).join("\n");
}

/** The number of blank lines between two blocks, where the usual rule does not hold. */
export function joinBlocks(left: Node, right: Node, parent: Parent): number | undefined {
  if (parent.type === "defList") {
    if (right.type === "defListTerm") return left.type === "defListTerm" ? 0 : 1;
    return (right as Definition).spread ? 1 : 0;
  }
  // Link definitions stay in the groups that they were written in.
  if ([left.type, right.type].every((type: string) => type === "definition")) {
    return (right.position?.start.line ?? 0) - (left.position?.end.line ?? 0) > 1 ? 1 : 0;
  }
}
