/** Tells a name that has no value from one that is merely false or empty. */
import type { Tag } from "../scan.ts";
import type { Scope } from "./scope.ts";

const STRINGS = /"[^"]*"|'[^']*'/g;
const PATH = /(?<![\w.\]-])[a-z_][\w-]*(?:\.[\w-]+|\[[^\]]*\])*(?![\w-]*\s*:)/gi;
const KEYWORD = /^(?:and|or|not|contains|true|false|nil|null|empty|blank|reversed|continue)$/;
/** Jekyll gives these names to some pages only. */
const OPTIONAL = /^(?:paginator|layout)$/;

/** The paths, such as `page.title`, whose values a tag shows or goes by. */
function pathsIn({ kind, name, body, side }: Tag): string[] {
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

/**
 * The first value that a tag needs and does not have. It `isForeign` if not even its first name is
 * known. A condition may well ask for a field that is not there, and an include for a parameter.
 */
export function missingIn(
  tag: Tag,
  { has, evaluate }: Scope,
  assigned: ReadonlySet<string>,
  isInInclude: boolean,
): { path: string; isForeign: boolean } | undefined {
  const isCondition = /^(?:if|unless|case)$/.test(tag.name);
  if ((isCondition && isInInclude) || /\|\s*default\b/.test(tag.body)) return;
  for (const path of pathsIn(tag)) {
    const root = rootOf(path);
    const isForeign = !has(root) && !assigned.has(root) && !OPTIONAL.test(root);
    if (isInInclude && root === "include") continue;
    const isMissing = isCondition ? isForeign : !has(root) || evaluate(path) === undefined;
    if (isMissing) return { path, isForeign };
  }
}

export function showsBareName(tag: Tag, { isBare }: Scope): boolean {
  return pathsIn(tag).map(rootOf).some(isBare);
}
