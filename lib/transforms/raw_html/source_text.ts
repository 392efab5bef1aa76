import type { Literal } from "../../tree/nodes.ts";

/** A point in a piece of raw HTML. */
export interface Place {
  node: Literal<"html">;
  offset: number;
}

/** What was written between two points, or nothing if that takes a source that is not at hand. */
export function textBetween(from: Place, to: Place, source?: string): string | undefined {
  if (from.node === to.node) return from.node.value.slice(from.offset, to.offset);
  const start = from.node.position?.end.offset;
  const end = to.node.position?.start.offset;
  if (source === undefined || start === undefined || end === undefined) return;
  return from.node.value.slice(from.offset) + source.slice(start, end) +
    to.node.value.slice(0, to.offset);
}

/** Tells the line, counted from 1, of each of a rising series of offsets. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let end = text.indexOf("\n");
  return (offset) => {
    for (; end >= 0 && end < offset; line++) end = text.indexOf("\n", end + 1);
    return line;
  };
}
