/** The table of contents. Its lines leave room for page numbers, which are put in once known. */
import { type ContentsEntry, tableOfContents } from "../../transforms/contents.ts";
import { markFinished } from "../../transforms/finished.ts";
import type { Leaf, Node, Root } from "../../tree/nodes.ts";
import { find, text, walk } from "../../tree/walk.ts";
import { alignmentOf } from "../alignment.ts";
import { block, indent, lowered } from "./boxes.ts";
import { fill, type Item, kept, type Mark, type PdfScope, space, type Strip } from "./items.ts";
import { measure, setLines } from "./lines.ts";
import { MUTED } from "./styles.ts";

interface Contents extends Leaf<"pdfContents"> {
  label: string;
  entries: ContentsEntry[];
}

/** The distance between the dots that lead to a page number. */
const DOT_STEP = 4.5;
const DOT_SIZE = 0.9;

/** Puts the contents below what heads the document: its title, and any logo and badges. */
export function addContents(tree: Root, label: string): void {
  const headings: Node[] = [];
  walk(tree, (node) => {
    if (node.type !== "heading") return;
    // An id in HTML has no space, so this one cannot be taken.
    node.id ||= `heading ${headings.length}`;
    headings.push(node);
  });
  const isTop = (node: Node): boolean => node.type === "heading" && node.depth === 1;
  const isTitled = tree.children[0]?.type === "titleBlock";
  const title = !isTitled && headings.filter(isTop).length === 1 && isTop(headings[0])
    ? headings[0]
    : undefined;
  const start = tree.children.findIndex((node, at) =>
    at > tree.children.indexOf(title!) && node.type !== "titleBlock" && !isMasthead(node)
  );
  if (start < 0) return;
  const entries = tableOfContents(
    markFinished({ ...tree, children: tree.children.slice(start) }, {}),
  );
  const contents: Contents = { type: "pdfContents", block: true, label, entries };
  if (entries.length) tree.children.splice(start, 0, contents as unknown as Node);
}

function isMasthead(node: Node): boolean {
  const isWords = (part: Node): boolean => part.type === "text" && part.value.trim() !== "";
  return node.type === "paragraph" && (alignmentOf(node) === "center" || !find(node, isWords));
}

export const CONTENTS = {
  pdfContents({ label, entries }: Contents, scope: PdfScope): Item[] {
    const { styles } = scope.state;
    return [
      ...block(scope, styles.heading2, (inner) => inner.write(text(label))).map(kept),
      ...block(scope, styles.contents, (inner) => entries.flatMap((one) => entry(one, inner))),
    ];
  },
};

function entry({ id, content, children }: ContentsEntry, scope: PdfScope): Strip[] {
  const { state } = scope;
  const { left, width, look } = state;
  const room = measure([{ kind: "text", text: "00000", look }], state).most;
  const isRtl = state.direction === "rtl";
  const inner = indent(scope, 0, room);
  const lines = setLines(content.flatMap(inner.write), inner.state);
  const linked = lines.map((line): Strip => ({
    ...line,
    marks: [...line.marks, {
      kind: "link",
      url: `#${id}`,
      x: left,
      y: 0,
      width,
      height: line.height,
    }],
  }));
  const last = linked.at(-1)!;
  last.pageOf = {
    id: id!,
    marks(page): Mark[] {
      const [line] = setLines(
        [{ kind: "text", text: `${page}`, look }],
        state,
        isRtl ? "left" : "right",
      );
      const [first, second] = (isRtl ? [line, last] : [last, line]).map(edgesOf);
      return [
        ...leader(Math.max(left, ...first), Math.min(left + width, ...second), last.baseline!),
        ...lowered(line.marks, last.baseline! - line.baseline!),
      ];
    },
  };
  const below = children.flatMap((child) => entry(child, indent(scope, look.size * 1.4)));
  return [...below.length ? linked.map(kept) : linked, ...below, space(below.length ? 3 : 1)];
}

function edgesOf({ marks }: Strip): number[] {
  return marks.flatMap((mark) =>
    mark.kind === "text" || mark.kind === "image" ? [mark.x, mark.x + mark.width] : []
  );
}

/** Dots on a grid, so that they line up down the page. */
function leader(from: number, to: number, baseline: number): Mark[] {
  const first = Math.ceil(from / DOT_STEP) + 1;
  return Array.from(
    { length: Math.floor(to / DOT_STEP) - first },
    (_, index) => fill((first + index) * DOT_STEP, baseline - DOT_SIZE, DOT_SIZE, DOT_SIZE, MUTED),
  );
}

/** Completes the lines that wait for the number of a page. */
export function withPageNumbers(pages: Strip[][]): Strip[][] {
  const numbers = new Map<string, number>();
  pages.forEach((page, index) => {
    for (const mark of page.flatMap(({ marks }) => marks)) {
      if (mark.kind === "anchor" && !numbers.has(mark.id)) numbers.set(mark.id, index + 1);
    }
  });
  return pages.map((page) =>
    page.map((strip) => {
      const number = strip.pageOf && numbers.get(strip.pageOf.id);
      return number ? { ...strip, marks: [...strip.marks, ...strip.pageOf!.marks(number)] } : strip;
    })
  );
}
