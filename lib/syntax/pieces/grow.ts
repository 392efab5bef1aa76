/**
 * Most updates of a growing text change only plain words and code at its end. Those can start or
 * end no other syntax, so the last block is put right without the parser.
 *
 * @module
 */
import { countLines } from "../../text/lines.ts";
import type { Code, Node, Parent, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { Position } from "./positions.ts";

type Point = Position["start"];

/** A code span whose content is taken as it stands. */
const SPAN = /(`[^\s\0`|][^\t\n\0`|]*`)(?!`)/;
/** What may start or end other inline syntax, a bare address, a hard break or a block. */
const NOT_PLAIN = /[\t\0*_~`[\]<&\\|@#]|:\/|www\.|\s\n|\n *[^ \p{L}]|\s$/iu;
/** Any words may make or unmake a definition. Below a task's box, the parser misplaces them. */
const UNSETTLED = /]\s*[:\n]/;
/** What may close a fence. The parser also drops a last line end, and replaces a NUL. */
const NOT_CODE = /```|~~~|\0|\n\s*$/;

const start = { line: 1, column: 1, offset: 0 };
/** What a text is grown from that has no earlier version. */
const SEED = { type: "paragraph", children: [], position: { start, end: start } } as Node;

/**
 * The tree of `text` in GFM, given the `blocks` of an `earlier` text, if the parser is not needed for
 * it. With a `probe`, it must also be plain that a cut below it is sound.
 */
export function grow(
  text: string,
  probe: string,
  earlier: string = text,
  blocks: Node[] = [SEED],
): Root | undefined {
  function withLast(nodes: Node[] = []): Node[] | undefined {
    const node = nodes.at(-1) as Parent | Code | undefined;
    if (!node?.position || node.position.end.offset !== blocks.at(-1)!.position!.end.offset) return;
    const isProse = /^(?:para|head)/.test(node.type);
    if (probe && !(isProse && text.endsWith("\n\n"))) return;
    const grown = (more: Partial<Node>, end: Point): Node[] =>
      nodes.with(-1, { ...node, ...more, position: { start: node.position!.start, end } } as Node);
    if (node.type === "code") {
      const more = moreCode(node.position, earlier, text);
      return more ? grown({ value: node.value + more }, after(start, text)) : undefined;
    }
    const children = isProse ? proseOf(node, earlier, text) : withLast(node.children);
    return children && grown({ children }, children.at(-1)!.position!.end);
  }
  const children = withLast(blocks);
  return children && { type: "root", children, position: { start, end: after(start, text) } };
}

/** The children of a paragraph or a heading, with the words and code at their end read anew. */
function proseOf({ type, children }: Parent, earlier: string, text: string): Node[] | undefined {
  const last = children.findLastIndex(({ type }, at) =>
    type !== "text" && (type !== "inlineCode" || at === 0)
  );
  const kept = children.slice(0, last + 1);
  let end = children[0] || type === "heading" ? children[last + 1]?.position?.start : start;
  if (!end) return;
  const from = end.offset;
  // Line ends after the last word are part of no node.
  const rest = text.slice(from).replace(/\n\n?$/, "");
  const parts = rest.split(SPAN);
  // A line with no letter may be a marker. What a link or a mark is depends on the rest of its word.
  const startsLine = last < 0 || kept[last].type === "break";
  const settled = (startsLine ? /^\p{L}/u : /^\S*\s/).exec(rest);
  const isPlain = settled && earlier.startsWith(text.slice(0, from) + settled) &&
    !NOT_PLAIN.test(parts.filter((_, at) => at % 2 === 0).join("%")) &&
    // These may be waiting for their other half.
    !/[`<[\]]/.test(kept.map(plainText).join()) && !UNSETTLED.test(earlier) &&
    !(type === "heading" && (earlier + rest).includes("\n"));
  if (!isPlain) return;
  parts.forEach((part, at) => {
    const position = { start: end!, end: end = after(end!, part) };
    const value = at % 2 ? part.slice(1, -1) : part.replace(/\n +/g, "\n");
    if (part) kept.push({ type: at % 2 ? "inlineCode" : "text", value, position });
  });
  return kept;
}

/** What the code of an open fence gains. Each of its lines loses the indent of the fence. */
function moreCode({ start, end }: Position, earlier: string, text: string): string | false {
  const from = start.offset!;
  const indent = text.slice(text.lastIndexOf("\n", from) + 1, from);
  const line = earlier.lastIndexOf("\n");
  const lines = text.slice(line);
  const isIndented = !/[^ ]/.test(indent) &&
    !(indent && new RegExp(`\\n(?!${indent} *\\S|\\n)`).test(lines));
  return end.offset === earlier.length && text.startsWith(earlier) && line > from &&
    /[`~]/.test(text[from]) && isIndented && !NOT_CODE.test(lines) &&
    /\S/.test(earlier.slice(line)) && text.slice(end.offset).replaceAll(`\n${indent}`, "\n");
}

function after({ line, column, offset }: Point, text: string): Point {
  const lines = countLines(text);
  return {
    line: line + lines,
    column: lines ? text.length - text.lastIndexOf("\n") : column + text.length,
    offset: offset! + text.length,
  };
}
