import type { Plugin } from "../../options/options.ts";
import { isScriptAttribute } from "../../transforms/sanitize/script.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import { ATTRIBUTES } from "./grammar.ts";
import type { Attributes } from "./markup.ts";
import type { State } from "./state.ts";

/** No prefix, and none of the names that XML reserves (2.3), so no namespace can be brought in. */
const NAME = /^(?!xml)[a-z][\w.-]*$/i;

/** HTML's own, those that we write ourselves, and `src`, which has xml2rfc read a file. */
const WITHHELD = /^(?:id|class|style|anchor|pn|src|originalsrc|data-.*)$/;

/** Takes attribute lists past HTML's allow-list. The sanitizer still removes script from them. */
export const keepAttributes: Plugin = {
  transform(tree): void {
    walk(tree as Root, (node) => {
      if (!node.properties) return;
      const hProperties = { ...node.properties, class: undefined, ...node.data?.hProperties };
      node.data = { ...node.data, hProperties };
    });
  },
};

/** The attributes of `node` as the element `name`: its anchor, `defaults`, and the author's. */
export function attributesOf(
  node: Pick<Node, "properties">,
  name: string,
  { anchors, fragment }: State,
  defaults: Attributes = {},
): Attributes {
  const { id = "" } = node.properties ?? {};
  const attributes: Attributes = { anchor: anchors.get(id), ...defaults };
  const known = Object.entries(ATTRIBUTES[name] ?? {});
  for (const [written, value] of Object.entries(node.properties ?? {})) {
    const lower = written.toLowerCase();
    if (!NAME.test(written) || WITHHELD.test(lower) || isScriptAttribute(lower, value)) continue;
    const [key, values] = known.find(([key]) => key.toLowerCase() === lower) ?? [written];
    if (values ? values.test(value) : fragment) attributes[key] = value;
  }
  if (name === "ul" && attributes.bare) attributes.empty ??= "true";
  return attributes;
}
