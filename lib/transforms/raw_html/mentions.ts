/** Tells the tags that are the author's prose, as in `Vec<String>`, from those that are markup. */
import { decodeString } from "micromark-util-decode-string";
import { words } from "../../text/spaces.ts";
import type { Literal, Node } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import { type Placed, replaceAll } from "../inventory.ts";
import { TAGS } from "../sanitize/allow_list.ts";
import { isHtmlTag, type Tag } from "./tags.ts";

/** These do their work with no attribute and no end tag (HTML, "Optional tags"). */
const COMPLETE = words("br dd dt hr li p rp rt tbody td tfoot th thead tr wbr");
const WRAPPERS = words("body head html");

/**
 * The tags that are only mentioned. One that is closed, or that the user has `named` in the options,
 * is always meant.
 */
export function mentionsAmong(tags: Tag[], named: ReadonlySet<string>): Set<Tag> {
  const mentions = new Set<Tag>();
  const places = new Map<Node, number>();
  const neighbour = ({ node, parent }: Tag, step: number): Node | undefined => {
    if (!places.has(node)) parent.children.forEach((child, index) => places.set(child, index));
    return parent.children[places.get(node)! + step];
  };
  let drawings = 0;
  for (const tag of tags) {
    const { name, kind, partner } = tag;
    // Inside these, the names are SVG's and MathML's.
    if (partner && (name === "svg" || name === "math")) drawings += kind === "end" ? -1 : 1;
    if (partner || drawings > 0 || (named.has(name) && kind !== "unfinished")) continue;
    if (isMention(tag, neighbour)) mentions.add(tag);
  }
  return mentions;
}

function isMention(tag: Tag, neighbour: (tag: Tag, step: number) => Node | undefined): boolean {
  const { kind, name, node: { value }, start, end, inline } = tag;
  const written = value.slice(start, end);
  if (kind === "unfinished") return true;
  if (kind === "comment") return inline && !written.startsWith("<!--");
  if (kind === "self-closing") return false;
  if (!isHtmlTag(name)) return true;
  if (kind === "end" || written.includes("=")) return false;

  // What is left is one of HTML's own names, bare and never closed: `<b>` or `<path>`, say.
  const before = inline ? edgeOf(neighbour(tag, -1), -1) : value[start - 1] ?? "";
  const after = inline ? edgeOf(neighbour(tag, 1), 0) : value[end] ?? "";
  const followsWord = /[\p{L}\p{N}]/u.test(before);
  const isTypeName = followsWord && /^<[A-Z](?:[a-z]\w*)?>$/.test(written);
  if (COMPLETE.has(name)) return isTypeName && name === "p";
  if (!inline) return isTypeName || !(TAGS.has(name) || WRAPPERS.has(name));
  // As a tag, `a<b and c>d` would take two words for attributes.
  if (isTypeName || !TAGS.has(name) || /\s[^\s>]/.test(written)) return true;
  // Markup touches the words that it marks. A mention stands apart from them, as a word does.
  return !followsWord && /^[\s.,:;!?)\]>/'"]?$/.test(after);
}

/** The character at one end of a node. Other markup counts as a word. */
function edgeOf(node: Node | undefined, at: 0 | -1): string {
  return node?.type === "text" ? node.value.at(at) ?? "" : node && node.type !== "break" ? "a" : "";
}

/** Makes text of each node that has no tags but mentions. Returns the other nodes. */
export function showMentions(
  found: Placed<Literal<"html">>[],
  tags: Tag[],
  mentions: Set<Tag>,
): Placed<Literal<"html">>[] {
  if (mentions.size === 0) return found;
  const prose = new Map(Array.from(mentions, (tag) => [tag.node, tag]));
  for (const tag of tags) if (!mentions.has(tag)) prose.delete(tag.node);
  replaceAll([...prose.values()], (node) => {
    const { value, position } = node;
    const shown = { ...text(decodeString(value.trim())), ...position && { position } };
    if (prose.get(node)!.inline) return [shown];
    return [{ type: "paragraph", children: [shown], ...position && { position } }];
  });
  return found.filter(({ node }) => !prose.has(node));
}
