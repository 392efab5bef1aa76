import { Fragment, h } from "preact";
import { useContext } from "preact/hooks";
import { warnOnce } from "../lib/errors/warn_once.ts";
import type { ElementProps } from "../lib/options/component_types.ts";
import type { JsxElement } from "../lib/options/npm_types.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { walk } from "../lib/tree/walk.ts";
import { OptionsContext } from "./options_context.ts";
import { type DrawingProps, useDrawing } from "./use_drawing.ts";

/** The props of {@linkcode Prepared}. Of `plugins`, only the components count. */
export interface PreparedProps
  extends DrawingProps, Pick<Options, "components" | "elements" | "classes" | "plugins"> {
  /** What `prepare` made, as it is or after a trip through JSON. */
  tree: Root;
}

/**
 * Draws a tree from `prepare`, with overrides. It has no parser and no sanitizer, and trusts its
 * tree: whoever can change that can run script on the page.
 *
 * ```tsx
 * import { prepare } from "@typecase/typecase";
 * import { Prepared } from "@typecase/typecase/client";
 *
 * const tree = await prepare("Tea is **ready**.");
 * <Prepared tree={tree} components={{ strong: ({ children }) => <mark>{children}</mark> }} />;
 * ```
 */
export function Prepared({ tree, class: className, inline, ...own }: PreparedProps): JsxElement {
  if (tree?.type !== "root") throw new TypeError("<Prepared> needs tree={await prepare(text)}");
  const options = mergeOptions(useContext(OptionsContext), own);
  const elements = { ...standInsFor(tree, options), ...options.elements };
  return useDrawing(tree, { ...options, elements }, { class: className, inline });
}

/** The sanitizer lets a tag pass for its component's sake, so it must not be drawn without one. */
function standInsFor(tree: Root, { elements = {} }: Options): Options["elements"] {
  const given = Object.keys(elements).map((tag) => tag.toLowerCase());
  const standIns: Options["elements"] = {};
  walk(tree, (node) => {
    if (node.type !== "element" || node.trusted || node.sourceText === undefined) return;
    const tag = node.tagName.toLowerCase();
    if (given.includes(tag)) return;
    warnOnce(`<Prepared> leaves out the tag <${tag}>; give it the elements that prepare had`);
    standIns[tag] = Content;
  });
  return standIns;
}

function Content({ children }: ElementProps): JsxElement {
  return h(Fragment, null, children);
}
