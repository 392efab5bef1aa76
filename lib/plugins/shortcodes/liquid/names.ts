/** Tells a name that has no value from one that is merely false or empty. */
import type { Context } from "liquidjs";
import type { Tag } from "../scan.ts";

const STRINGS = /"[^"]*"|'[^']*'/g;
const PATH = /(?<![\w.\]-])[a-z_][\w-]*(?:\.[\w-]+|\[[^\]]*\])*(?![\w-]*\s*:)/gi;
const KEYWORD = /^(?:and|or|not|contains|true|false|nil|null|empty|blank|reversed|continue)$/;

/** The paths, such as `page.title`, whose values a tag shows or goes by. */
export function pathsIn({ kind, name, body, side }: Tag): string[] {
  const expression = kind === "output"
    ? body.replace(STRINGS, '""').replace(/\|>?\s*\w+/g, "|")
    : side === "closes" || !/^(?:if|unless|case|for|tablerow)$/.test(name)
    ? ""
    : body.replace(STRINGS, '""').replace(/^[\w-]+\s+in\s|\.\./g, " ");
  return (expression.match(PATH) ?? []).filter((path) => !KEYWORD.test(path))
    .map((path) => path.replace(/\[""\].*/, ""));
}

export function rootOf(path: string): string {
  return path.split(/[.[]/, 1)[0];
}

export function isDefined(name: string, context: Context): boolean {
  // Liquid gives any table a size, and so the table of all names too.
  return name === "size" ? name in context.getAll() : context.getSync([name]) !== undefined;
}
