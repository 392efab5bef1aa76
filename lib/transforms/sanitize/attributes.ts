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

/** A node, and who decides on its attributes. */
interface Judge {
  node: Node;
  tag: string;
  allowance: Allowance;
  witness?: Witness;
}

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
  const judge = { node, tag: tagOf(node), allowance, witness };
  const own = node.properties = keep(node.properties ?? {}, standing, judge);
  if (standing !== "trusted" && /^(?:a|area|form)$/.test(judge.tag)) withholdOpener(own);
  if (!added) return;
  const more = keep(
    fromHastProperties(added),
    standing === "trusted" ? standing : "vouched",
    judge,
  );
  if (own.class && more.class) more.class = `${own.class} ${more.class}`;
  Object.assign(own, more);
}

function keep(
  given: Properties,
  standing: Standing,
  { node, tag, allowance, witness }: Judge,
): Properties {
  const kept: Properties = {};
  for (const written in given) {
    const value = String(given[written]);
    const name = written.toLowerCase();
    // Any tag may have a class, and each token of coloured code does.
    const isKept = standing === "trusted" || name === "class" ||
      ((standing !== "listed" || allowance.hasAttribute(tag, name)) &&
        !isScriptAttribute(name, value) && !clobbersDocument(tag, name));
    if (isKept) kept[written] = value;
    else witness?.attribute(node, tag, written, value);
  }
  return kept;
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
