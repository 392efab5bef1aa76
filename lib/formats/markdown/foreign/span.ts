import { matchesAt } from "../../../syntax/matches_at.ts";
import type { Node } from "../../../tree/nodes.ts";

/** A stretch of the source, by offsets. `end` is the first that lies outside. */
export interface Span {
  start: number;
  end: number;
}

/** What is searched. `prose` is `source` with its code blotted out, so offsets hold for both. */
export interface Texts {
  source: string;
  prose: string;
}

const BLOT = "\0";

/** A node that a plugin made has no position, and so spans nothing. */
export function spanOf({ position }: Node): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

export function spanOfMatch({ index, 0: text }: RegExpExecArray): Span {
  return { start: index, end: index + text.length };
}

/** In order, and with those that overlap made one. */
export function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else result.push({ ...span });
  }
  return result;
}

/** The indexes of the `spans`, which are in order and apart, that share a character with `span`. */
export function touching(spans: Span[], { start, end }: Span): number[] {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle].end > start) high = middle;
    else low = middle + 1;
  }
  const indexes: number[] = [];
  while (low < spans.length && spans[low].start < end) indexes.push(low++);
  return indexes;
}

/** `text`, of the same length, with nothing in the `spans` for a pattern to find. */
export function blotted(text: string, spans: Span[]): string {
  let result = "";
  for (const { start, end } of merged(spans)) {
    result += text.slice(result.length, start) + BLOT.repeat(end - start);
  }
  return result + text.slice(result.length);
}

export function lineStart(text: string, offset: number): number {
  return offset && text.lastIndexOf("\n", offset - 1) + 1;
}

/** Whether only an indent and quote marks stand before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  return matchesAt(/(?<=^[ \t>]*)/my, text, offset);
}

export function endsLine(text: string, offset: number): boolean {
  return matchesAt(/[ \t]*$/my, text, offset);
}

export const BLANK_LINE = /\n[ \t>]*\n/;
