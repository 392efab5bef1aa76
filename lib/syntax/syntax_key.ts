import type { Options } from "../options/options.ts";
import { grammarOf } from "./grammar.ts";
import { addsSyntax } from "./unit.ts";

/**
 * A string that is equal for two sets of options only if `parse` makes the same of any text with
 * both. There is none where the user's code has a say: `resolveReference`, or a plugin's syntax.
 *
 * It leaves out `parser`, which has no name to give. A cache must tell parsers apart by itself.
 */
export function syntaxKey(options: Options): string | undefined {
  if (options.resolveReference || options.plugins?.some(addsSyntax)) return;
  const { switches, limits } = grammarOf(options);
  const on = Object.entries(switches).filter(([, value]) => value);
  // JSON would write `Infinity` as null.
  return JSON.stringify([
    on.sort(([a], [b]) => a < b ? -1 : 1),
    Object.values(limits).join(),
  ]);
}
