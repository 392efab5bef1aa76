/**
 * Most updates of a growing text change only plain words and code at its end. Those can start or
 * end no other syntax, so the last block is put right without the parser.
 *
 * @module
 */
import { countLines } from "../../text/lines.ts";
import type { Code, Literal, Node, Parent, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { Position } from "./positions.ts";

type Point = Position["start"];

/** A code span whose content is taken as it stands. */
const SPAN = /(`[^\s\0`|][^\t\n\0`|]*`)(?!`)/;
/** What may start or end other inline syntax, a bare address, a hard break or a block. */
const NOT_PLAIN = /[\t\0*_~`[\]<&\\|@#]|:\/|www\.|\s\n|\n *[^ \p{L}]|\s$/iu;
/** What may be waiting for its other half, and what may be that half. */
const [OPENS, CLOSES] = [/[`<[\]]/, /[`>)]/];
/** What may close a fence. The parser also drops a last line end, and replaces a NUL. */
const NOT_CODE = /```|~~~|\0|\n\s*$/;

const start = { line: 1, column: 1, offset: 0 };

/**
 * The tree of `text` in GFM, given the `blocks` of an `earlier` text, if the parser is not needed for
 * it. With a `probe`, it must also be plain that a cut below it is sound.
 */
export function grow(
  text: string,
  probe: string,
  earlier: string = text.slice(0, 1),
  blocks: Node[] = [paragraphOf(earlier)],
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

/** What a text is grown from that has no earlier version: its first letter. */
function paragraphOf(value: string): Node {
  const position = { start, end: after(start, value) };
  return { type: "paragraph", children: [{ type: "text", value, position }], position };
}

/** The children of a paragraph or a heading, read anew from the last word that is unchanged. */
function proseOf({ type, children }: Parent, earlier: string, text: string): Node[] | undefined {
  // A line with no letter may be a marker.
  const at = children.findLastIndex((node) =>
    node.type === "text"
      ? /\p{L}/u.test(node.value.slice(node.value.lastIndexOf("\n") + 1)) &&
        text.startsWith(earlier.slice(0, node.position?.end.offset))
      : node.type !== "inlineCode"
  );
  const { type: kind, value, position } = children[at] as Literal<"text"> ?? {};
  if (kind !== "text" || !position) return;
  const space = Math.max(value.lastIndexOf(" "), value.lastIndexOf("\n"));
  const word = value.slice(Math.max(0, space));
  // Line ends after the last word are part of no node.
  const parts = text.slice(position.end.offset).replace(/\n\n?$/, "").split(SPAN);
  const added = parts.join("");
  const grown = children.slice(0, at + 1);
  // What a link or a mark is depends on the rest of its word.
  const isPlain = (at === 0 || space >= 0) &&
    !NOT_PLAIN.test(word + parts.filter((_, index) => index % 2 === 0).join("%")) &&
    !(CLOSES.test(added) && OPENS.test(grown.map(plainText).join())) &&
    // Any words may make or unmake a definition.
    !earlier.includes("]:") && !(type === "heading" && (earlier + added).includes("\n"));
  if (!isPlain) return;
  grown.pop();
  let { start, end } = position;
  parts.forEach((part, index) => {
    end = after(end, part);
    const own = index % 2 ? part.slice(1, -1) : (index ? "" : value) + part.replace(/\n +/g, "\n");
    if (own) {
      grown.push({ type: index % 2 ? "inlineCode" : "text", value: own, position: { start, end } });
    }
    start = end;
  });
  return grown;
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
