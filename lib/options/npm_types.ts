/**
 * The types of other packages that public signatures use. `deno doc --lint` takes any type that is
 * not exported for a private one, and accepts these aliases in their place.
 */
import type * as Mdast from "mdast";
import type * as FromMarkdown from "mdast-util-from-markdown";
import type * as Micromark from "micromark-util-types";
import type * as Preact from "preact";

/**
 * Preact's `JSX.Element`.
 * @internal
 */
export type JsxElement = Preact.JSX.Element;

/**
 * Preact's `ComponentChildren`.
 * @internal
 */
export type ComponentChildren = Preact.ComponentChildren;

/**
 * Preact's `ComponentType`.
 * @internal
 */
export type ComponentType<Props> = Preact.ComponentType<Props>;

/**
 * mdast's `Root`.
 * @internal
 */
export type MdastRoot = Mdast.Root;

/**
 * micromark's `Extension`.
 * @internal
 */
export type MicromarkExtension = Micromark.Extension;

/**
 * The `Extension` of `mdast-util-from-markdown`.
 * @internal
 */
export type FromMarkdownExtension = FromMarkdown.Extension;
