/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { Fragment, h } from "preact";
import { useContext, useId } from "preact/hooks";
import { checkOptions, OPTIONS } from "../lib/options/check.ts";
import type { ComponentChildren, JsxElement } from "../lib/options/npm_types.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import type { Schema } from "../lib/options/schema.ts";
import { parseOnce } from "../lib/syntax/parse_once.ts";
import { finish, type Input, optionsOf } from "../lib/transforms/finish.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { draw } from "./draw.ts";
import { gatherOverrides } from "./overrides.ts";
import { joinClasses } from "./props.ts";
import { OptionsContext } from "./provider.ts";

/** The props of {@linkcode Markdown}. */
export interface MarkdownProps extends Options {
  /** The Markdown, as text. */
  children?: ComponentChildren;
  /** A tree to draw instead: one from `parse`, or a post's. */
  tree?: Exclude<Input, string>;
  /** A class for a `<div>` around the document, beside any in `classes.root`. */
  class?: string;
}

export const MARKDOWN_PROPS: Schema<MarkdownProps> = {
  ...OPTIONS,
  children: true,
  tree: true,
  class: true,
};

/**
 * Draws Markdown with a component for each node. Text that it has lately drawn is not parsed again.
 *
 * ```tsx
 * import { Markdown } from "@typecase/typecase";
 *
 * <Markdown components={{ strong: ({ children }) => <mark>{children}</mark> }}>
 *   {`Tea is **ready**.`}
 * </Markdown>;
 * ```
 */
export function Markdown(props: MarkdownProps): JsxElement {
  checkOptions(props, MARKDOWN_PROPS);
  const { tree, options } = useDocument(props);
  const overrides = gatherOverrides(options, { islands: true });
  if (props.class) overrides.classes.set("root", joinClasses(options.classes?.root, props.class));
  return h(Fragment, null, draw(tree, overrides));
}

/** The finished tree that the props stand for, and the options in force at this place. */
export function useDocument(
  { children, tree, class: _, ...own }: MarkdownProps,
): { tree: Root; options: Options } {
  const input = tree ?? textOf(children);
  // A post's tree brings its blog's options, so it looks the same wherever it is drawn.
  const inherited = mergeOptions(useContext(OptionsContext), optionsOf(input) ?? {});
  const options = mergeOptions(inherited, own);
  const context = { instance: useId() };
  const finished = typeof input === "string"
    ? finish(...parseOnce(input, options), context)
    : finish(input, options, context);
  return { tree: finished, options };
}

function textOf(children: ComponentChildren): string {
  const parts: unknown[] = [children].flat(Infinity);
  return parts.map((part) => {
    if (part === null || part === undefined || typeof part === "boolean") return "";
    if (typeof part === "string" || typeof part === "number") return part;
    throw new TypeError(
      "the children of <Markdown> must be text: give a tree as tree={…}, and components as " +
        "elements={…}",
    );
  }).join("");
}
