import type { Node, Properties } from "../../tree/nodes.ts";
import { fromHastProperties } from "../hast.ts";
import type { Witness } from "../removal.ts";
import type { Allowance } from "./allowance.ts";
import { clobbersDocument, isScriptAttribute } from "./script.ts";

/**
 * How far a node's markup is believed. An author's must be on the allow-list. What a plugin made,
 * or an `elements` component will read, may be anything but script. Trusted markup is all kept.
 */
export type Standing = "listed" | "vouched" | "trusted";

/** The tags whose attributes a Markdown node may be given. */
const TAG_OF: Partial<Record<Node["type"], string>> = {
  blockquote: "blockquote",
  code: "pre",
  defList: "dl",
  image: "img",
  link: "a",
  paragraph: "p",
  table: "table",
  tableCell: "td",
  thematicBreak: "hr",
};

/** Gives a node the attributes that it may keep, out of its own and its `data.hProperties`. */
export function settleAttributes(
  node: Node,
  standing: Standing,
  allowance: Allowance,
  witness: Witness | undefined,
): void {
  const added = node.data?.hProperties;
  if (!node.properties && !added) return;
  const tag = tagOf(node);

  function keep(given: Properties, standing: Standing): Properties {
    const kept: Properties = {};
    for (const name in given) {
      const value = String(given[name]);
      if (admits(name.toLowerCase(), value, standing)) kept[name] = value;
      else witness?.attribute(node, tag, name, value);
    }
    return kept;
  }

  function admits(name: string, value: string, standing: Standing): boolean {
    // Any tag may have a class, and each token of coloured code does.
    if (standing === "trusted" || name === "class") return true;
    if (standing === "listed" && !allowance.hasAttribute(tag, name)) return false;
    return !isScriptAttribute(name, value) && !clobbersDocument(tag, name);
  }

  const own = node.properties = keep(node.properties ?? {}, standing);
  if (standing !== "trusted" && /^(?:a|area|form)$/.test(tag)) withholdOpener(own);
  if (!added) return;
  const more = keep(fromHastProperties(added), standing === "trusted" ? standing : "vouched");
  if (own.class && more.class) more.class = `${own.class} ${more.class}`;
  Object.assign(own, more);
}

function tagOf(node: Node): string {
  if (node.type === "element") return node.tagName.toLowerCase();
  if (node.type === "heading") return `h${node.depth}`;
  if (node.type === "list") return node.ordered ? "ol" : "ul";
  return TAG_OF[node.type] ?? "*";
}

/** A page that opens in another window could otherwise send this one to an address of its choice. */
function withholdOpener(link: Properties): void {
  if (link.rel === undefined && !link.target) return;
  const relations = new Set(link.rel?.match(/\S+/g)?.filter((word) => !/^opener$/i.test(word)));
  if (link.target && !/^_(?:self|parent|top)$/i.test(link.target)) relations.add("noopener");
  if (relations.size) link.rel = [...relations].join(" ");
  else delete link.rel;
}
