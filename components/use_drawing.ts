import { Fragment, h } from "preact";
import { useRef } from "preact/hooks";
import type { JsxElement } from "../lib/options/npm_types.ts";
import type { Options } from "../lib/options/options.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { draw } from "./draw.ts";
import { gatherOverrides, type Overrides } from "./overrides.ts";
import { joinClasses } from "./props.ts";
import { identify, type Identities } from "./updates/identities.ts";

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
export function useDrawing(
  tree: Root,
  options: Options,
  props: DrawingProps,
  asTemplate?: Overrides["asTemplate"],
): JsxElement {
  const overrides = gatherOverrides(options, { islands: true });
  if (props.class && !props.inline) {
    overrides.classes.set("root", joinClasses(options.classes?.root, props.class));
  }
  overrides.asTemplate = asTemplate;
  overrides.identities = useIdentities(tree, overrides);
  if (props.inline) {
    const line = tree.children.flatMap((node, index) => [
      index > 0 && " ",
      ...(node.type === "paragraph" ? node.children : [node]).map((part) => draw(part, overrides)),
    ]);
    return props.class ? h("span", { class: props.class }, line) : h(Fragment, null, line);
  }
  return h(Fragment, null, draw(tree, overrides));
}

/** There are none on a server, where nothing has state and Fresh would mark each key in the page. */
function useIdentities(tree: Root, overrides: Overrides): Identities | undefined {
  const last = useRef<{ tree: Root; overrides: Overrides; update: number }>();
  if (typeof document === "undefined") return;
  const before = last.current;
  const identities = before?.overrides.identities ?? new WeakMap();
  const redraw = !before ||
    (["components", "elements", "classes"] as const).some((table) =>
      !haveSameEntries(overrides[table], before.overrides[table])
    );
  const update = (before?.update ?? 0) + 1;
  identify(tree, before?.tree, identities, update, redraw);
  last.current = { tree, overrides, update };
  return identities;
}

function haveSameEntries(a: Map<string, unknown>, b: Map<string, unknown>): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.get(key) === value);
}
