import { isComponent } from "../tree/custom_elements.ts";
import type { Node } from "../tree/nodes.ts";

/** In any letter case. XML lets any prefix stand for `xlink:`, and Preact reads `xlinkHref`. */
const SINGLE =
  /^(?:(?:form)?action|background|cite|data|(?:.*:|xlink)?href|longdesc|poster|(?:dyn|low)?src|xml:?base)$/i;

/** Of a component's props, only these are taken for URLs: its `data` or `action` may be anything. */
const URL_PROPS = /^(?:href|poster|src|srcset)$/;

const OWN_LINKS: ReadonlySet<string> = new Set<Node["type"]>([
  "footnoteBacklink",
  "footnoteReference",
  "headingAnchor",
]);

/** Gives a URL's replacement, or `undefined` to take it out. */
type UrlMapper = (url: string, attribute: string) => string | undefined;

/**
 * Passes each URL that a node holds through `map`, and changes the node. Returns `false` if the
 * node is a link or image whose own address was taken out.
 */
export function mapUrls(node: Node, map: UrlMapper): boolean {
  const { properties } = node;
  for (const name in properties) {
    if (name === "class" || (isComponent(node) && !URL_PROPS.test(name))) continue;
    let value: string | undefined;
    if (/^srcset$/i.test(name)) value = mapSrcset(properties[name], map);
    else if (/^ping$/i.test(name)) value = mapPing(properties[name], map);
    else if (SINGLE.test(name)) value = map(properties[name], name);
    else continue;
    if (value === undefined) delete properties[name];
    else properties[name] = value;
  }
  if (!hasAddress(node)) return true;
  const url = map(node.url, node.type === "image" ? "src" : "href");
  if (url !== undefined) node.url = url;
  return url !== undefined;
}

export function isUrlAttribute(name: string): boolean {
  return SINGLE.test(name);
}

/** Links and images, and the links that the transforms add once they know where these lead. */
function hasAddress(node: Node): node is Extract<Node, { url: string }> {
  if (node.type === "link" || node.type === "image") return true;
  return OWN_LINKS.has(node.type) && Boolean((node as { url?: string }).url);
}

/** A URL runs to white space, and may hold commas (HTML, "Parsing a srcset attribute"). */
function mapSrcset(srcset: string, map: UrlMapper): string | undefined {
  const kept: string[] = [];
  for (const [, written, size] of srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,|([^,]*))/g)) {
    const url = map(written, "srcset");
    if (url !== undefined) kept.push(`${url} ${size?.trim() ?? ""}`.trimEnd());
  }
  return kept.length ? kept.join(", ") : undefined;
}

function mapPing(urls: string, map: UrlMapper): string | undefined {
  return urls.match(/\S+/g)?.flatMap((url) => map(url, "ping") ?? []).join(" ") || undefined;
}
