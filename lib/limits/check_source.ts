import type { Limits } from "../options/limits.ts";
import { budgetOf } from "./budget.ts";
import { inlineWork, worstInlineWork } from "./inline_work.ts";
import { LimitError } from "./limit_error.ts";
import { LAZY, lineEnd, lineWork, readLine } from "./lines.ts";

const SHORT_BLOCK = 400;

/** Refuses text that is too long. */
export function checkSize(text: string, limit: number): void {
  // A UTF-16 unit takes one to three bytes, so most text need not be encoded.
  if (text.length * 3 <= limit) return;
  if (text.length > limit || new TextEncoder().encode(text).length > limit) {
    throw new LimitError("size", limit);
  }
}

/**
 * Whether Markdown is within the limits however it is read. This quick pass takes all of it for
 * prose, so nothing can hide in what looks like code.
 */
export function isPlainlyWithin(source: string, limits: Required<Limits>, math: boolean): boolean {
  let left = budgetOf("work", limits, source.length);
  let blockStart = 0, blockLines = 0, depth = 0;
  const blocks: [start: number, end: number][] = [];
  for (let start = 0, end; start < source.length; start = end + 1) {
    end = lineEnd(source, start);
    const line = readLine(source, start, end);
    if (line.depth > limits.depth || left < 0) return false;
    // A line may be lazy, and keep all open, unless the one above it was empty.
    const afterEmpty = end > start && source[start - 2] === "\n" && source[start] > " ";
    depth = afterEmpty ? line.depth : Math.max(depth, line.depth);
    if (line.interrupts) {
      blocks.push([blockStart, start]);
      blockStart = start;
      blockLines = 0;
    }
    left -= lineWork(end + 1 - start, depth) +
      (depth && blockLines * LAZY);
    blockLines++;
  }
  blocks.push([blockStart, source.length]);
  return areWithin(source, blocks, left, math);
}

/** Assumes the worst of each block, then reads the long ones, and the others only if it must. */
function areWithin(source: string, blocks: number[][], budget: number, math: boolean): boolean {
  let work = blocks.reduce((sum, [start, end]) => sum + worstInlineWork(end - start), 0);
  for (const readLong of [true, false]) {
    for (const [start, end] of blocks) {
      if (work <= budget) return true;
      if (end - start > SHORT_BLOCK !== readLong) continue;
      work += inlineWork(source, start, end, math) - worstInlineWork(end - start);
    }
  }
  return work <= budget;
}
