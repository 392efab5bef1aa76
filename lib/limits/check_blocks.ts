/**
 * The exact check. It feeds micromark's first stage, which finds the blocks, a line at a time, so
 * that it can stop as soon as a limit is passed. The inline marks are then paid for unread.
 *
 * @module
 */
import type { Chunk, Token, TokenizeContext } from "micromark-util-types";
import type { Spend } from "./budget.ts";
import { inlineWork } from "./inline_work.ts";
import { LimitError } from "./limit_error.ts";
import { LAZY, type Line, lineWork, readLine } from "./lines.ts";
import { EVENT, type Hold, holdInline, holdLine, TOKENIZER } from "./weight.ts";

/** What the parser is held to while it reads one text. */
export interface Bounds {
  depth: number;
  /** Whether `$` opens a formula. */
  math: boolean;
  work: Spend;
  /** Pays for the memory that the parser's tokens take. */
  hold?: Hold;
}

/** The characters fed at once. Each may open a quote, so the depth is checked between them. */
const STEP = 256;

/** Gives the function that writes the next line, with its line end, and pays for it. */
export function lineWriter(
  document: TokenizeContext,
  { depth, work, hold }: Bounds,
): (text: string, chunks: Chunk[]) => void {
  const open = new Set<Token>();
  let number = 0, paragraphLines = 0;
  let flow: TokenizeContext | undefined;
  return (text, chunks) => {
    number++;
    const line = readLine(text, 0, text.length - Number(text.endsWith("\n")));
    if (hold) holdLine(text, hold, number);
    const from = document.events.length, above = flow, flowFrom = flow?.events.length ?? 0;
    if (line.markers <= depth) document.write(chunks);
    else if (hasEndlessBullets(line, text, depth) || !writeInSteps(chunks, document, depth)) {
      throw new LimitError("depth", depth, number);
    }

    for (const [kind, token] of document.events.slice(from)) {
      if (kind !== "enter") continue;
      if (token._container) open.add(token);
      if (token.type === "listItemPrefix") paragraphLines = 0;
      flow = token._tokenizer ?? flow;
    }
    for (const container of open) if (container.end) open.delete(container);
    if (open.size > depth) throw new LimitError("depth", depth, number);

    paragraphLines = line.interrupts ? 0 : paragraphLines + 1;
    const lazy = document.parser.lazy[number] ? paragraphLines * LAZY : 0;
    work(lineWork(text.length, open.size) + lazy, number);
    if (!hold || !flow) return;
    const events = document.events.length - from + flow.events.length -
      (flow === above ? flowFrom : 0);
    const tokenizers = flow !== above
      ? 3
      : Number(paragraphLines === 1 && !flow.currentConstruct?.concrete);
    hold(events * EVENT + tokenizers * TOKENIZER, 0, number);
  };
}

/** Pays for the text of each paragraph, heading and cell, once all of `source` is written. */
export function checkInlines(
  source: string,
  { events }: TokenizeContext,
  { math, work, hold }: Bounds,
): void {
  for (const flow of new Set(events.map(([, token]) => token._tokenizer))) {
    for (const [kind, token] of flow?.events ?? []) {
      if (kind !== "enter" || token.contentType !== "text" || token.previous) continue;
      const { offset, line } = token.start;
      const end = lastOf(token).end.offset;
      work(inlineWork(source, offset, end, math), line);
      if (hold) holdInline(source.slice(offset, end), hold, line);
    }
  }
}

/** Writes a line of many markers, unless it turns out to open more than `limit` containers. */
function writeInSteps(chunks: Chunk[], document: TokenizeContext, limit: number): boolean {
  const from = document.events.length;
  for (const chunk of chunks) {
    if (typeof chunk !== "string") document.write([chunk]);
    for (let at = 0; typeof chunk === "string" && at < chunk.length; at += STEP) {
      document.write([chunk.slice(at, at + STEP)]);
      const opened = document.events.slice(from).filter(([, t]) => t._container && !t.end);
      // The last one may be only an attempt.
      if (opened.length > limit + 1) return false;
    }
  }
  return true;
}

/** Each `-` or `*` reads the whole line to see if it is a rule, before any of them opens a list. */
function hasEndlessBullets(line: Line, text: string, limit: number): boolean {
  return line.bullets > 10 * Math.max(limit, 100) && /[^- \t\n]/.test(text) &&
    /[^* \t\n]/.test(text);
}

function lastOf(token: Token): Token {
  while (token.next) token = token.next;
  return token;
}
