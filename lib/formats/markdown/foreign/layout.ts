/** Layout that means more to the older dialects, such as Python-Markdown, than to CommonMark. */
import { matchesAt } from "../../../syntax/matches_at.ts";
import { isLoose } from "../../../transforms/lists.ts";
import type { Definition, List, Node, Parent, Root } from "../../../tree/nodes.ts";
import { walk } from "../../../tree/walk.ts";
import { lineStart, type Span, spanOf } from "./span.ts";

const INDENT = 4;
const HOLDS_ITEMS = ["list", "defList", "footnoteDefinition"];
const HOLDS_BLOCKS = [
  "root",
  "blockquote",
  "alert",
  "listItem",
  "defListDescription",
  "footnoteDefinition",
];

interface File {
  source: string;
  /** It has other signs of another dialect, so layouts count that are common in CommonMark too. */
  isForeign: boolean;
}

export function layoutSpans(tree: Root, file: File): Span[] {
  const spans: Span[][] = [];
  walk(tree as Node, (node, parent) => {
    if (HOLDS_BLOCKS.includes(node.type)) {
      const blocks = (node as Parent).children.filter((one) => one.position && !isDefinition(one));
      spans.push(strays(blocks, node === tree, file), file.isForeign ? runOns(blocks) : []);
    } else if (node.type === "list" || node.type === "defList") {
      const items = node.children.filter(({ type }) => type !== "defListTerm") as Parent[];
      // A plugin's nodes may have no place in the source.
      const parts = [node, ...items, ...items.flatMap(({ children }) => children)];
      if (!parts.every(({ position }) => position)) return;
      const isKept = items.some((item) => nestsByFour(item, parent === tree, file)) ||
        (node.type === "list"
          ? isPartlyLoose(node, file)
          : items.some((item) => isTightInLooseList(item, file)));
      if (isKept) spans.push([spanOf(node)]);
    }
  });
  return spans.flat();
}

/** They nest by four columns, whatever the marker's width. */
function nestsByFour(item: Parent, isOutermost: boolean, { source, isForeign }: File): boolean {
  if (matchesAt(/\d\d/y, source, spanOf(item).start)) return false;
  const margin = isForeign && isOutermost ? 0 : columnOf(item, source);
  return item.children.slice(1).some((block) => columnOf(block, source) - margin >= INDENT);
}

/** They make each item loose on its own, and a link's definition is no part of an item. */
function isPartlyLoose(list: List, { isForeign }: File): boolean {
  const items = list.children as Parent[];
  const isTight = ({ children }: Parent): boolean =>
    children.slice(1).some((node, index) => !isDefinition(node) && touches(children[index], node));
  return (isForeign || items.some(({ children }) => children.some(isDefinition))) &&
    isLoose(list) && [list, ...items].some(isTight);
}

/** To them, a definition right below its term is tight, whatever the rest of its list is like. */
function isTightInLooseList(item: Parent, { source }: File): boolean {
  const isBelowText = matchesAt(/(?<=[^\s>][ \t>]*\n[ \t>]*)/y, source, spanOf(item).start);
  return Boolean((item as Definition).spread) && isBelowText;
}

/** An item, with the indented blocks below it that CommonMark leaves outside it. */
function strays(blocks: Node[], isOutermost: boolean, { source }: File): Span[] {
  const spans: Span[] = [];
  let holder: Node | undefined;
  for (const block of blocks) {
    const span = spanOf(block);
    if (holder && columnOf(block, source) - (isOutermost ? 0 : columnOf(holder, source)) >= 2) {
      spans.push({ start: spanOf(holder).start, end: span.end });
      continue;
    }
    // A definition whose term we do not take for one.
    const isItem = matchesAt(/:(?: {3}|\t)/y, source, span.start);
    if (isItem) spans.push(span);
    holder = isItem || HOLDS_ITEMS.includes(block.type) ? block : undefined;
  }
  return spans;
}

/** With no blank line between them, these are two blocks to CommonMark, and one to the others. */
function runOns(blocks: Node[]): Span[] {
  return blocks.slice(1).flatMap((block, index) => {
    const above = blocks[index];
    const isOne = ["paragraph html", "list code", "list html"].includes(
      `${above.type} ${block.type}`,
    );
    return isOne && touches(above, block)
      ? { start: spanOf(above).start, end: spanOf(block).end }
      : [];
  });
}

/** Of a node's first character that is no space. */
function columnOf(node: Node, source: string): number {
  let { start } = spanOf(node);
  while (source[start] === " " || source[start] === "\t") start++;
  return source.slice(lineStart(source, start), start).split("\t")
    .reduce((column, part) => column - column % INDENT + INDENT + part.length, -INDENT);
}

function isDefinition({ type }: { type: string }): boolean {
  return type === "definition";
}

function touches(above: Node, below: Node): boolean {
  return below.position!.start.line - above.position!.end.line <= 1;
}
