import { dropForbidden, escapeXml, escapeXmlAttribute } from "../../text/xml.ts";
import { textsIn } from "./fields.ts";

export const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

/** Those that are `undefined` are left out. */
export type Attributes = Record<string, string | undefined>;

/** An element. `content` is XML already; without it the tag closes itself. */
export function element(name: string, attributes: Attributes = {}, content?: string): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => value === undefined ? "" : ` ${key}="${escapeXmlAttribute(value)}"`)
    .join("");
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

/** An element whose children stand on lines of their own. */
export function container(name: string, attributes: Attributes, children: string[]): string {
  return element(name, attributes, `\n${lines(children)}\n`);
}

/** An element for each text in a field of the title block. */
export function each(name: string, values: unknown): string[] {
  return textsIn(values).map((value) => element(name, {}, escapeXml(value)));
}

export function lines(parts: string[]): string {
  return parts.filter((part) => part !== "").join("\n");
}

/** A section cannot hold its own end mark (XML 1.0, 2.7), so that is split over two. */
export function cdata(text: string): string {
  return `<![CDATA[${dropForbidden(text).replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
}
