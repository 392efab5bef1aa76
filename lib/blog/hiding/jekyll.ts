/** Jekyll's `exclude`, `include` and `defaults`, as its `EntryFilter` and `FrontmatterDefaults` do. */
import { nameOf } from "../../text/paths.ts";
import { isJekyllPost } from "../addresses.ts";
import { bare, glob, orBelow } from "../../text/globs.ts";
import {
  type FieldRule,
  type Files,
  type Inner,
  readEach,
  readTable,
  type Rules,
  textsOf,
} from "./rules.ts";
import { fieldsOf } from "./visibility.ts";

export const JEKYLL_CONFIG = /^_config\.(?:ya?ml|toml)$/;

export function readJekyllRules(files: Files, inner: Inner, rules: Rules): void {
  const isConfig = { test: (file: string): boolean => JEKYLL_CONFIG.test(inner(file) ?? file) };
  readEach(files, isConfig, rules, (origin, text) => {
    const { exclude, include, defaults, collections } = readTable(origin, text);
    // Paths start at `source`, whether the config lies in that folder or above it.
    const fromSource = (test: (path: string) => boolean) => (file: string): boolean =>
      test(inner(file) ?? file);
    const outputs = Object.entries(Object(collections))
      .flatMap(([name, options]) => fieldsOf(options).output ? `_${name}` : []);
    const included = [...textsOf(include), ...outputs].map((pattern) => glob(bare(pattern)));
    const isIncluded = (path: string): boolean =>
      included.some((test) => test(path) || test(nameOf(path)));
    rules.inclusions.push({ origin, covers: fromSource(isIncluded) });
    for (const pattern of textsOf(exclude).filter(bare)) {
      const matches = startsLike(pattern, true);
      rules.exclusions.push({
        origin,
        covers: fromSource((file) => matches(file) && !isIncluded(file)),
      });
    }
    const sets = [defaults].flat().map(fieldsOf);
    // Of two sets for one path, that with a type wins.
    const rank = ({ scope }: typeof sets[0]): number => fieldsOf(scope).type ? 1 : 0;
    rules.defaults.push(
      ...sets.sort((a, b) => rank(a) - rank(b)).map((set): FieldRule => {
        const { path, type } = fieldsOf(set.scope);
        const [written = ""] = textsOf(path);
        const matches = startsLike(written, false);
        const hasType = (file: string): boolean =>
          !type || file.startsWith(`_${type}/`) ||
          String(type).replace(/s$/, "") === (isJekyllPost(file) ? "post" : "page");
        const covers = fromSource((file) => hasType(file) && matches(file));
        return { origin, folder: bare(written), covers, fields: fieldsOf(set.values) };
      }),
    );
  });
}

/** Jekyll takes a path both as a pattern and as the start of others. */
function startsLike(pattern: string, deep: boolean): (file: string) => boolean {
  const start = pattern.replace(/^\.?\//, "");
  const matches = orBelow(glob(bare(pattern), { deep }));
  return (file) => file.startsWith(start) || matches(file);
}
