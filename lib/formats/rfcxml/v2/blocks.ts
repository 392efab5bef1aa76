/** Blocks. Version 2 has only `<t>`, which may hold lists and figures, and tables in a section. */
import {
  childrenOf,
  type Content,
  type Element,
  isBlank,
  make,
  onLines,
  textOf,
} from "../elements.ts";
import { adopt, type Context } from "./context.ts";
import { figuresOf, isFigure } from "./figures.ts";
import { inlinesOf, spell } from "./inlines.ts";
import { markersOf } from "./markers.ts";

const BLOCK = /^(?:artset|artwork|aside|blockquote|dl|figure|ol|sourcecode|t|table|ul)$/;

/** The blocks in an element that holds either blocks or text. */
export function blocksIn(node: Element): Element[] {
  const blocks = childrenOf(node).filter(({ name }) => BLOCK.test(name));
  const children = node.children.filter((child) =>
    typeof child === "string" || child.name !== "name"
  );
  if (children.every(isBlank)) return [];
  if (blocks.length === 0) return [make("t", {}, children)];
  return children.filter((child) => !isBlank(child)).map((child) =>
    typeof child !== "string" && BLOCK.test(child.name) ? child : make("t", {}, [child])
  );
}

/** A `<t>` that holds these blocks, and answers to the anchors of `sources`. */
export function paragraphOf(blocks: Element[], context: Context, ...sources: Element[]): Element {
  const holder = make("t");
  for (const source of sources) adopt(holder, source, context);
  holder.children = blocks.flatMap((block, index) => {
    // Lists and figures start lines of their own.
    const followsText = block.name === "t" && blocks[index - 1]?.name === "t";
    const gap = followsText ? ["\n", make("vspace", { blankLines: "1" })] : [];
    return [...gap, ...within(holder, block, context)];
  });
  return holder;
}

function within(holder: Element, block: Element, context: Context): Content[] {
  if (isFigure(block)) return figuresOf(block, holder, context);
  if (block.name === "t") {
    adopt(holder, block, context);
    return inlinesOf(block.children, context);
  }
  const { style, items } = listOf(block, context);
  // xml2rfc takes a list out of its `<t>`, whose anchor is then lost. An item's is not.
  adopt(items[0] ??= make("t"), block, context);
  return [make("list", { style, hangIndent: hangOf(block, style) }, onLines(items))];
}

function hangOf({ attributes: { indent = "" } }: Element, style: string): string | undefined {
  return style === "hanging" && /^\d+$/.test(indent) ? indent : undefined;
}

function listOf(block: Element, context: Context): { style: string; items: Element[] } {
  if (block.name === "dl") return { style: "hanging", items: definitionsOf(block, context) };
  if (block.name === "table") return { style: "empty", items: rowsOf(block, context) };
  if (block.name === "aside" || block.name === "blockquote") {
    const items = [...blocksIn(block), ...sourceOf(block)].map((one) =>
      paragraphOf([one], context)
    );
    return { style: "empty", items };
  }
  const { style, labels } = markersOf(block, context);
  const items = childrenOf(block, "li").map((item) => paragraphOf(blocksIn(item), context, item));
  labels?.forEach((label, index) => items[index].attributes.hangText = label);
  return { style, items };
}

function sourceOf({ attributes: { cite, quotedFrom = "" } }: Element): Element[] {
  const link = cite && !quotedFrom.includes(cite) ? [" ", make("eref", { target: cite })] : [];
  return cite || quotedFrom ? [make("t", {}, [`-- ${quotedFrom}`, ...link])] : [];
}

function definitionsOf(list: Element, context: Context): Element[] {
  const definitions = childrenOf(list, "dd");
  return childrenOf(list, "dt").map((term, index) => {
    const definition = definitions[index] ?? make("dd");
    const words = inlinesOf(term.children, context);
    const blocks = blocksIn(definition);
    // `hangText` is plain text, so a term with a link in it starts the item instead.
    const hangs = words.every((word) => typeof word === "string" || word.name === "spanx");
    if (!hangs) blocks.unshift(make("t", {}, term.children));
    const item = paragraphOf(blocks, context, term, definition);
    item.attributes.hangText = hangs ? spell(words, context).trim() : "";
    if (hangs && list.attributes.newline === "true") item.children.unshift(make("vspace"));
    return item;
  });
}

export function cellsOf(table: Element): Element[][] {
  return childrenOf(table, "thead", "tbody", "tfoot").flatMap((part) => childrenOf(part))
    .map((row) => childrenOf(row));
}

/** A table outside a section's own blocks has a line for each row. */
function rowsOf(table: Element, context: Context): Element[] {
  context.report(
    "a table within another block became lines of text, as version 2 has no room for it",
  );
  const rows = cellsOf(table).map((cells) => {
    const row = make("t");
    row.children = cells.flatMap((cell) => [" | ", ...runOf(cell, row, context)]).slice(1);
    return row;
  });
  const caption = childrenOf(table, "name").map(({ children }) =>
    make("t", {}, inlinesOf(children, context))
  );
  return [...rows, ...caption];
}

/** All that is in a cell as one run of text, whose anchors go to `holder`. */
export function runOf(cell: Element, holder: Element, context: Context): Content[] {
  const flatten = (node: Content): Content[] => {
    if (typeof node === "string") return [node];
    const { name, attributes: { hangText, title, src, alt = "" }, children } = node;
    if (/^(?:[ceix]ref|spanx)$/.test(name)) return [node];
    adopt(holder, node, context);
    if (name !== "artwork") {
      return [hangText ?? "", " ", ...children.flatMap(flatten), " ", title ?? ""];
    }
    return src
      ? [make("eref", { target: src }, [alt])]
      : inlinesOf([make("tt", {}, [textOf(node)])], context);
  };
  const paragraph = paragraphOf(blocksIn(cell), context, cell);
  adopt(holder, paragraph, context);
  return paragraph.children.flatMap(flatten);
}
