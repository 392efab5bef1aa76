import type { Plugin } from "../options/options.ts";
import type { Root } from "../tree/nodes.ts";

/** One syntax extension. */
export interface Syntax extends Pick<Plugin, "micromark" | "fromMarkdown"> {
  /** Set on GitHub's five extensions, which a `Parser` reads by itself. */
  gfm?: true;
  /** A cheap test for the unit's marks. Where it says no, the whole unit is left out. */
  needed?(source: string): boolean;
  /** Whether its marks mean nothing in a code block, so that a `Parser` may read a text with them. */
  inertInCode?: true;
  /** Changes the freshly parsed tree, for syntax that needs no tokens of its own. */
  refine?(tree: Root, source: string): void;
}

/** Whether a unit or a plugin has a part in reading the text, which only the default parser gives it. */
export function addsSyntax({ micromark, fromMarkdown, extensions, expand }: Plugin): boolean {
  return Boolean(micromark || fromMarkdown || extensions || expand);
}
