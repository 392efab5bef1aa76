/** Reads what remark plugins leave in a node's `data`, which is written in hast's terms. */
import type * as Hast from "hast";
import { find, html, svg } from "property-information";
import type { Node, Properties } from "../tree/nodes.ts";

/** `{ className: ["a", "b"], dataX: 1, hidden: true }` as the attributes that it stands for. */
export function fromHastProperties(given: Record<string, unknown>, inSvg = false): Properties {
  const properties: Properties = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === null || value === undefined) continue;
    const info = find(inSvg ? svg : html, name);
    const spelledOut = info.booleanish || info.attribute.startsWith("aria-");
    if (value === false && !spelledOut) continue;
    properties[inSvg ? info.attribute : info.attribute.toLowerCase()] = Array.isArray(value)
      ? value.join(info.commaSeparated ? ", " : " ")
      : value === true && !spelledOut
      ? ""
      : String(value);
  }
  return properties;
}

/** hast content as text and element nodes. */
export function fromHastChildren(children: Hast.ElementContent[], inSvg = false): Node[] {
  const nodes: Node[] = [];
  for (const child of children) {
    if (child.type === "text") nodes.push({ type: "text", value: child.value });
    if (child.type !== "element") continue;
    const drawing = inSvg || child.tagName === "svg";
    nodes.push({
      type: "element",
      tagName: child.tagName,
      properties: fromHastProperties(child.properties ?? {}, drawing),
      children: fromHastChildren(child.children ?? [], drawing),
    });
  }
  return nodes;
}
