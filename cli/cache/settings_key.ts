/** Tells whether a site's settings are mere data, which a cache can be keyed on. */
import { readFileSync } from "node:fs";
import { inspect, isDeepStrictEqual } from "node:util";

/** The two ways in which a config names its type. Neither loads anything. */
const TYPE_IMPORT =
  /^import type [\w\s{},]+ from ["'][^"'\n]+["'];?$|^\/\*\* @type \{import\([^*\n]+\*\/$/gm;

/**
 * The settings as text, or nothing if the site's own code may shape a page. A function can give
 * another answer each day, and a module can change Preact's hooks just by being imported.
 */
export function settingsKey(settings: unknown[], configFile?: string): string | undefined {
  const code = configFile ? readFileSync(configFile, "utf8") : "";
  const loadsCode = /\b(?:import|require)\b|\bfrom\s*["']/.test(code.replace(TYPE_IMPORT, ""));
  return loadsCode || !isData(settings) ? undefined : inspect([code, settings], WHOLE);
}

/** Unlike JSON, this tells `Infinity` from `null`. */
const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, getters: true };

/** A clone refuses functions, and loses the class of an instance. */
function isData(value: unknown): boolean {
  try {
    return isDeepStrictEqual(structuredClone(value), value);
  } catch {
    return false;
  }
}
