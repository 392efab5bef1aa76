import { parse } from "../../mod.ts";

/** The tree of a text that is not cut, as none is when a plugin has syntax. */
export function parseWhole(text, options = {}) {
  return parse(text, { ...options, plugins: [...options.plugins ?? [], { micromark: {} }] });
}
