/** Gives each shortcode to its component, or else draws it. */
import { type Options, overriddenTags } from "../../../options/options.ts";
import { TAGS } from "../../../transforms/sanitize/allow_list.ts";
import type { Node, Root } from "../../../tree/nodes.ts";
import { rewrite, walk } from "../../../tree/walk.ts";
import type { Notice } from "../../site_plugin.ts";
import { asShortcode } from "../tree/node.ts";
import { BUILT_IN } from "./built_in.ts";
import { fallback } from "./fallback.ts";
import { asBlocks } from "./nodes.ts";

/** Changes the tree, and tells what it could not draw whole. */
export function drawShortcodes(tree: Root, options: Options): Notice[] {
  const components = overriddenTags(options);
  const notices: Notice[] = [];
  rewrite(tree, (node) => {
    const shortcode = asShortcode(node);
    if (!shortcode) return;
    const { props, children, sourceText = "", block, line, position } = shortcode;
    const tagName = shortcode.name.toLowerCase();
    if (components.has(tagName)) {
      const component = !TAGS.has(tagName);
      const own = { tagName, properties: props, sourceText, component, block };
      return [{ type: "element", ...own, children, position }];
    }
    const warn = (message: string): number => notices.push({ message, line, count: 1 });
    let nodes = shortcode.isText ? children : BUILT_IN.get(tagName)?.(shortcode, options, warn);
    if (!nodes) {
      warn(noComponent(tagName));
      nodes = fallback(shortcode);
    }
    for (const made of nodes) {
      walk(made, (inner: Node) => inner.position ? "skip" : void (inner.position = position));
    }
    return block ? asBlocks(nodes) : nodes;
  });
  return notices;
}

function noComponent(name: string): string {
  const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
  return `the shortcode ${name} has no component, so only its content, pictures and links show; ` +
    `give it one, as in elements: { ${key}: … }`;
}
