/** Reads what remark plugins leave in a node's `data`, which is written in hast's terms. */
import type * as Hast from "hast";
import { ELEMENT, TEXT } from "../tree/blanks.ts";
import type { Node, Properties } from "../tree/nodes.ts";

const RENAMED: ReadonlyMap<string, string> = new Map([
  ["acceptCharset", "accept-charset"],
  ["className", "class"],
  ["htmlFor", "for"],
  ["httpEquiv", "http-equiv"],
]);

/** The first word of SVG's presentation attributes, which have dashes as in CSS. */
const PRESENTATION =
  /^(?:alignment|baseline|clip(?!PathU)|color|dominant|enable|fill|flood|font|image|letter|lighting|marker(?![HUW])|mask(?=T)|paint|pointer|shape|stop|text(?!L)|transform(?=O)|unicode|vector|word|writing)(?=[A-Z])/;
/** Those that SVG has from HTML. All its others keep their capitals. */
const FROM_HTML = /^(?:on[A-Z]|(?:crossOrigin|hrefLang|referrerPolicy|tabIndex)$)/;

/** Their values are the words "true" and "false". */
const SPELLED_OUT = /^(?:aria-.*|contenteditable|draggable|scrolling|spellcheck|value)$/;
const HAS_COMMAS = /^(?:accept|coords|exportparts)$/;

/**
 * The attribute that a hast property stands for. `property-information` would tell, but its tables
 * would be a twelfth of the client's bundle.
 */
function attributeOf(name: string, inSvg: boolean): string {
  const renamed = RENAMED.get(name);
  if (renamed) return renamed;
  const dashed = (): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
  if (/^data[A-Z\d]/.test(name)) return dashed().replace(/^data-?/, "data-");
  if (/^aria[A-Z]/.test(name)) return `aria-${name.slice(4).toLowerCase()}`;
  if (/^(?:xLink|xmlns|xml)[A-Z]/.test(name)) {
    return name.replace(/^(?:xLink|xmlns|xml)/, "$&:").toLowerCase();
  }
  if (!inSvg || FROM_HTML.test(name)) return name.toLowerCase();
  if (/^stroke[A-Z]/.test(name)) return `stroke-${name.slice(6).toLowerCase()}`;
  return PRESENTATION.test(name) ? dashed() : name;
}

/** `{ className: ["a", "b"], dataX: 1, hidden: true }` as the attributes that it stands for. */
export function fromHastProperties(given: Record<string, unknown>, inSvg = false): Properties {
  const properties: Properties = {};
  for (const name of Object.keys(given)) {
    const value = given[name];
    if (value === null || value === undefined) continue;
    const attribute = attributeOf(name, inSvg);
    const spelledOut = typeof value === "boolean" && SPELLED_OUT.test(attribute);
    if (value === false && !spelledOut) continue;
    properties[attribute] = Array.isArray(value)
      ? value.join(HAS_COMMAS.test(attribute) ? ", " : " ")
      : value === true && !spelledOut
      ? ""
      : String(value);
  }
  return properties;
}

/** hast content as text and element nodes. */
export function fromHastChildren(children: Hast.ElementContent[], inSvg = false): Node[] {
  return children.filter((it) => it.type === "text" || it.type === "element").map((child) => {
    if (child.type === "text") return { ...TEXT, value: child.value };
    const drawing = inSvg || child.tagName === "svg";
    return {
      ...ELEMENT,
      tagName: child.tagName,
      properties: fromHastProperties(child.properties ?? {}, drawing),
      children: fromHastChildren(child.children ?? [], drawing),
    };
  });
}
