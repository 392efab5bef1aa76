import { Fragment, h } from "preact";
import type { JsxElement } from "../lib/options/npm_types.ts";
import type { Options } from "../lib/options/options.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { draw } from "./draw.ts";
import { useIdentities } from "./keys.ts";
import { gatherOverrides } from "./overrides.ts";
import { joinClasses } from "./props.ts";

/**
 * What `<Markdown>` and `<Prepared>` take beside their options.
 * @internal
 */
export interface DrawingProps {
  /** A class for a `<div>` around the document, beside any in `classes.root`. */
  class?: string;
  /** Draws one line with no `<p>`, for a title or a label. `class` then goes on a `<span>`. */
  inline?: boolean;
}

/** Draws a finished tree inside a component. */
export function useDrawing(tree: Root, options: Options, props: DrawingProps): JsxElement {
  const overrides = gatherOverrides(options, { islands: true });
  overrides.identities = useIdentities(tree);
  if (props.inline) {
    const line = tree.children.flatMap((node, index) => [
      index > 0 && " ",
      ...(node.type === "paragraph" ? node.children : [node]).map((part) => draw(part, overrides)),
    ]);
    return props.class ? h("span", { class: props.class }, line) : h(Fragment, null, line);
  }
  if (props.class) overrides.classes.set("root", joinClasses(options.classes?.root, props.class));
  return h(Fragment, null, draw(tree, overrides));
}
