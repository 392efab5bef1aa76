/** All of `<Markdown>` but the choice of an HTML parser. */
import { Fragment, h } from "preact";
import { useContext, useId } from "preact/hooks";
import { runNow } from "../lib/errors/promises.ts";
import { LimitError } from "../lib/limits/limit_error.ts";
import { checkOptions, OPTIONS } from "../lib/options/check.ts";
import { checkOverrideKeys } from "../lib/options/node_keys.ts";
import type { ComponentChildren, JsxElement } from "../lib/options/npm_types.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import type { Schema } from "../lib/options/schema.ts";
import { parseOnce } from "../lib/syntax/parse_once.ts";
import { parseGrowing } from "../lib/syntax/streaming/mod.ts";
import type { RawHtmlReader } from "../lib/transforms/escape_html.ts";
import { type Input, optionsOf } from "../lib/transforms/finished.ts";
import { asOneLine } from "../lib/transforms/one_line.ts";
import { finishing } from "../lib/transforms/steps.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { OptionsContext } from "./options_context.ts";
import { type DrawingProps, useDrawing } from "./use_drawing.ts";

/** The props of {@linkcode Markdown}. */
export interface MarkdownProps extends Options, DrawingProps {
  /** The Markdown, as text. */
  children?: ComponentChildren;
  /** A tree to draw instead: one from `parse` or `prepare`, or a post's. */
  tree?: Exclude<Input, string>;
  /** The text is still growing, so half-written syntax at its end is closed or held back. */
  streaming?: boolean;
  /** What to show in the place of text that passes one of the `limits`, which otherwise throws. */
  fallback?: ComponentChildren | ((error: LimitError) => ComponentChildren);
}

export const MARKDOWN_PROPS: Schema<MarkdownProps> = {
  ...OPTIONS,
  children: true,
  tree: true,
  class: true,
  inline: true,
  streaming: true,
  fallback: true,
};

const EMPTY: Root = { type: "root", children: [] };

export function useMarkdown(props: MarkdownProps, readRawHtml?: RawHtmlReader): JsxElement {
  checkOptions(props, MARKDOWN_PROPS);
  const { tree, options, instead } = useDocument(props, readRawHtml);
  const drawn = useDrawing(tree, options, props);
  return instead ?? drawn;
}

/**
 * The finished tree that the props stand for, and the options in force at this place. If the text is
 * refused and there is a `fallback`, the tree is empty and that comes as `instead`.
 */
export function useDocument(
  { children, tree, class: _, inline, streaming, fallback, ...own }: MarkdownProps,
  readRawHtml?: RawHtmlReader,
): { tree: Root; options: Options; instead?: JsxElement } {
  const input = tree ?? textOf(children);
  // A post's tree brings its blog's options, so it looks the same wherever it is drawn.
  const inherited = mergeOptions(useContext(OptionsContext), optionsOf(input) ?? {});
  const options = mergeOptions(inherited, own);
  checkOverrideKeys(options);
  const context = { instance: useId(), readRawHtml, file: tree ? {} : { value: input as string } };
  const read = streaming ? parseGrowing : parseOnce;
  try {
    const parsed: [Input, Options] = typeof input === "string"
      ? read(...inline ? asOneLine(input, options) : [input, options] as const)
      : [input, options];
    return { tree: runNow(finishing(...parsed, context)), options };
  } catch (error) {
    if (fallback === undefined || !(error instanceof LimitError)) throw error;
    const content = typeof fallback === "function" ? fallback(error) : fallback;
    return { tree: EMPTY, options, instead: h(Fragment, null, content) };
  }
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
