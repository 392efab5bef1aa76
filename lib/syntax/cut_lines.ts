/** Cuts inline content at its line ends, for syntax in which a line of a paragraph has a meaning. */
import type { Literal, Node } from "../tree/nodes.ts";

type Halves = [before: Node[], after: Node[]];
type Which = "first" | "last";

/** The offset at which a paragraph's line has its text, past the marks of quotes and indentation. */
export function skipPrefix(source: string, lineStart: number): number {
  let offset = lineStart;
  while (offset < source.length && " \t>".includes(source[offset])) offset++;
  return offset;
}

/** What stands before and after the first or last line end that no emphasis or link encloses. */
export function cutLine(nodes: Node[], which: Which, source: string): Halves | undefined {
  const index = which === "first" ? nodes.findIndex(endsLine) : nodes.findLastIndex(endsLine);
  if (index < 0) return;
  const node = nodes[index];
  const [before, after] = node.type === "text" ? cutText(node, which, source) : [[], []];
  return [nodes.slice(0, index).concat(before), after.concat(nodes.slice(index + 1))];
}

/** The nodes of each line. Emphasis or a link that spans lines holds them together. */
export function cutLines(nodes: Node[], source: string): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    let rest: Node | undefined = node;
    while (rest && endsLine(rest)) {
      const halves: Halves = rest.type === "text" ? cutText(rest, "first", source) : [[], []];
      lines.at(-1)!.push(...halves[0]);
      lines.push([]);
      rest = halves[1][0];
    }
    if (rest) lines.at(-1)!.push(rest);
  }
  return lines.filter((line) => line.length > 0);
}

/** The position from the first node's start to the last one's end, to spread into their parent. */
export function spanOf(nodes: Node[]): Pick<Node, "position"> {
  const start = nodes[0]?.position?.start;
  const end = nodes.at(-1)?.position?.end;
  return start && end ? { position: { start: { ...start }, end: { ...end } } } : {};
}

function endsLine(node: Node): boolean {
  if (node.type !== "text") return node.type === "break";
  // `&#10;` puts a line feed in the value, but ends no line.
  const { position } = node;
  return node.value.includes("\n") && (!position || position.start.line < position.end.line);
}

function cutText({ value, position }: Literal<"text">, which: Which, source: string): Halves {
  const index = which === "first" ? value.indexOf("\n") : value.lastIndexOf("\n");
  const before: Node = { type: "text", value: value.slice(0, index) };
  const after: Node = { type: "text", value: value.slice(index + 1) };
  if (position) {
    const { start, end } = position;
    const lineEnd = which === "first"
      ? source.indexOf("\n", start.offset)
      : source.lastIndexOf("\n", end.offset! - 1);
    const line = which === "first" ? start.line : end.line - 1;
    let last = lineEnd;
    while (last > start.offset! && " \t".includes(source[last - 1])) last--;
    const column = last - source.lastIndexOf("\n", last - 1);
    const next = skipPrefix(source, lineEnd + 1);
    before.position = { start, end: { line, column, offset: last } };
    after.position = { start: { line: line + 1, column: next - lineEnd, offset: next }, end };
  }
  return [before.value ? [before] : [], after.value ? [after] : []];
}
