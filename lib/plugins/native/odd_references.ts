/** Where satteri and the default parser may match labels or follow targets differently. */
import type { Association, Nodes } from "mdast";

/** Only satteri trims spaces that are not ASCII, and it measures a label's length in bytes. */
const ODD_LABEL = /[^\S \t\n]|^[^]{333}/;
/** Only micromark takes a dotless i for an I. */
const DOTLESS_LABEL = /ı[^[\]ı]{0,999}\]/;
/** micromark follows no deeper parentheses in a target. */
const MOST_PARENTHESES = 32;
/** satteri stops resolving once targets add up to 100,000 bytes, or to the document's length. */
const LEAST_EXPANSION = 100_000;

/** A reference, a note or a definition. */
export type Labelled = Extract<Nodes, Association>;

export function isOddTarget(url: string): boolean {
  return url.includes("(") && url.split("(").length > MOST_PARENTHESES;
}

/** Whether these nodes, all that have a label in a document, are in doubt. */
export function hasOddReferences(nodes: Labelled[], source: string): boolean {
  const sizes = new Map<string, number>();
  for (const node of nodes) {
    if (ODD_LABEL.test(node.label ?? "")) return true;
    if (node.type === "definition") {
      const size = mostBytes(node.url + (node.title ?? ""));
      sizes.set(node.identifier, Math.max(size, sizes.get(node.identifier) ?? 0));
    }
  }
  let expansion = 0;
  for (const node of nodes) {
    if ("referenceType" in node) expansion += sizes.get(node.identifier) ?? 0;
  }
  // Half, since the references in an image's text count but leave no node.
  return expansion > Math.max(LEAST_EXPANSION, source.length) / 2 ||
    (nodes.length > 0 && DOTLESS_LABEL.test(source));
}

function mostBytes(text: string): number {
  return /[^ -~]/.test(text) ? 3 * text.length : text.length;
}
