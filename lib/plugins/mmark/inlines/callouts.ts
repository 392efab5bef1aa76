import type { ElementContent } from "hast";
import type { Root } from "../../../tree/nodes.ts";
import { text, walk } from "../../../tree/walk.ts";
import type { Callout } from "../nodes.ts";
import type { Enclosed } from "./enclosed.ts";

/** `<<1>>` in text. */
export const CALLOUT: Enclosed = {
  name: "callout",
  open: "<<",
  close: ">>",
  read(label): Callout | undefined {
    if (/^[1-9]\d*$/.test(label)) return { type: "callout", label, children: [text(label)] };
  },
};

/** A stretch of code, or the number of a callout. */
interface CodePiece {
  type: "text" | "callout";
  value: string;
}

/** Cuts code at each `//<<1>>` or `#<<1>>`. The comment's marker goes with the callout. */
export function splitCallouts(code: string): CodePiece[] {
  return code.split(/(?:\/\/|#)<<([1-9]\d*)>>/)
    .map((value, index): CodePiece => ({ type: index % 2 ? "callout" : "text", value }))
    .filter(({ value }) => value !== "");
}

/** Makes the callouts in blocks of code show in HTML. Each block's `value` stays as written. */
export function showCodeCallouts(tree: Root): void {
  walk(tree, (node) => {
    if (node.type !== "code") return;
    const pieces = splitCallouts(node.value);
    if (pieces.every(({ type }) => type === "text")) return;
    node.data = { ...node.data, hChildren: pieces.map(toHast) };
  });
}

function toHast({ type, value }: CodePiece): ElementContent {
  const words: ElementContent = { type: "text", value };
  if (type === "text") return words;
  const properties = { className: ["callout"] };
  return { type: "element", tagName: "span", properties, children: [words] };
}
