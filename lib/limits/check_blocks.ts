/**
 * The exact check. It runs only micromark's first stage, which finds the blocks, and feeds it a
 * little at a time, so that it can stop as soon as a limit is passed.
 *
 * @module
 */
import { parse, preprocess } from "micromark";
import type { Chunk, Extension, Token, TokenizeContext } from "micromark-util-types";
import type { Limits } from "../options/limits.ts";
import { openBudget, type Spend } from "./budget.ts";
import { inlineWork } from "./inline_work.ts";
import { LimitError } from "./limit_error.ts";
import { LAZY, type Line, lineEnd, lineWork, lookupWork, readLine } from "./lines.ts";

/** The characters fed at once. Each may open a quote, so the depth is checked between them. */
const PIECE = 256;

export function checkBlocks(
  source: string,
  limits: Required<Limits>,
  { extensions, math }: { extensions: Extension[]; math: boolean },
): void {
  const spend = openBudget("work", limits, source.length);
  const document = parse({ extensions }).document();
  readBlocks(source, document, limits.depth, spend);

  const labelled: string[] = [];
  for (const flow of new Set(document.events.map(([, token]) => token._tokenizer))) {
    for (const [kind, token] of flow?.events ?? []) {
      if (kind !== "enter") continue;
      if (token.type !== "content" && token.contentType !== "text") continue;
      if (token.previous) continue;
      const text = flow!.sliceSerialize({ start: token.start, end: lastOf(token).end });
      const start = token.type === "content" ? afterDefinitions(text, document) : 0;
      spend(inlineWork(text, start, text.length, math), token.start.line);
      if (text.includes("]")) labelled.push(text);
    }
  }
  const notes = "]:".repeat(document.parser.gfmFootnotes?.length ?? 0);
  spend(lookupWork(labelled.join("\n") + notes));
}

/** Writes the source to the tokenizer, and pays for each line. */
function readBlocks(source: string, document: TokenizeContext, limit: number, spend: Spend): void {
  const toChunks = preprocess();
  const open = new Set<Token>();
  let seen = 0, paragraphLines = 0;
  for (let start = 0, end, number = 1; start < source.length; start = end + 1, number++) {
    end = lineEnd(source, start);
    const line = readLine(source, start, end);
    const text = source.slice(start, end + 1);
    const chunks = toChunks(text, undefined, end + 1 >= source.length);
    if (line.markers <= limit) document.write(chunks);
    else if (hasEndlessBullets(line, text, limit) || !writeInPieces(chunks, document, limit)) {
      throw new LimitError("depth", limit, number);
    }

    let markers = 0, flow: TokenizeContext | undefined;
    for (; seen < document.events.length; seen++) {
      const [kind, token] = document.events[seen];
      if (kind !== "enter") continue;
      if (token._container) open.add(token);
      if (token.type === "listItemPrefix") paragraphLines = 0;
      if (token._container || token.type === "listItemPrefix") markers++;
      flow = token._tokenizer ?? flow;
    }
    for (const container of open) if (container.end) open.delete(container);
    if (open.size > limit) throw new LimitError("depth", limit, number);

    paragraphLines = line.interrupts ? 0 : paragraphLines + 1;
    const lazy = document.parser.lazy[number] ? paragraphLines * LAZY : 0;
    const verbatim = Boolean(flow?.currentConstruct?.concrete);
    spend(lineWork(text, Math.min(markers, line.markers), open.size, verbatim) + lazy, number);
  }
}

/** Writes a line of many markers, unless it turns out to open more than `limit` containers. */
function writeInPieces(chunks: Chunk[], document: TokenizeContext, limit: number): boolean {
  const from = document.events.length;
  for (const chunk of chunks) {
    if (typeof chunk !== "string") document.write([chunk]);
    for (let at = 0; typeof chunk === "string" && at < chunk.length; at += PIECE) {
      document.write([chunk.slice(at, at + PIECE)]);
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

/** Where the paragraph starts, below any link definitions. Those have no inline marks. */
function afterDefinitions(content: string, { parser }: TokenizeContext): number {
  if (!content.startsWith("[") || !content.includes("]:")) return 0;
  const events = parser.content().write(preprocess()(content, undefined, true));
  return events.find(([, token]) => token.type === "paragraph")?.[1].start.offset ?? content.length;
}
