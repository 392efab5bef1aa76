/** Cuts the start of a post that marks no summary. */
import { isBlock } from "../../tree/blocks.ts";
import { isComponent } from "../../tree/custom_elements.ts";
import type { Node, Parent, Root } from "../../tree/nodes.ts";
import { measure } from "./words.ts";

/** Sizes are in words. */
const ENOUGH = 50;

/** A node that would take the opening past this is cut. */
const TOO_MUCH = 150;

/** The least that a line of code, an item, a row or a picture counts, for the room that it takes. */
const LINE_SIZE = 3;

/** A run of characters with no space in it counts a word for each so many. */
const LONG_WORD = 20;

/** Tags that make no sense in part. */
const WHOLE_TAGS = /^(?:audio|math|picture|ruby|script|select|style|svg|tr|video)$/;
const LINES = /^(?:listItem|tableRow|image|break|li|tr|br)$/;

const ELLIPSIS = "…";

const segmenters: Record<string, Intl.Segmenter> = {};

/** The first blocks of a post, up to the boundary after about 50 words. */
export function openingOf(body: Root): Root {
  let size = 0;

  function take<T extends Parent>(parent: T): T {
    const children: Node[] = [];
    for (const child of parent.children) {
      // A sentence is read to its end, through its links and emphasis.
      const last = children.at(-1);
      const isOpen = size < TOO_MUCH && last && [last, child].every(isInLine) &&
        !endsSentence(last);
      if ((size >= ENOUGH && !isOpen) || child.type === "footnoteList") break;
      const whole = sizeOf(child);
      if (size + whole > TOO_MUCH || child.type === "text") children.push(cut(child));
      else {
        children.push(child);
        size += whole;
      }
    }
    // A heading with nothing under it would promise what is not there.
    while (children.length > 1 && children.at(-1)!.type === "heading") children.pop();
    return { ...parent, children };
  }

  /** The length of the first parts of a text that fill the opening. */
  function fill(parts: Iterable<string>, sizeOfPart: (part: string) => number): number {
    let length = 0;
    for (const part of parts) {
      const next = sizeOfPart(part);
      if (size + next > TOO_MUCH) {
        const room = Math.max(ENOUGH - size, LINE_SIZE);
        size = TOO_MUCH;
        return length + startOf(part, room).length;
      }
      length += part.length;
      if ((size += next) >= ENOUGH) break;
    }
    return length;
  }

  function cut(node: Node): Node {
    if (node.type === "text") {
      const value = node.value.slice(0, fill(segments(node.value, "sentence"), textSize));
      if (value === node.value) return node;
      size = TOO_MUCH;
      // The segmenter gives a sentence the bracket that opens the next.
      const start = { ...node, value: value.replace(/[\p{Ps}“‘]+$/u, "").trimEnd() };
      return endsSentence(start) ? start : { ...start, value: start.value + ELLIPSIS };
    }
    if (isCode(node)) {
      const length = fill(textIn(node).split(/(?<=\n)/), lineSize);
      return firstCharacters(node, textIn(node).slice(0, length).trimEnd().length);
    }
    const isWhole = node.type === "tableRow" || WHOLE_TAGS.test(nameOf(node)) ||
      (isComponent(node) && !(node as Parent).children.some(isBlock));
    if ("children" in node && !isWhole && !("value" in node)) return take(node);
    size += sizeOf(node);
    return node;
  }

  return take(body);
}

function nameOf(node: Node): string {
  return node.type === "element" ? node.tagName : node.type;
}

function isCode(node: Node): boolean {
  return node.type === "code" || node.type === "inlineCode" || nameOf(node) === "pre";
}

function isInLine(node: Node): boolean {
  return !isBlock(node) && !LINES.test(nameOf(node));
}

function endsSentence(node: Node): boolean {
  return /\p{Sentence_Terminal}[\p{Pe}\p{Pf}"']*\s*$/u.test(textIn(node).slice(-20));
}

function sizeOf(node: Node): number {
  const sum = (sizes: number[]): number => sizes.reduce((a, b) => a + b, 0);
  if (isCode(node) && isBlock(node)) return sum(textIn(node).split("\n").map(lineSize));
  if (node.type === "comment" || /^(?:script|style|template)$/.test(nameOf(node))) return 0;
  if ("value" in node) return textSize(node.value);
  const size = "children" in node ? sum(node.children.map(sizeOf)) : 0;
  return LINES.test(nameOf(node)) ? Math.max(size, LINE_SIZE) : size;
}

function textSize(text: string): number {
  return Math.max(measure(text).words, Math.floor(text.length / LONG_WORD));
}

function lineSize(line: string): number {
  return Math.max(textSize(line), LINE_SIZE);
}

/** No more of a text is looked at than the longest opening could hold. */
function* segments(text: string, granularity: "sentence" | "word"): Generator<string> {
  // To the segmenter, each line break would end a sentence.
  const start = text.slice(0, (TOO_MUCH + 1) * LONG_WORD).replaceAll("\n", " ");
  const segmenter = segmenters[granularity] ??= new Intl.Segmenter("en", { granularity });
  for (const { segment } of segmenter.segment(start)) yield segment;
}

/** The first words of a sentence or line that is too long. */
function startOf(text: string, size: number): string {
  let start = "";
  for (const word of segments(text, "word")) {
    start += word;
    if (textSize(start) >= size) break;
  }
  return start.slice(0, size * LONG_WORD).replace(/[\uD800-\uDBFF]$/, "");
}

function textIn(node: Node): string {
  if (node.type === "comment") return "";
  return "value" in node
    ? node.value
    : "children" in node
    ? node.children.map(textIn).join("")
    : "";
}

/** Coloured code has its text twice: as its value, and in its children. */
function firstCharacters(node: Node, length: number): Node {
  const start = { ...node };
  if ("value" in start) start.value = start.value.slice(0, length);
  if (!("children" in start)) return start;
  let left = length;
  start.children = start.children.flatMap((child) => {
    const kept = left > 0 ? firstCharacters(child, left) : [];
    left -= textIn(child).length;
    return kept;
  });
  return start;
}
