/** Code in the colours of its tokens. */
import type { Code } from "../../tree/nodes.ts";
import { type Token, tokensOf } from "../tokens.ts";
import { indented, verbatim } from "./blocks.ts";
import { paint, sealLines } from "./color.ts";
import { printable } from "./controls.ts";
import type { LayoutScope } from "./layout.ts";

export function code(node: Code, scope: LayoutScope): string {
  const { escapes } = scope.state;
  const escapeOf = (kind: Token["kind"]) => escapes[kind === "code" ? "codePlain" : kind];
  const tokens = escapes.code === undefined ? [] : tokensOf(node);
  if (tokens.every(({ kind }) => escapeOf(kind) === escapes.codePlain)) {
    return verbatim(node, scope);
  }
  const painted = tokens.map(({ text, kind }) => paint(printable(text), escapeOf(kind)));
  return indented(sealLines(painted.join("").split("\n")));
}
