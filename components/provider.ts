import { h } from "preact";
import { useContext } from "preact/hooks";
import { checkOptions, OPTIONS } from "../lib/options/check.ts";
import type { ComponentChildren, JsxElement } from "../lib/options/npm_types.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import { OptionsContext } from "./options_context.ts";

/** The props of {@linkcode MarkdownProvider}. */
export interface MarkdownProviderProps extends Options {
  /** The part of the page that the options are for. */
  children?: ComponentChildren;
}

/**
 * Sets options for each `<Markdown>` below it. Nearer settings win, key by key.
 *
 * ```tsx
 * import { Markdown, MarkdownProvider } from "@typecase/typecase";
 *
 * <MarkdownProvider classes={{ link: "underline" }}>
 *   <Markdown>{"[Home](/)"}</Markdown>
 * </MarkdownProvider>;
 * ```
 */
export function MarkdownProvider({ children, ...options }: MarkdownProviderProps): JsxElement {
  checkOptions<Options>(options, OPTIONS);
  const value = mergeOptions(useContext(OptionsContext), options);
  return h(OptionsContext.Provider, { value }, children);
}
