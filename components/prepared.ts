import { useContext } from "preact/hooks";
import type { JsxElement } from "../lib/options/npm_types.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import type { Root } from "../lib/tree/nodes.ts";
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
  return useDrawing(tree, options, { class: className, inline });
}
