/** What Eleventy and Lume are told to pass over: in `.eleventyignore`, or by calls in a config. */
import { bare, glob, orBelow } from "../../text/globs.ts";
import { type Files, type Inner, readEach, type Rules, textOf } from "./rules.ts";
import { withoutComments } from "./visibility.ts";

export const IGNORE_LIST = ".eleventyignore";

export const LUME_CONFIG = /^_config\.[jt]s$/;
export const ELEVENTY_CONFIG = /^(?:\.eleventy|eleventy\.config)\.[cm]?[jt]s$/;

const IGNORE_CALL = /\.(?:ignore|ignores\.add)\(((?:\s*(?:"[^"\n]*"|'[^'\n]*')\s*,?)*\s*\))?/g;

export function readIgnoreRules(files: Files, inner: Inner, rules: Rules): void {
  const exclude = (origin: string, patterns: string[]): void => {
    for (const pattern of patterns) {
      const matches = orBelow(glob(bare(pattern)));
      // Eleventy's paths start at the list's own folder, and Lume's at its source folder.
      const isInner = LUME_CONFIG.test(origin) ||
        (origin.includes("/") && !origin.startsWith("../"));
      const covers = (file: string): boolean => matches(isInner ? inner(file) ?? file : file);
      rules.exclusions.push({ origin, covers });
    }
  };
  readEach(files, /^(?:\.\.\/)?\.(?:eleventy|git)ignore$/, rules, (origin, text) => {
    if (origin.endsWith(IGNORE_LIST) || heedsGit(files)) exclude(origin, patternsIn(text));
  });
  readEach(
    files,
    /^[^.].*\/\.eleventyignore$/,
    rules,
    (origin, text) => exclude(origin, patternsIn(text)),
  );
  for (const config of [LUME_CONFIG, ELEVENTY_CONFIG]) {
    readEach(files, config, rules, (origin, text) => {
      const { patterns, hasCode } = ignoredByCalls(text);
      exclude(origin, patterns);
      if (hasCode) throw new Error(`code is never run; list them in ${IGNORE_LIST}`);
    });
  }
}

/** Eleventy has no patterns with `!`. */
export function patternsIn(list: string): string[] {
  return list.split("\n").map(bare).filter((line) => /^[^#!]/.test(line));
}

/** The paths that a config ignores by name, and whether it works out others. */
export function ignoredByCalls(code: string): { patterns: string[]; hasCode: boolean } {
  const calls = [...withoutComments(code).matchAll(IGNORE_CALL)].map(([, names]) => names);
  const quoted = calls.flatMap((names) => names?.match(/"[^"]*"|'[^']*'/g) ?? []);
  return {
    patterns: quoted.map((name) => bare(name.slice(1, -1))),
    hasCode: calls.some((names) => names === undefined),
  };
}

/** Eleventy passes over what Git does, unless its config says otherwise. */
function heedsGit(files: Files): boolean {
  const config = [...files.keys()].find((file) => ELEVENTY_CONFIG.test(file));
  return config !== undefined && usesGitIgnore(textOf(files, config));
}

export function usesGitIgnore(config: string): boolean {
  return !/setUseGitIgnore\(\s*false/.test(withoutComments(config));
}
