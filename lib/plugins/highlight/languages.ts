/** The languages that `highlight()` knows, and their names. */
import bash from "refractor/bash";
import c from "refractor/c";
import cpp from "refractor/cpp";
import csharp from "refractor/csharp";
import css from "refractor/css";
import diff from "refractor/diff";
import docker from "refractor/docker";
import go from "refractor/go";
import graphql from "refractor/graphql";
import http from "refractor/http";
import ini from "refractor/ini";
import java from "refractor/java";
import javascript from "refractor/javascript";
import json from "refractor/json";
import jsx from "refractor/jsx";
import kotlin from "refractor/kotlin";
import lua from "refractor/lua";
import makefile from "refractor/makefile";
import markdown from "refractor/markdown";
import markup from "refractor/markup";
import php from "refractor/php";
import powershell from "refractor/powershell";
import python from "refractor/python";
import r from "refractor/r";
import ruby from "refractor/ruby";
import rust from "refractor/rust";
import shellSession from "refractor/shell-session";
import sql from "refractor/sql";
import swift from "refractor/swift";
import toml from "refractor/toml";
import tsx from "refractor/tsx";
import typescript from "refractor/typescript";
import yaml from "refractor/yaml";

/** A language's grammar: the default export of a module such as `refractor/zig`. */
export interface Grammar {
  /** Adds the grammar to Prism. */
  // deno-lint-ignore no-explicit-any
  (prism: any): void;
  /** The language's name. */
  displayName: string;
  /** Its other names. */
  aliases?: string[];
}

const BUILT_IN: Grammar[] = [
  bash,
  c,
  cpp,
  csharp,
  css,
  diff,
  docker,
  go,
  graphql,
  http,
  ini,
  java,
  javascript,
  json,
  jsx,
  kotlin,
  lua,
  makefile,
  markdown,
  markup,
  php,
  powershell,
  python,
  r,
  ruby,
  rust,
  shellSession,
  sql,
  swift,
  toml,
  tsx,
  typescript,
  yaml,
];

/** Names in common use that the grammars do not list. */
const ALIASES: Record<string, string> = {
  "c#": "csharp",
  "c++": "cpp",
  cjs: "javascript",
  console: "shell-session",
  golang: "go",
  h: "c",
  ipython3: "python",
  jsonc: "json",
  make: "makefile",
  mjs: "javascript",
  mts: "typescript",
  patch: "diff",
  ps1: "powershell",
  rs: "rust",
  // The grammar for SCSS can take seconds on a block that is within the bounds.
  scss: "css",
  zsh: "bash",
};

/** The grammars that colour code inside another's: HTML's styles and scripts. */
export function embeddedIn(grammar: Grammar): Grammar[] {
  return grammar === markup ? [css, javascript] : [];
}

/** Each grammar by each of its names, in lower case. */
export function languageTable(
  more: Grammar[],
  aliases: Record<string, string>,
): Map<string, Grammar> {
  const table = new Map<string, Grammar>();
  const add = (grammar: Grammar): void => {
    for (const name of [grammar.displayName, ...grammar.aliases ?? []]) {
      table.set(name.toLowerCase(), grammar);
    }
  };
  const addAlias = ([alias, name]: [string, string]): void => {
    const grammar = table.get(String(name).toLowerCase());
    if (!grammar) throw new TypeError(`the alias "${alias}" names an unknown language, "${name}"`);
    table.set(alias.toLowerCase(), grammar);
  };
  if (
    !Array.isArray(more) || !more.every((each) => typeof each === "function" && each.displayName)
  ) {
    throw new TypeError(
      'languages must be a list of grammars, such as the default export of "refractor/zig"',
    );
  }
  BUILT_IN.forEach(add);
  Object.entries(ALIASES).forEach(addAlias);
  more.forEach(add);
  Object.entries(aliases).forEach(addAlias);
  return table;
}
