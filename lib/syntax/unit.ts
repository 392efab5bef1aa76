import type { Plugin } from "../options/options.ts";
import type { Node, Root } from "../tree/nodes.ts";

/** One syntax extension. */
export interface Syntax extends Pick<Plugin, "micromark" | "fromMarkdown"> {
  /** Set on GitHub's five extensions, which a `Parser` reads by itself. */
  gfm?: true;
  /** A cheap test for the unit's marks. Where it says no, the whole unit is left out. */
  needed?(source: string): boolean;
  /** The blocks where the marks that `needed` finds mean nothing, so a `Parser` may read them. */
  inertIn?: Node["type"][];
  /**
   * Changes the freshly parsed tree, for syntax that needs no tokens of its own. The tree and the
   * source may be those of one piece. What the next piece must know is left in `carried`.
   */
  refine?(tree: Root, source: string, carried: Carried): void;
  /**
   * The stretches of a text that this unit must see together, so that no piece starts on a line
   * that they touch. A plugin with syntax and no `ties` keeps the whole text in one piece.
   */
  ties?(source: string): [from: number, to: number][];
  /** Whether it forbids a cut above the last line of `source`, given the tree before `refine`. */
  runsOn?(tree: Root, source: string): boolean;
}

/** One of our own plugins that has syntax. */
export interface SyntaxPlugin extends Plugin, Pick<Syntax, "ties"> {
  /** A unit's `needed`, under a name that no field of a user's plugin has. */
  typecaseNeeded?: Syntax["needed"];
}

/** Plain JSON, under a name of each unit's own. */
export type Carried = Record<string, unknown>;

/** `ties` for each match of a global pattern. */
export function tiesOf(pattern: RegExp, source: string): [from: number, to: number][] {
  return Array.from(
    source.matchAll(pattern),
    ({ 0: match, index }) => [index, index + match.length],
  );
}

/** Whether a unit or a plugin has a part in reading the text, which only the default parser gives it. */
export function addsSyntax({ micromark, fromMarkdown, extensions, expand }: Plugin): boolean {
  return Boolean(micromark || fromMarkdown || extensions || expand);
}
