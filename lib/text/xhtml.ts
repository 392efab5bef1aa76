/** Writes HTML again as XML. It starts from the drawn HTML, so it covers users' components too. */
import { type DefaultTreeAdapterTypes as Dom, html, parse, parseFragment } from "parse5";
import { dropForbidden, escapeXml, escapeXmlAttribute } from "./xml.ts";

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** HTML allows far more in a name than XML does. The prefixes are the two that need no setup. */
const TAG_NAME = /^[a-z_][\w.-]*$/i;
const ATTRIBUTE_NAME = /^(?:xml:|xlink:)?[a-z_][\w.-]*$/i;

export function toXhtml(markup: string, { wholePage }: { wholePage: boolean }): string {
  const options = { scriptingEnabled: false };
  if (wholePage) return `${write(parse(markup.trimEnd(), options).childNodes, undefined)}\n`;
  return write(parseFragment(markup, options).childNodes, html.NS.HTML);
}

function write(nodes: Dom.ChildNode[], namespace: html.NS | undefined): string {
  return nodes.map((node) => {
    if ("value" in node) return escapeXml(node.value);
    if ("tagName" in node) return writeElement(node, namespace);
    if (!("data" in node)) return "<!DOCTYPE html>\n";
    return `<!--${dropForbidden(node.data).replace(/-(?=-|$)/g, "- ")}-->`;
  }).join("");
}

function writeElement(element: Dom.Element, outer: html.NS | undefined): string {
  const { tagName, namespaceURI } = element;
  const { childNodes } = "content" in element ? (element as Dom.Template).content : element;
  if (!TAG_NAME.test(tagName)) return write(childNodes, outer);
  const attributes = new Map<string, string>();
  if (namespaceURI !== outer) attributes.set("xmlns", namespaceURI);
  for (const { prefix, name, value } of element.attrs) {
    const whole = prefix ? `${prefix}:${name}` : name;
    if (whole === "xmlns" || !ATTRIBUTE_NAME.test(whole)) continue;
    if (whole.startsWith("xlink:")) attributes.set("xmlns:xlink", html.NS.XLINK);
    attributes.set(whole, value);
  }
  const start = [
    tagName,
    ...[...attributes].map(([name, value]) => `${name}="${escapeXmlAttribute(value)}"`),
  ];
  if (namespaceURI === html.NS.HTML && VOID.test(tagName)) return `<${start.join(" ")} />`;
  return `<${start.join(" ")}>${write(childNodes, namespaceURI)}</${tagName}>`;
}
