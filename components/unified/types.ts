import type * as Unified from "unified";

/**
 * A plugin of unified's, with its parameters.
 * @internal
 */
// deno-lint-ignore no-explicit-any
export type UnifiedPlugin<Parameters extends unknown[]> = Unified.Plugin<Parameters, any, any>;

/**
 * A preset, or a list of plugins with their options.
 * @internal
 */
export type UnifiedPlugins = Unified.Preset | Unified.PluggableList;
