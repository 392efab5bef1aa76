/** Lays coloured code out line by line, since a token may run across a marked line's edge. */
import type { ElementContent } from "hast";
import type { LineRange } from "./info.ts";

type Line = ElementContent[];

const LINE_END = /\r\n?|\n/g;

/** Tokens nested deeper than this lose their own colour, so that no later walk runs out of stack. */
const MAX_DEPTH = 12;

/** The content of a `<code>`. Its text is always `code`, whatever `colour` makes of it. */
export function drawLines(
  code: string,
  marks: LineRange[],
  colour?: (code: string) => ElementContent[] | undefined,
): ElementContent[] {
  const ends = code.match(LINE_END) ?? [];
  const value = code.replace(LINE_END, "\n");
  const tokens = colour?.(value);
  const isWhole = tokens && textOf(tokens) === value;
  const lines = splitLines(isWhole ? tokens : [{ type: "text", value }], 0);
  const isMarked = markedAmong(lines.length, marks);
  const content: ElementContent[] = [];
  lines.forEach((line, index) => {
    if (isMarked[index]) content.push(mark(line));
    else for (const node of line) content.push(node);
    if (index < ends.length) content.push({ type: "text", value: ends[index] });
  });
  return content;
}

function mark(children: Line): ElementContent {
  const properties = { className: ["highlighted-line"] };
  return { type: "element", tagName: "mark", properties, children };
}

/** Takes time by the number of lines and of ranges, however wide the ranges are. */
function markedAmong(count: number, marks: LineRange[]): boolean[] {
  const isMarked = new Array<boolean>(count).fill(false);
  let reached = 0;
  for (const [first, last] of marks.toSorted(([a], [b]) => a - b)) {
    isMarked.fill(true, Math.max(first - 1, reached), last);
    reached = Math.max(reached, last);
  }
  return isMarked;
}

function splitLines(nodes: ElementContent[], depth: number): Line[] {
  const lines: Line[] = [[]];
  const add = (part: number, node: ElementContent | false): void => {
    if (part > 0) lines.push([]);
    if (node) lines[lines.length - 1].push(node);
  };
  for (const node of nodes) {
    if (isWord(node)) add(0, node);
    else if (node.type === "element" && depth < MAX_DEPTH) {
      splitLines(node.children, depth + 1)
        .forEach((children, part) => add(part, children.length > 0 && { ...node, children }));
    } else {
      textOf([node]).split("\n")
        .forEach((value, part) => add(part, value !== "" && { type: "text", value }));
    }
  }
  return lines;
}

/** Whether a token is one text within a line, as most are. */
function isWord(node: ElementContent): boolean {
  const only = node.type === "element" && node.children.length === 1 ? node.children[0] : node;
  return only.type === "text" && only.value !== "" && !only.value.includes("\n");
}

function textOf(nodes: ElementContent[]): string {
  let text = "";
  for (const node of nodes) text += "children" in node ? textOf(node.children) : node.value;
  return text;
}
