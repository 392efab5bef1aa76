/** Decides which side each block starts from, in a document that has right-to-left text. */
import type { Node } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { HandlerTable } from "../walker.ts";
import {
  directionsIn,
  ISOLATE,
  mainDirection,
  paragraphDirection,
  RIGHT_TO_LEFT_TEXT,
} from "./bidi.ts";
import type { Item, PdfScope, State } from "./items.ts";

type Handlers = HandlerTable<State, Item[]>;
type Handler = (node: Node, scope: PdfScope) => Item[];

const SOURCES: ReadonlySet<string> = new Set(["code", "inlineCode", "inlineMath", "math"]);

/** Code and formulas are Latin in any language, and pictures' names often are. */
function proseOf(node: Node): string {
  if (SOURCES.has(node.type) || node.type === "image") return " ";
  return "children" in node ? node.children.map(proseOf).join(" ") : plainText(node);
}

function ofContainer(node: Node, { direction = "ltr" }: State): Partial<State> {
  return { direction: mainDirection(directionsIn(proseOf(node)), direction) };
}

function ofList(node: Node, state: State): Partial<State> {
  return { ...!state.isInList && ofContainer(node, state), isInList: true };
}

/** An item's text stays by its marker, whatever its language. */
function ofParagraph(node: Node, { direction = "ltr", isInList }: State): Partial<State> {
  return isInList ? {} : { direction: paragraphDirection(proseOf(node), direction) };
}

/** A Latin name as a heading stays with the right-to-left text that it heads. */
function ofHeading(node: Node, state: State): Partial<State> {
  return state.direction === "rtl" ? {} : ofParagraph(node, state);
}

function ofSource(): Partial<State> {
  return { direction: "ltr", isSource: true };
}

const RULES: Partial<Record<keyof Handlers, (node: Node, state: State) => Partial<State>>> = {
  alert: ofContainer,
  blockquote: ofContainer,
  code: ofSource,
  defList: ofList,
  footnoteList: ofList,
  heading: ofHeading,
  list: ofList,
  math: ofSource,
  paragraph: ofParagraph,
  root: ofContainer,
  table: ofContainer,
};

/** The handlers that a document needs, given its text. */
export function withDirections(handlers: Handlers, text: string): Handlers {
  if (!RIGHT_TO_LEFT_TEXT.test(text)) return handlers;
  const all = { ...handlers } as Record<string, Handler>;
  for (const [type, rule] of Object.entries(RULES)) {
    const handler = all[type];
    all[type] = (node, scope) => handler(node, scope.with(rule(node, scope.state)));
  }
  // Otherwise the brackets of `run()` would go to its other end.
  for (const type of ["inlineCode", "inlineMath"]) {
    const handler = all[type];
    all[type] = (node, scope) => {
      const { look } = scope.state;
      const [start, end] = ISOLATE.map((text): Item => ({ kind: "text", text, look }));
      const items = handler(node, scope);
      // A displayed formula has lines of its own.
      return items.some(({ kind }) => kind === "strip") ? items : [start, ...items, end];
    };
  }
  return all as Handlers;
}
