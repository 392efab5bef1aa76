/** Lists whose items have a label in place of a number. Past the label, CommonMark's rules hold. */
import type { CompileContext, Extension as FromMarkdown } from "mdast-util-from-markdown";
import { list } from "micromark-core-commonmark";
import { factorySpace } from "micromark-factory-space";
import { markdownSpace } from "micromark-util-character";
import type * as Micromark from "micromark-util-types";
import { endsLine } from "../../../syntax/line_end.ts";
import type { Node } from "../../../tree/nodes.ts";
import { walk } from "../../../tree/walk.ts";
import type { MmarkList, MmarkListItem } from "../nodes.ts";
import { MAX_LABEL, type Numbering, readLabel } from "./labels.ts";
import { nesting } from "./nesting.ts";

type ListState = Micromark.ContainerState & { numbering?: Numbering; delimiter?: string };

const LABEL = "listItemLabel" as Micromark.TokenType;
const FIRST_CHARACTERS = "(abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const TAB = -2;

/** The limits do not know these labels, so a line of them must not nest without end. */
const MAX_COLUMN = 200;

const item: Micromark.Construct = {
  name: "labelledList",
  tokenize: tokenizeItem,
  continuation: { tokenize: tokenizeContinuation },
  exit: list.exit,
};

function tokenizeItem(
  this: Micromark.TokenizeContext,
  effects: Micromark.Effects,
  ok: Micromark.State,
  nok: Micromark.State,
): Micromark.State {
  const state: ListState = this.containerState!;
  const tail = this.events.at(-1);
  const indent = tail?.[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
  let written = "", gap = 0;

  const inLabel: Micromark.State = (code) => {
    if (code === null || code <= 32 || written.length > MAX_LABEL) return nok(code);
    written += String.fromCharCode(code);
    effects.consume(code);
    return /[.)]$/.test(written) ? afterLabel : inLabel;
  };
  const afterLabel: Micromark.State = (code) => {
    if (!markdownSpace(code)) return nok(code);
    effects.exit(LABEL);
    effects.enter("listItemPrefixWhitespace");
    return inGap(code);
  };
  const inGap: Micromark.State = (code) => {
    if (markdownSpace(code)) {
      gap += code === TAB ? 2 : 1;
      effects.consume(code);
      return inGap;
    }
    const label = readLabel(written, state.numbering);
    if (!label || endsLine(code)) return nok(code);
    // Two spaces tell an item from "A. Lincoln", and from a sentence that starts with a reference.
    if (gap < 2 && label.name !== "") return nok(code);
    // As with numbers, only a list's very first label may break into a paragraph (CommonMark 5.2).
    if (this.interrupt && label.value !== 1) return nok(code);
    const delimiter = written.at(-1);
    if (state.type && (state.numbering !== label.numbering || state.delimiter !== delimiter)) {
      return nok(code);
    }
    effects.exit("listItemPrefixWhitespace");
    const size = indent + this.sliceSerialize(effects.exit("listItemPrefix"), true).length;
    // No character is this marker, so CommonMark's construct adds no numbered item to the list.
    const shared = { type: "listOrdered", marker: Infinity, size };
    Object.assign(state, shared, { numbering: label.numbering, delimiter });
    return ok(code);
  };
  return (code) => {
    if (this.now().column > MAX_COLUMN) return nok(code);
    if (!state.type) effects.enter("listOrdered", { _container: true });
    effects.enter("listItemPrefix");
    effects.enter(LABEL);
    return inLabel(code);
  };
}

function tokenizeContinuation(
  effects: Micromark.Effects,
  ok: Micromark.State,
  nok: Micromark.State,
): Micromark.State {
  const nextItem = factorySpace(effects, effects.attempt(item, ok, nok), "linePrefix", 4);
  return effects.attempt(list.continuation!, ok, nextItem);
}

function exitLabel(this: CompileContext, token: Micromark.Token): void {
  const [parent, child] = this.stack.slice(-2) as Node[] as [MmarkList, MmarkListItem];
  const written = this.sliceSerialize(token);
  const label = readLabel(written);
  if (label?.name !== undefined) child.example = label.name;
  if (!label || parent.children.length > 1) return;
  this.data.expectingFirstListItemValue = undefined;
  parent.start = label.value;
  if (label.numbering === "example") parent.example = label.name;
  else {
    parent.numbering = label.numbering;
    if (written.endsWith(")")) parent.delimiter = ")";
  }
}

function exitMarker(this: CompileContext, token: Micromark.Token): void {
  if (this.sliceSerialize(token) === ")") (this.stack.at(-2) as MmarkList).delimiter = ")";
}

/** Runs after attribute lines have set the properties, so that an author's own `type` wins. */
export function setListTypes(tree: Node): void {
  walk(tree, (node) => {
    const { numbering } = node as MmarkList;
    if (node.type === "list" && numbering) {
      node.properties = { type: numbering, ...node.properties };
    }
  });
}

const labelled = nesting(item);

export const labelledLists: { micromark: Micromark.Extension; fromMarkdown: FromMarkdown } = {
  micromark: {
    document: Object.fromEntries(
      [...FIRST_CHARACTERS].map((first) => [first.charCodeAt(0), labelled]),
    ),
  },
  fromMarkdown: { exit: { [LABEL]: exitLabel, listItemMarker: exitMarker } },
};
