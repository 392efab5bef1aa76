/**
 * Temml limits how often macros expand, but not how much they make, so a macro that repeats its
 * argument can fill the memory in a few steps. This limits the amount.
 */

/** The parts of Temml's `MacroExpander` through which each expansion passes, in this order. */
interface Expander {
  _getExpansion(name: string): { tokens: { text: string }[] } | null | undefined;
  consumeArgs(...rest: unknown[]): unknown[][];
}

const MAX_TOKENS = 50_000;

/** The macro to put before a formula. Only a macro is handed the expander. */
export const LIMIT = "\\limitExpansion";

/** The body of {@linkcode LIMIT}. It expands to nothing. */
export function limitExpansion(expander: Expander): string {
  const getExpansion = expander._getExpansion.bind(expander);
  const consumeArgs = expander.consumeArgs.bind(expander);
  let made = 0;
  let body: { text: string }[] = [];
  expander._getExpansion = (name) => {
    const expansion = getExpansion(name);
    body = expansion?.tokens ?? [];
    return expansion;
  };
  expander.consumeArgs = (...rest) => {
    const args = consumeArgs(...rest);
    const longest = Math.max(0, ...args.map((arg) => arg.length));
    for (const { text } of body) made += text === "#" ? longest : 1;
    if (made > MAX_TOKENS) throw new RangeError("The macros expand to too much");
    return args;
  };
  return "";
}
