/**
 * Runs one grammar in a registry of its own.
 *
 * Prism has one registry for the whole process, and a grammar changes others as it joins: CSS
 * reaches into HTML, and PHP into all code that holds `<?`. With that registry, a page would depend
 * on the pages drawn before it, and on whoever else uses refractor.
 */
import type { ElementContent } from "hast";
import { refractor } from "refractor/core";
import { ELEMENT, TEXT } from "../../tree/blanks.ts";
import { embeddedIn, type Grammar } from "./languages.ts";

interface Registry {
  languages: Record<string, unknown>;
  hooks: Record<string, unknown>;
}

type Token = string | { type: string; alias?: string | string[]; content: Token | Token[] };

interface Prism {
  languages: Registry["languages"];
  hooks: { all: Registry["hooks"]; run(name: string, env: object): void };
  tokenize(code: string, grammar: unknown): Token[];
}

/** Some patterns take quadratic time, so code past either bound stays plain. In characters. */
const MAX_BLOCK = 20_000;
const MAX_LINE = 1_000;

/** The object that holds the registry. Grammars reach it through helpers that close over it. */
const prism: Prism = Object.getPrototypeOf(refractor);

const registries = new WeakMap<Grammar, Registry>();

/** The code as nested `<span class="token …">`, or nothing if it is better left plain. */
export function tokenize(code: string, grammar: Grammar): ElementContent[] | undefined {
  if (code.length > MAX_BLOCK || code.split("\n").some((line) => line.length > MAX_LINE)) return;
  const outer = swapIn(registries.get(grammar) ?? emptyRegistry());
  try {
    // This does nothing for a grammar that is registered already.
    for (const each of [grammar, ...embeddedIn(grammar)]) refractor.register(each);
    return highlight(code, grammar.displayName);
  } catch {
    // A grammar that trips over odd code costs that block its colours, and not the page.
    return;
  } finally {
    registries.set(grammar, swapIn(outer));
  }
}

/** `refractor.highlight` writes a selector for each token and parses it. Only a `wrap` hook needs that. */
function highlight(code: string, language: string): ElementContent[] {
  if (prism.hooks.all.wrap) return refractor.highlight(code, language).children as ElementContent[];
  const env = { code, language, grammar: prism.languages[language], tokens: [] as Token[] };
  prism.hooks.run("before-tokenize", env);
  env.tokens = prism.tokenize(env.code, env.grammar);
  prism.hooks.run("after-tokenize", env);
  return contentOf(env.tokens);
}

function contentOf(tokens: Token | Token[]): ElementContent[] {
  return (Array.isArray(tokens) ? tokens : [tokens]).map((token) => {
    if (typeof token === "string") return { ...TEXT, value: token };
    const properties = { className: ["token"].concat(token.type, token.alias ?? []) };
    return { ...ELEMENT, properties, children: contentOf(token.content) };
  });
}

/** Returns the registry that was in place. */
function swapIn({ languages, hooks }: Registry): Registry {
  const replaced = { languages: prism.languages, hooks: prism.hooks.all };
  prism.languages = languages;
  prism.hooks.all = hooks;
  return replaced;
}

/** Prism keeps its helpers among the languages. */
function emptyRegistry(): Registry {
  const { extend, insertBefore, DFS } = prism.languages;
  return { languages: { extend, insertBefore, DFS }, hooks: {} };
}
