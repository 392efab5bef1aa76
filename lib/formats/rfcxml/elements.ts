/** XML as plain data, for what is rearranged after it has been written. */
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { escapeXml } from "../../text/xml.ts";
import { type Attributes, element } from "./markup.ts";

export interface Element {
  name: string;
  attributes: Attributes;
  children: Content[];
}

export type Content = Element | string;

export function make(name: string, attributes: Attributes = {}, children: Content[] = []): Element {
  return { name, attributes, children };
}

/** Leaves out comments and processing instructions. */
export function readElement(xml: string): Element {
  const read = ({ name, attributes, children }: XmlElement): Element =>
    make(
      name,
      { ...attributes },
      children.flatMap((child): Content[] => {
        if (child instanceof XmlElement) return [read(child)];
        return child instanceof XmlText ? [child.text] : [];
      }),
    );
  return read(parseXml(xml).root!);
}

export function writeContent(node: Content): string {
  if (typeof node === "string") return escapeXml(node);
  return element(node.name, node.attributes, node.children.map(writeContent).join("") || undefined);
}

/** The child elements with one of these names, or all of them. */
export function childrenOf({ children }: Element, ...names: string[]): Element[] {
  return children.filter((child): child is Element =>
    typeof child !== "string" && (names.length === 0 || names.includes(child.name))
  );
}

/** The element and all that are within it. */
export function elementsIn(root: Element): Element[] {
  return [root, ...childrenOf(root).flatMap(elementsIn)];
}

export function textOf(node: Content): string {
  return typeof node === "string" ? node : node.children.map(textOf).join("");
}

export function isBlank(node: Content): boolean {
  return typeof node === "string" && /^[ \t\r\n]*$/.test(node);
}

export function onLines(elements: Element[]): Content[] {
  return [...elements.flatMap((one) => ["\n", one]), "\n"];
}
