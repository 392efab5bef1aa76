/**
 * The `mmark()` plugin: the Markdown dialect for books and IETF drafts.
 *
 * @module
 */
import type { JsxElement } from "../../lib/options/npm_types.ts";
import { overlay, type Plugin } from "../../lib/options/options.ts";
import { checkSchema, keysOf, type Schema } from "../../lib/options/schema.ts";
import type { IncludeOptions } from "../../lib/plugins/mmark/includes/mod.ts";
import { DEFAULT_LABELS } from "../../lib/plugins/mmark/inlines/labels.ts";
import type { InlineOptions } from "../../lib/plugins/mmark/inlines/mod.ts";
import type { MmarkNodeMap } from "../../lib/plugins/mmark/nodes.ts";
import { mmarkSyntax } from "../../lib/plugins/mmark/plugin.ts";
import { BLOCK_COMPONENTS } from "./blocks.ts";
import { INLINE_COMPONENTS } from "./inlines.ts";
import type { MmarkComponents, MmarkNodeProps } from "./types.ts";

export type { MmarkComponents, MmarkNodeMap, MmarkNodeProps };

/** The options of {@linkcode mmark}. */
export interface MmarkOptions extends IncludeOptions, InlineOptions {
  /** Your own components for Mmark's node types. */
  components?: MmarkComponents;
}

/** The default component of each of Mmark's node types, for an override to wrap. */
export const mmarkComponents: {
  readonly [Type in keyof MmarkNodeMap]: (props: MmarkNodeProps<Type>) => JsxElement | null;
} = Object.freeze({ ...BLOCK_COMPONENTS, ...INLINE_COMPONENTS });

/**
 * Reads and draws Mmark. `components` overrides the components of its node types.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { mmark } from "@typecase/typecase/mmark";
 *
 * renderHtml("A> Hosts **MUST** have names [@!RFC1035].", { plugins: [mmark()] });
 * ```
 */
export function mmark(options: MmarkOptions = {}): Plugin {
  const shape: Schema<MmarkOptions> = {
    include: true,
    labels: keysOf(DEFAULT_LABELS),
    components: keysOf(mmarkComponents),
  };
  checkSchema(options, shape);
  const components = overlay<MmarkComponents>(mmarkComponents, options.components);
  return { ...mmarkSyntax(options), components };
}
