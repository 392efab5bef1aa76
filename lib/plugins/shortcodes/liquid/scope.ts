/** The names that a text's Liquid can use. */
import { Context, type Liquid } from "liquidjs";
import type { Surroundings } from "../text_shortcodes.ts";
import type { Table } from "../values.ts";

export interface Scope {
  context: Context;
  evaluate(expression: string): unknown;
  has(name: string): boolean;
  /** Whether a name stands for a field or a data file, as in Eleventy and Lume. */
  isBare(name: string): boolean;
}

export function createScope(liquid: Liquid, { settings, values, page }: Surroundings): Scope {
  const known = { site: values.site, page, jekyll: { environment: "production" } };
  // A spread would read every data file.
  const globals: Table = settings.tool === "jekyll" ? {} : Object.defineProperties({}, {
    ...Object.getOwnPropertyDescriptors(values.globals),
    ...Object.getOwnPropertyDescriptors(page.data ?? {}),
  });
  const context = new Context(known, liquid.options, { sync: true, globals }, { liquid });
  const valueOf = (name: string): unknown => context.getSync([name]);
  return {
    context,
    evaluate: (expression) => liquid.evalValueSync(expression, context),
    // Liquid gives any table a size, and so the table of all names too.
    has: (name) => name === "size" ? name in context.getAll() : valueOf(name) !== undefined,
    isBare: (name) => Object.hasOwn(globals, name) && valueOf(name) === globals[name],
  };
}
