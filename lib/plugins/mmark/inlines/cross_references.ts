import { createClaims } from "../../../transforms/ids.ts";
import type { Root } from "../../../tree/nodes.ts";
import { plainText } from "../../../tree/plain_text.ts";
import { text, walk } from "../../../tree/walk.ts";
import type { CrossReference } from "../nodes.ts";
import type { Enclosed } from "./enclosed.ts";
import { type AnyNode, linkTo, nodesOf, roomToRepeat } from "./tree.ts";

const CONTENT = /^([\p{L}\p{M}\p{N}_:.-]+)(?:, ?([\p{L}\p{M}\p{N}_:., -]+))?$/u;

/** The suffixes that choose a format in RFC XML, in the languages that Mmark has them in. */
const FORMAT =
  /^(?:use (?:counter|title|default)|gebruik (?:nummer|titel)|(?:Zähler|Titel) benutzen)$/;

/** `(#id)` and `(#id, use title)`. In `[a](#b)`, the link has taken the parentheses already. */
export const CROSS_REFERENCE: Enclosed = {
  name: "crossReference",
  open: "(#",
  close: ")",
  read(content): CrossReference | undefined {
    const [, target, suffix] = CONTENT.exec(content.trimEnd()) ?? [];
    if (!target) return;
    return { type: "crossReference", target, ...suffix && { suffix }, children: [text(target)] };
  },
};

/** Makes each cross reference a link that shows its target's heading or caption, or else the id. */
export function linkCrossReferences(tree: Root): void {
  const references = nodesOf(tree, "crossReference");
  if (references.length === 0) return;
  const titles = titlesById(tree);
  const hasRoom = roomToRepeat();
  for (const node of references) {
    const { target, suffix } = node;
    // An automatic id is in lower case, though its heading is not.
    const id = [target, target.toLowerCase()].find((id) => titles.has(id)) ?? target;
    const title = titles.get(id);
    node.children = [linkTo(id, title && hasRoom(title) ? title : target)];
    if (suffix && !FORMAT.test(suffix)) node.children.push(text(`, ${suffix}`));
  }
}

/** Hands out the ids in the order that the core will, so that `(#usage-1)` finds a second "Usage". */
function titlesById(tree: Root): Map<string, string> {
  const chosen: [id: string, title: string][] = [];
  const automatic: typeof chosen = [];
  const known = new Map<AnyNode | undefined, string>();
  const titleOf = (node: AnyNode | undefined): string => {
    if (!known.has(node)) known.set(node, wordsOf(labelOf(node)).replace(/[ \t\n]+/g, " ").trim());
    return known.get(node)!;
  };
  walk(tree as AnyNode, (node, parent) => {
    const id = node.properties?.id;
    if (id) chosen.push([id, titleOf(node) || titleOf(parent)]);
    else if (node.type === "heading" && node.id) automatic.push([node.id, titleOf(node)]);
  });
  const claim = createClaims();
  return new Map([...chosen, ...automatic].map(([id, title]) => [claim(id), title]));
}

/** The node whose words name `node`. */
function labelOf(node: AnyNode | undefined): AnyNode | undefined {
  if (node?.type === "heading" || node?.type === "defListTerm") return node;
  if (node?.type === "part" || node?.type === "specialHeading") return node.children[0];
  const last: AnyNode | undefined = node?.type === "figure" ? node.children.at(-1) : undefined;
  return (last as AnyNode | undefined)?.type === "caption" ? last : undefined;
}

/** Raw HTML is still text at this stage, and its tags are no words. */
function wordsOf(node: AnyNode | undefined): string {
  if (!node || node.type === "html" || node.type === "indexEntry") return "";
  return "children" in node ? node.children.map(wordsOf).join("") : plainText(node);
}
