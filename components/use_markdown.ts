/** All of `<Markdown>` but the choice of an HTML parser. */
import { Fragment, h } from "preact";
import { useContext, useId, useRef } from "preact/hooks";
import { runNow } from "../lib/errors/promises.ts";
import { LimitError } from "../lib/limits/limit_error.ts";
import { checkOptions, OPTIONS } from "../lib/options/check.ts";
import { checkOverrideKeys } from "../lib/options/node_keys.ts";
import type { ComponentChildren, JsxElement } from "../lib/options/npm_types.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import type { Schema } from "../lib/options/schema.ts";
import { type ParseMemory, parseText } from "../lib/syntax/parse.ts";
import { parseOnce } from "../lib/syntax/parse_once.ts";
import { parseGrowing } from "../lib/syntax/streaming/mod.ts";
import type { RawHtmlReader } from "../lib/transforms/escape_html.ts";
import { type Input, optionsOf } from "../lib/transforms/finished.ts";
import { asOneLine } from "../lib/transforms/one_line.ts";
import { type FinishMemory, finishWithMemory } from "../lib/transforms/reuse.ts";
import { finishing } from "../lib/transforms/steps.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { OptionsContext } from "./options_context.ts";
import type { Overrides } from "./overrides.ts";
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

export function useMarkdown(
  props: MarkdownProps,
  readRawHtml?: RawHtmlReader,
  asTemplate?: Overrides["asTemplate"],
): JsxElement {
  checkOptions(props, MARKDOWN_PROPS);
  const { tree, options, instead } = useDocument(props, readRawHtml);
  const drawn = useDrawing(tree, options, props, asTemplate);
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
  const memory = useMemory(input);
  const finish = (from: Input, using: Options): Root => runNow(finishing(from, using, context));
  function finishText(text: string, using: Options): Root {
    if (!streaming && !memory) return finish(...parseOnce(text, using));
    const parsed = (streaming ? parseGrowing : parseText)(text, using, memory) as Root;
    if (!memory) return finish(parsed, using);
    return finishWithMemory(parsed, using, memory, (rest) => finish(rest, using));
  }
  try {
    const finished = typeof input === "string"
      ? finishText(...inline ? asOneLine(input, options) : [input, options] as const)
      : finish(input, options);
    return { tree: finished, options };
  } catch (error) {
    if (fallback === undefined || !(error instanceof LimitError)) throw error;
    const content = typeof fallback === "function" ? fallback(error) : fallback;
    return { tree: EMPTY, options, instead: h(Fragment, null, content) };
  }
}

/**
 * Text that stays as it is goes through the cache that all components share. Once it changes, this
 * component keeps its blocks itself, so that its past versions fill no cache and go with it.
 */
function useMemory(input: Input): (ParseMemory & FinishMemory) | undefined {
  const { current } = useRef<{ first?: Input; memory?: object }>({ first: input });
  if (current.first !== input) {
    current.first = undefined;
    current.memory ??= {};
  }
  return current.memory;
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
