/** Holds options to the names that they may have. JavaScript and config files have no other check. */
import { didYouMean } from "../errors/spelling.ts";
import { warnOnce } from "../errors/warn_once.ts";
import { replacementFor } from "./foreign_props.ts";

type Choices = readonly (string | boolean)[];

/** An option's choices, `[choices]` for a list of them, or the options inside it. `true` is any. */
export type Rule = true | Choices | readonly [Choices] | { readonly [key: string]: Rule };

/** A rule for each key of `T`, so that a new option is a type error until it is listed. */
export type Schema<T> = { readonly [Key in keyof Required<T>]: Rule };

/** The schema that admits the keys of `table`. */
export function keysOf<T extends object>(table: T): Schema<T> {
  return Object.fromEntries(Object.keys(table).map((key) => [key, true])) as Schema<T>;
}

/** Throws at a misspelt name, or a value that `rule` does not know. An `undefined` sets nothing. */
export function checkSchema(given: unknown, rule: Rule, place = ""): void {
  if (rule === true || given === undefined) return;
  if (Array.isArray(rule)) {
    if (Array.isArray(rule[0])) {
      [given ?? []].flat().forEach((one) => checkSchema(one, rule[0], place));
    } else if (!rule.includes(given)) {
      throw new TypeError(`${place} cannot be ${JSON.stringify(given)}${hint(given, rule)}`);
    }
  } else if (typeof given === "string" || Array.isArray(given)) {
    const like = `{ ${Object.keys(rule)[0]}: … }`;
    throw new TypeError(
      `${place || "options"} must be like ${like}, but received ${JSON.stringify(given)}`,
    );
  } else if (typeof given === "object" && given !== null) {
    checkKeys(given as Record<string, unknown>, rule as Record<string, Rule>, place && `${place}.`);
  }
}

function checkKeys(given: Record<string, unknown>, rules: Record<string, Rule>, at: string): void {
  for (const key in given) {
    if (Object.hasOwn(rules, key)) checkSchema(given[key], rules[key], at + key);
    else if (given[key] !== undefined && !ADDED_BY_JSX.test(key)) {
      const replacement = "components" in rules ? replacementFor(key) : "";
      if (at || didYouMean(key, Object.keys(rules))) {
        const advice = replacement || hint(key, Object.keys(rules));
        throw new TypeError(`unknown option "${at}${key}"${advice}`);
      }
      // Most likely a stray prop, or a field of the user's own config. That must not cost a page.
      warnOnce(`the unknown option "${key}" is ignored${replacement}`);
    }
  }
}

/** Preact 11 passes `ref` as a prop, and JSX for development adds `__source` and `__self`. */
const ADDED_BY_JSX = /^(?:ref$|key$|__)/;

function hint(written: unknown, known: unknown[]): string {
  return didYouMean(String(written), known.map(String)) || `; use ${known.join(", ")}`;
}
