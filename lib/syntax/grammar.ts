import { type Limits, limitsOf } from "../options/limits.ts";
import type { Options } from "../options/options.ts";
import type { Extensions } from "../options/presets.ts";
import { switchesOf } from "../options/switches.ts";
import { unitsOf } from "./extensions.ts";
import { setextHeadings } from "./setext_headings.ts";
import { addsSyntax, type Syntax, type SyntaxPlugin } from "./unit.ts";
import { unquotedSlashes } from "./unquoted_slashes.ts";

/** All that the options say about reading a text. */
export interface Grammar {
  switches: Extensions;
  limits: Required<Limits>;
  units: Syntax[];
  /** The plugins that have syntax. */
  plugins: SyntaxPlugin[];
  /** Whether each of them says where a text must not be cut. */
  canCut: boolean;
  /** Tells the settings apart. */
  key: string;
}

/** Making the units takes as long as parsing a short text, and most calls ask for the same. */
let latest: Grammar | undefined;

/** The grammar for some options. It is the `earlier` one, or else the latest, if they agree. */
export function grammarOf(options: Options, earlier: Grammar | undefined = latest): Grammar {
  const switches = switchesOf(options);
  const limits = limitsOf(options);
  const plugins: SyntaxPlugin[] =
    options.plugins?.filter((it) => it.micromark || it.fromMarkdown) ?? [];
  const key = JSON.stringify([switches, limits, !options.resolveReference, plugins.length]);
  const isSame = earlier?.key === key &&
    earlier.plugins.every(({ micromark, fromMarkdown }, index) =>
      micromark === plugins[index].micromark && fromMarkdown === plugins[index].fromMarkdown
    );
  if (isSame) return earlier;
  const units = [unquotedSlashes, ...unitsOf(switches)];
  latest = { switches, limits, units, plugins, canCut: plugins.every(({ ties }) => ties), key };
  return latest;
}

/** The units that `text` needs, in the order for each step. `references` is `resolveReference`'s. */
export function unitsFor(
  { units, plugins }: Grammar,
  text: string,
  references?: Syntax,
): { reading: Syntax[]; refining: Syntax[] } {
  const needed = units.filter((unit) => unit.needed?.(text) ?? true);
  const supplied = references ? [references] : [];
  const added = plugins.filter((plugin) => plugin.typecaseNeeded?.(text) ?? true);
  return {
    // Later constructs are tried first, and other syntax in brackets must win over a reference.
    reading: [setextHeadings, ...supplied, ...needed, ...added],
    refining: [...needed, ...supplied],
  };
}

/** Those of the `reading` units that add syntax to GitHub's. */
export function beyondGfm(reading: Syntax[]): Syntax[] {
  return reading.filter((unit) => !unit.gfm && unit !== setextHeadings && addsSyntax(unit));
}
