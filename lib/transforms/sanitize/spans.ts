import type { ElementContent } from "hast";
import { ELEMENT, TEXT } from "../../tree/blanks.ts";
import type { Node } from "../../tree/nodes.ts";

/** Gives the nodes that the sanitizer would make of `content`, or nothing to leave it to that. */
export type SpanReader = (
  content: ElementContent[],
  trusted: boolean,
  overridden: ReadonlySet<string>,
) => Node[] | undefined;

export const readSpans: SpanReader = (content, trusted, overridden) =>
  overridden.has("span") ? undefined : asPlainSpans(content, trusted);

/**
 * A plugin's content as nodes, if it is only text in spans that have only classes, as coloured code
 * is. No rule has a say in those. Nothing but the text and the classes is copied.
 */
function asPlainSpans(content: ElementContent[], trusted: boolean): Node[] | undefined {
  const nodes: Node[] = [];
  for (const node of content) {
    if (node.type === "text") {
      nodes.push({ ...TEXT, value: node.value });
      continue;
    }
    if (node.type !== "element" || node.tagName !== "span") return;
    const classes = node.properties?.className;
    if (!Array.isArray(classes) || Object.keys(node.properties).length > 1) return;
    const children = asPlainSpans(node.children ?? [], trusted);
    if (!children) return;
    nodes.push({ ...ELEMENT, properties: { class: classes.join(" ") }, children, trusted });
  }
  return nodes;
}
