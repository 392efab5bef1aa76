/** Finds where an author ended the summary: at `<!-- more -->`, or at a `///` line. */
import type { Plugin } from "../options/options.ts";
import { SUMMARY_LINE } from "../syntax/summary_lines.ts";
import type { Node, Parent, Root } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { find, walk } from "../tree/walk.ts";

const MORE = /^\s*more\s*$/i;

/** Makes `<!-- more -->` work where raw HTML is skipped or escaped. */
export const keepMoreMarks: Plugin = {
  transform(tree): void {
    walk(tree, (node) => {
      if (node.type === "html" && /^\s*<!--\s*more\s*-->\s*$/i.test(node.value)) {
        Object.assign(node, { type: "comment", value: "more" });
      }
    });
  },
};

/** Parts a finished tree into its summary, if one is marked, and its body. */
export function splitSummary(tree: Root): { summary?: Root; body: Root } {
  const lines: Node[] = [];
  let more: Node | undefined;
  walk(tree, (node) => {
    if (node.type !== "comment") return node.type === "code" ? "skip" : undefined;
    if (node.value === SUMMARY_LINE) lines.push(node);
    else if (MORE.test(node.value)) more ??= node;
  });
  const [first, second] = more ? [more] : lines;
  if (!first) return { body: tree };

  let { before: summary, after } = cutAt(tree, first);
  // With nothing above it, the first line opens the summary and the second ends it.
  if (second && !hasContent(summary)) ({ before: summary, after } = cutAt(after, second));
  return { summary: hasContent(summary) ? summary : undefined, body: second ? after : tree };
}

/** Whether a node shows anything. */
export function hasContent(node: Node): boolean {
  return find(node, (inner) => {
    if (inner.type === "comment") return false;
    if ("value" in inner) return plainText(inner).trim() !== "";
    return inner.type === "element" ? inner.children.length === 0 : !("children" in inner);
  }) !== undefined;
}

/** What stands before a node and what stands after it, each inside copies of its ancestors. */
function cutAt<T extends Parent>(parent: T, mark: Node): { before: T; after: T } {
  const index = parent.children.findIndex((child) => find(child, (node) => node === mark));
  const before = parent.children.slice(0, index);
  const after = parent.children.slice(index + 1);
  const holder = parent.children[index];
  if (holder !== mark) {
    const halves = cutAt(holder as Parent, mark);
    if (hasContent(halves.before)) before.push(halves.before);
    if (halves.after.children.length) after.unshift(halves.after);
  }
  return { before: { ...parent, children: before }, after: { ...parent, children: after } };
}
