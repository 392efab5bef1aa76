import type { Plugin } from "../../options/options.ts";
import { isScriptAttribute } from "../../transforms/sanitize/script.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import { ATTRIBUTES } from "./grammar.ts";
import type { Attributes } from "./markup.ts";
import type { State } from "./state.ts";

/** No prefix, and none of the names that XML reserves (2.3), so no namespace can be brought in. */
const NAME = /^(?!xml)[a-z][\w.-]*$/i;

const OF_HTML = /^(?:id|class|style|data-.*)$/;

/** Those that we or xml2rfc write, and `src`, which has xml2rfc read a file. */
const WITHHELD = /^(?:anchor|pn|src|originalsrc)$/;

/** Takes attribute lists past HTML's allow-list. The sanitizer still removes script from them. */
export const keepAttributes: Plugin = {
  transform(tree): void {
    walk(tree as Root, (node) => {
      // A cell has only its span, which is needed before the sanitizer runs.
      if (!node.properties || node.type === "tableCell") return;
      const hProperties = { ...node.properties, class: undefined, ...node.data?.hProperties };
      node.data = { ...node.data, hProperties };
      // What stayed here too would be reported as removed.
      node.properties = Object.fromEntries(
        Object.entries(node.properties).filter(([name]) => name === "id" || name === "class"),
      );
    });
  },
};

/** The attributes of `node` as the element `name`: its anchor, `defaults`, and the author's. */
export function attributesOf(
  node: Pick<Node, "properties">,
  name: string,
  { anchors, fragment, report }: State,
  defaults: Attributes = {},
): Attributes {
  const { id = "" } = node.properties ?? {};
  const attributes: Attributes = { anchor: anchors.get(id), ...defaults };
  const known = Object.entries(ATTRIBUTES[name] ?? {});
  for (const [written, value] of Object.entries(node.properties ?? {})) {
    const lower = written.toLowerCase();
    if (OF_HTML.test(lower)) continue;
    const isSafe = NAME.test(written) && !WITHHELD.test(lower) && !isScriptAttribute(lower, value);
    const [key, values] = known.find(([key]) => key.toLowerCase() === lower) ?? [written];
    if (isSafe && (values ? values.test(value) : fragment)) attributes[key] = value;
    else report(`<${name}> cannot have ${written}="${value}", so that is left out`);
  }
  if (name === "ul" && attributes.bare) attributes.empty ??= "true";
  return attributes;
}
