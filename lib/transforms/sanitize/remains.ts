/** What is left of a tag that the sanitizer removes. */
import { asBrowsersRead, schemeOf } from "../../text/urls.ts";
import { holdsBlocks } from "../../tree/blocks.ts";
import type { Element, Node, Parent } from "../../tree/nodes.ts";
import { plainLine } from "../../tree/plain_text.ts";
import { find, text } from "../../tree/walk.ts";
import { DROPPED_WHOLE } from "./allow_list.ts";

/** The attribute that holds the address of what each of these tags shows. */
const EMBEDS: ReadonlyMap<string, string> = new Map([
  ["embed", "src"],
  ["iframe", "src"],
  ["object", "data"],
]);

export function contentOf(element: Element): Node[] {
  return DROPPED_WHOLE.has(element.tagName) ? [] : element.children;
}

/** Whether a reader misses nothing but looks without the tag, as with `<font>` or `<style>`. */
export function isOnlyStyling(element: Element): boolean {
  if (/^(?:link|meta|style)$/.test(element.tagName)) return true;
  if (/^(?:math|object|select|svg|textarea)$/.test(element.tagName)) return false;
  return contentOf(element).some((child) => plainLine(child) !== "");
}

/** A link to the web page that an embed showed, unless what it holds leads there or elsewhere. */
export function linkToEmbed(element: Element, parent: Parent): Node[] {
  const { tagName, properties = {}, position } = element;
  const url = asBrowsersRead(properties[EMBEDS.get(tagName) ?? ""] ?? "").trim();
  if (!url || !/^https?$/.test(schemeOf(url) ?? "https")) return [];
  if (tagName === "object" && find(element, hasOwnWay)) return [];
  const words = properties.title?.trim() || url.replace(/^\/\//, "");
  const link: Node = { type: "link", url, raw: true, position, children: [text(words)] };
  return [holdsBlocks(parent) ? { type: "paragraph", children: [link] } : link];
}

function hasOwnWay(node: Node): boolean {
  return node.type === "link" || (node.type === "element" && node.tagName === "embed");
}
