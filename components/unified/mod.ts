/**
 * remark and rehype plugins, as they are. They run on `unified` itself.
 *
 * @module
 */
import type { Plugin } from "../../lib/options/options.ts";
import { rehypePlugin } from "./rehype.ts";
import { remarkPlugin } from "./remark.ts";
import type { UnifiedPlugin, UnifiedPlugins } from "./types.ts";

/**
 * Makes a `Plugin` of a remark plugin or preset. It may add syntax, change the tree, or both.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { remark } from "@typecase/typecase/unified";
 *
 * const dropLast = (count: number) => (tree: { children: unknown[] }) => {
 *   tree.children.length -= count;
 * };
 * renderHtml("One\n\nTwo", { plugins: [remark(dropLast, 1)] }); // <p>One</p>
 * ```
 */
export function remark<Parameters extends unknown[]>(
  plugin: UnifiedPlugin<Parameters>,
  ...options: Parameters
): Plugin;
/** Makes one `Plugin` of several remark plugins. */
export function remark(preset: UnifiedPlugins): Plugin;
export function remark(plugin: unknown, ...options: unknown[]): Plugin {
  return remarkPlugin(plugin, options);
}

/**
 * Makes a `Plugin` of a rehype plugin or preset. It runs last, on hast that has met the sanitizer,
 * and what it adds is trusted. Overrides still apply to each node that it does not replace.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { rehype } from "@typecase/typecase/unified";
 *
 * const reverse = () => (tree: { children: unknown[] }) => void tree.children.reverse();
 * renderHtml("One\n\nTwo", { plugins: [rehype(reverse)] });
 * ```
 */
export function rehype<Parameters extends unknown[]>(
  plugin: UnifiedPlugin<Parameters>,
  ...options: Parameters
): Plugin;
/** Makes one `Plugin` of several rehype plugins. */
export function rehype(preset: UnifiedPlugins): Plugin;
export function rehype(plugin: unknown, ...options: unknown[]): Plugin {
  return rehypePlugin(plugin, options);
}
