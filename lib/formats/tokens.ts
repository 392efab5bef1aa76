/** Code as stretches of one colour, for the formats that have no stylesheet. */
import type { ElementContent } from "hast";
import { readInfo } from "../plugins/highlight/info.ts";
import { type Grammar, languageTable } from "../plugins/highlight/languages.ts";
import { drawLines } from "../plugins/highlight/lines.ts";
import { tokenize } from "../plugins/highlight/tokenize.ts";
import type { Code } from "../tree/nodes.ts";

/** Prism's classes, grouped as the theme groups them. Of two on one token, the later group wins. */
const GROUPS = {
  codeComment: "comment prolog doctype cdata shebang coord shell-symbol",
  code: "interpolation script style plain-text",
  codeKeyword: "keyword atrule rule directive",
  codeString: "string char attr-value regex url inserted",
  codeFunction: "function macro property key selector title",
  codeName: "class-name builtin attr-name attribute variable",
  codeConstant: "number boolean constant symbol entity tag deleted",
};

export interface Token {
  text: string;
  /** The name of its style. */
  kind: keyof typeof GROUPS;
}

const CLASSES = Object.entries(GROUPS)
  .map(([kind, names]) => ({ kind: kind as Token["kind"], names: new Set(names.split(" ")) }));

let grammars: Map<string, Grammar> | undefined;

/** The tokens that `highlight()` left on the node, or else those of a built-in language. */
export function tokensOf(node: Code): Token[] {
  const given = flatten(node.data?.hChildren ?? [], "code");
  if (given.map(({ text }) => text).join("") === node.value) return given;
  const grammar = (grammars ??= languageTable([], {})).get(readInfo(node).language);
  if (!grammar) return [{ text: node.value, kind: "code" }];
  return flatten(drawLines(node.value, [], (code) => tokenize(code, grammar)), "code");
}

function flatten(nodes: ElementContent[], kind: Token["kind"]): Token[] {
  return nodes.flatMap((node) => {
    if (node.type !== "element") return node.type === "text" ? { text: node.value, kind } : [];
    const classes = [node.properties?.className].flat().map(String);
    const own = CLASSES.findLast(({ names }) => classes.some((name) => names.has(name)));
    return flatten(node.children, own?.kind ?? kind);
  });
}
