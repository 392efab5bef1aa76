/**
 * Brings a finished tree into the regular shape that formats rely on, which raw HTML can break:
 *
 * - There is no `element`, `html`, `comment`, `headingAnchor` or `footnoteBacklink`.
 * - A paragraph, heading, term or cell holds no block. Every other block holds only blocks.
 * - A list holds only items, a definition list only terms and definitions, and a table only rows of
 *   equal length. A table may lack a head. Blank cells marked `spanned` follow one with a `colspan`.
 * - Text has no space around a line end, and none at either end of its block.
 *
 * @module
 */
import { spanOfCell } from "../transforms/tables.ts";
import { holdsBlocks, isBlock } from "../tree/blocks.ts";
import type { Element, Node, Parent, Root } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { find, text } from "../tree/walk.ts";
import { alignedBy } from "./alignment.ts";
import { fromElement } from "./from_element.ts";

const DROPPED: ReadonlySet<string> = new Set(["comment", "footnoteBacklink", "headingAnchor"]);

/** The children that only one kind of parent may have. The last is the one that can wrap others. */
const PARTS: Partial<Record<Node["type"], Node["type"][]>> = {
  defList: ["defListTerm", "defListDescription"],
  list: ["listItem"],
};

/** Gives the node that stands for a raw tag. */
export type ReadTag = (element: Element) => Node;

export function simplify(tree: Root, readTag: ReadTag = fromElement): Root {
  return { type: "root", children: blocksOf(translate(tree.children, readTag)) };
}

/** A copy in which raw HTML is Markdown, as far as Markdown has words for it. */
function translate(nodes: Node[], readTag: ReadTag): Node[] {
  return nodes.flatMap((original): Node[] => {
    if (DROPPED.has(original.type)) return [];
    if (original.type === "html") return [text(original.value)];
    const node = original.type === "element" ? readTag(original) : original;
    // Code and math keep their source, not what a plugin has drawn for a browser.
    if ("value" in node) {
      const { children: _, ...leaf } = node as Node & { children?: Node[] };
      return [leaf as Node];
    }
    if (!("children" in node)) return [node];
    const children = translate(node.children, readTag);
    if (original.type === "table" && original.align) {
      const { length } = original.align;
      return [{ ...original, children: children.map((row) => fillSpans(row, length)) }];
    }
    return node.type === "element" && !isBlock(node) ? children : [{ ...node, children }];
  });
}

/** Adds a blank cell for each further column that a cell spans, up to the table's `width`. */
function fillSpans(row: Node, width: number): Node {
  if (row.type !== "tableRow" || row.children.length >= width) return row;
  const children = row.children.flatMap((cell) => {
    const { properties: _, ...facts } = cell;
    const length = Math.min(spanOfCell(cell), width) - 1;
    const blanks = Array.from({ length }, () => ({ ...facts, children: [], spanned: true }));
    return [cell, ...blanks] as Node[];
  });
  return { ...row, children };
}

/** Groups the text among `nodes` into paragraphs. */
function blocksOf(nodes: Node[], parts: Node["type"][] = []): Node[] {
  const groups: Node[][] = [];
  let line: Node[] = [];
  const endLine = (): void => {
    const children = inlinesOf(line);
    if (children.length) groups.push([{ type: "paragraph", children }]);
    line = [];
  };
  for (const node of nodes) {
    if (!find(node, isBlock)) line.push(node);
    else {
      endLine();
      groups.push(asBlocks(node, parts));
    }
  }
  endLine();
  return groups.flat();
}

function asBlocks(node: Node, parts: Node["type"][]): Node[] {
  if (!("children" in node)) return [node];
  const isStray = Object.values(PARTS).flat().includes(node.type) && !parts.includes(node.type);
  if (node.type === "element" || isStray) return alignedBy(node, blocksOf(node.children, parts));
  if (!isBlock(node)) return blocksOf(node.children).map((block) => pushDown(node, block));
  if (node.type === "paragraph") {
    const blocks = blocksOf(node.children);
    const isWhole = blocks.length === 1 && blocks[0].type === "paragraph";
    return isWhole ? [{ ...node, children: (blocks[0] as Parent).children }] : blocks;
  }
  if (node.type === "table") return [{ ...node, children: node.children.map(asRow) }];
  if (!holdsBlocks(node)) return [{ ...node, children: inlinesOf(node.children) }];
  const own = PARTS[node.type];
  const children = blocksOf(node.children, own).map((child) =>
    !own || own.includes(child.type) ? child : { type: own.at(-1), children: [child] } as Node
  );
  return own && children.length === 0 ? [] : [{ ...node, children }];
}

function asRow(row: Node): Node {
  const asCell = (cell: Node): Node =>
    ({ ...cell, children: inlinesOf((cell as Parent).children) }) as Node;
  return { ...row, children: (row as Parent).children.map(asCell) } as Node;
}

/** A link or emphasis around blocks goes around the text in each of them instead. */
function pushDown(wrapper: Parent, block: Node): Node {
  if (block.type !== "paragraph" && block.type !== "heading") return block;
  return { ...block, children: [{ ...wrapper, children: block.children }] };
}

/** Flattens `nodes` into one run of text, with a line break where a block starts or ends. */
function inlinesOf(nodes: Node[]): Node[] {
  const run = flatten(nodes);
  const isBlank = (node: Node): boolean =>
    node.type === "break" || (node.type === "text" && !/[^ \t\n]/.test(node.value));
  const kept = run.slice(
    run.findIndex((node) => !isBlank(node)),
    run.findLastIndex((node) => !isBlank(node)) + 1,
  );
  return kept.flatMap((node, index) => {
    if (node.type !== "text") return node;
    let { value } = node;
    if (index === 0 || kept[index - 1].type === "break") value = value.replace(/^[ \t\n]+/, "");
    if (index === kept.length - 1 || kept[index + 1].type === "break") {
      value = value.replace(/[ \n]$/, "");
    }
    return value ? text(value) : [];
  });
}

function flatten(nodes: Node[]): Node[] {
  const run: Node[] = [];
  const part = (): void => {
    if (run.length && run.at(-1)!.type !== "break") run.push({ type: "break" });
  };
  const add = (node: Node): void => {
    if (node.type === "text") {
      const before = run.at(-1)?.type === "text" ? plainText(run.pop()!) : "";
      run.push(text(before + node.value));
    } else if (isBlock(node) || node.type === "tableRow" || node.type === "tableCell") {
      part();
      ("children" in node ? node.children : linesOf(node)).forEach(add);
      part();
    } else run.push("children" in node ? { ...node, children: flatten(node.children) } : node);
  };
  nodes.forEach(add);
  return run.map((node) => node.type === "text" ? text(collapse(node.value)) : node);
}

function linesOf(block: Node): Node[] {
  if (block.type === "math") return [{ type: "inlineMath", value: block.value }];
  return plainText(block).split("\n").filter((line) => line.trim()).flatMap((value): Node[] => [
    { type: "inlineCode", value },
    { type: "break" },
  ]);
}

/** As a browser does, but a run that has a line end stays one. */
function collapse(value: string): string {
  return value.replace(/[ \t\n]{2,}|\t/g, (run) => run.includes("\n") ? "\n" : " ");
}
