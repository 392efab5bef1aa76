/** Reads a block's inline nodes as one string, so that a rule can look across them. */
import type { Link, Literal, Node, Parent, Root } from "../../tree/nodes.ts";
import { matchesAt } from "../matches_at.ts";
import {
  escapeHider,
  hideAddresses,
  hideHebrewMarks,
  OPAQUE,
  verbatimAfter,
  type VerbatimElement,
} from "./verbatim.ts";

/** A text node that has something to change. */
export interface Piece {
  node: Literal<"text">;
  parent: Parent;
  /** The node's value, at the same length, with all that must stay as typed made inert. */
  text: string;
  /** Where it starts in the block's text. */
  start: number;
}

/** The text of one paragraph, heading, cell or term. */
export interface Prose {
  text: string;
  pieces: Piece[];
  /** Whether the next paragraph starts with a single quote. */
  runsOn: boolean;
}

/** An inline node that has no children. */
interface Atom {
  node: Node;
  parent: Parent;
  /** Inside an autolink or a raw `<code>`. */
  verbatim: boolean;
  /** Whether it is text with something to change. */
  hasSign?: boolean;
  /** The last offset in the source that is known to come before it. */
  after: number;
}

const QUOTED_PARAGRAPH = /[\s>*_]{1,40}'/y;
const LINE_TAG = /^<\/?(?:br|dd|div|dt|hr|li|p|td|th)[\s/>]/i;
/** Unless closed, these end with their paragraph. The others run on, as they do in a browser. */
const ENDS_WITH_PARAGRAPH = /^(?:kbd|math|samp|var)$/;

/** Calls `visit` on each block that has text in which `sign` is found. It keeps `raw` up to date. */
export function eachProse(
  tree: Root,
  source: string,
  sign: RegExp,
  raw: { open?: VerbatimElement },
  visit: (prose: Prose) => void,
): void {
  function read(node: Node): void {
    // An inline note is drawn apart from the text, so no tag reaches into it or out of it.
    if (node.type === "footnoteDefinition" && "inline" in node) raw = {};
    if (node.type === "html") raw.open = verbatimAfter(node.value, raw.open);
    const block = node as Parent;
    if (!block.children) return;
    if (!holdsText(block)) return block.children.forEach(read);
    if (isPlain(block, sign)) return;
    const atoms = atomsOf(block);
    const outer = raw.open;
    for (const atom of atoms) {
      const { node } = atom;
      if (node.type === "html") raw.open = verbatimAfter(node.value, raw.open);
      else if (raw.open) atom.verbatim = true;
      else atom.hasSign = node.type === "text" && !atom.verbatim && sign.test(node.value);
    }
    if (raw.open && !outer && ENDS_WITH_PARAGRAPH.test(raw.open.name)) raw.open = undefined;
    if (atoms.some((atom) => atom.hasSign)) visit(proseOf(block, atoms, source));
  }
  read(tree);
}

function holdsText({ type, children }: Parent): boolean {
  if (type === "paragraph" || type === "heading" || type === "tableCell") return true;
  return type === "defListTerm" || children.some((child) => child.type === "text");
}

/** Most blocks have nothing to change and no tag to track. This tells so without listing atoms. */
function isPlain(node: Node, sign: RegExp): boolean {
  if (node.type === "text") return !sign.test(node.value);
  const { children } = node as Partial<Parent>;
  if (children) { for (const child of children) if (!isPlain(child, sign)) return false; }
  return node.type !== "html";
}

function atomsOf(block: Parent): Atom[] {
  const atoms: Atom[] = [];
  let after = 0;
  const list = (parent: Parent): void => {
    const verbatim = parent.type === "link" && showsUrl(parent);
    for (const node of parent.children) {
      if ("children" in node) {
        after = node.position?.start.offset ?? after;
        list(node);
      } else atoms.push({ node, parent, after, verbatim });
      after = node.position?.end.offset ?? after;
    }
  };
  list(block);
  return atoms;
}

function showsUrl({ url, children }: Link): boolean {
  const [only, other] = children;
  if (other || only?.type !== "text" || !url.endsWith(only.value)) return false;
  return /^(?:https?:\/\/|mailto:)?$/.test(url.slice(0, -only.value.length));
}

function proseOf(block: Parent, atoms: Atom[], source: string): Prose {
  const values = valuesOf(block, atoms, source);
  const runsOn = matchesAt(QUOTED_PARAGRAPH, source, block.position?.end.offset ?? source.length);
  const pieces: Piece[] = [];
  let text = "";
  atoms.forEach(({ node, parent, verbatim, hasSign }, index) => {
    if (node.type !== "text" || verbatim) text += standIn(node);
    else if (!hasSign) text += node.value;
    else {
      const inert = hideHebrewMarks(hideAddresses(values?.[index] ?? node.value));
      pieces.push({ node, parent, text: inert, start: text.length });
      text += inert;
    }
  });
  return { text, pieces, runsOn };
}

/** What a node that is not prose looks like to the marks beside it. */
function standIn(node: Node): string {
  if (node.type === "html") return LINE_TAG.test(node.value) ? "\n" : "";
  if (node.type === "fraction") return node.denominator;
  if (node.type === "footnoteReference") return "";
  return node.type === "break" ? "\n" : OPAQUE;
}

/** Each atom's value with its escaped marks made inert, or nothing if the block has no escape. */
function valuesOf(block: Parent, atoms: Atom[], source: string): string[] | undefined {
  const start = (block.position ?? atoms[0].node.position)?.start.offset ?? 0;
  const end = (block.position ?? atoms.at(-1)!.node.position)?.end.offset ?? 0;
  const markdown = source.slice(start, end);
  if (!/[\\&]/.test(markdown)) return;

  let hide: ReturnType<typeof escapeHider> | undefined;
  let offset = start;
  return atoms.map(({ node, after }) => {
    const value = node.type === "text" || node.type === "fraction" ? node.value : "";
    if (!value) return value;
    if (node.position) {
      return escapeHider(source.slice(node.position.start.offset, node.position.end.offset))(value);
    }
    // Nodes that were cut from one text have no positions. They share the source that it had.
    if (!hide || after > offset) {
      offset = Math.max(offset, after);
      hide = escapeHider(source.slice(offset, end));
    }
    return hide(value);
  });
}
