/** What the `untrusted` option takes away: the means to take over a page without any script. */
import { words } from "../../text/spaces.ts";
import { isComponent } from "../../tree/custom_elements.ts";
import type { Node } from "../../tree/nodes.ts";

/** A page's own styles and scripts find these by their tag, and may pin them to the window. */
const LANDMARKS = words("article aside footer header hgroup nav section");

/** What a stranger may set. None of it names anything, or acts before the reader does. */
const HARMLESS = words(
  `abbr align alt cite colspan controls datetime dir high href hreflang kind label lang low max media
  min muted open optimum playsinline poster reversed rowspan scope sizes span src srclang srcset
  start title translate type valign value`,
);

const MODEST_SIZE = /^(?:\d{1,3}|\d\d?%|100%)$/;

/** A component's other attributes are its props, but it may spread these onto a tag. */
const TAKES_HOLD =
  /^(?:class(?:name)?|id|name|style|role|tabindex|rel|target|for|form|auto.*|popover.*|(?:aria|data)-.*)$/;

/** Takes from a node the attributes that its author gave it, but for the harmless ones. */
export function disarm(node: Node): void {
  if (node.type === "element" && LANDMARKS.has(node.tagName)) node.tagName = "div";
  if (!node.properties) return;
  const kept = Object.entries(node.properties).filter(([written, value]) => {
    const name = written.toLowerCase();
    if (isComponent(node)) return !TAKES_HOLD.test(name);
    return name === "width" || name === "height" ? MODEST_SIZE.test(value) : HARMLESS.has(name);
  });
  node.properties = Object.fromEntries(kept);
}

/** Runs once a node has all its attributes, a plugin's too, whose ids would clash like any other. */
export function markAsUntrusted(node: Node): void {
  delete node.properties?.id;
  delete node.properties?.name;
  if (node.type !== "link" && !(node.type === "element" && node.properties?.href)) return;
  const relations = new Set([...node.properties?.rel?.split(" ") ?? [], "nofollow", "ugc"]);
  node.properties = { ...node.properties, rel: [...relations].join(" ") };
}
