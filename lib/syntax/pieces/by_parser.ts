/** Reading one piece with the `parser` option, after that has declined the whole text. */
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Parser } from "../../options/options.ts";
import { countLines } from "../../text/lines.ts";
import type { Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import type { Grammar } from "../grammar.ts";
import { askParser } from "../other_parser.ts";
import type { Syntax } from "../unit.ts";
import { moved } from "./positions.ts";

const MARKS: Record<string, string> = { definition: "[", footnoteDefinition: "^" };

/**
 * The tree of `text` and the labels that it defines, unless the parser declines. It cannot be told
 * of the `labels` in other pieces, so it reads the text below a definition for each.
 */
export function readByParser(
  parser: Parser,
  text: string,
  labels: Set<string>,
  grammar: Grammar,
  reading: Syntax[],
): { tree: Root; defines: string[] } | undefined {
  const lines = [...text.includes("[") ? labels : []]
    .map((label) => `[${label.replace(/^\[/, "")}]: a`);
  // So many would cost more than they save.
  if (lines.length > text.length / 4) return;
  // The rule ends the last note, which would take in an indented line.
  const above = [...lines, "***", ""].join("\n\n");
  const whole = askParser(parser, above + text, grammar, reading);
  if (!whole) return;
  const added = whole.children.splice(0, lines.length + 1);
  if (added.pop()?.type !== "thematicBreak" || !added.every(({ type }) => type in MARKS)) return;

  const tree = moved(whole, -above.length, -countLines(above));
  tree.position!.start = { line: 1, column: 1, offset: 0 };
  const defines: string[] = [];
  walk(tree, (node) => {
    if (!(node.type in MARKS && "identifier" in node)) return;
    defines.push(MARKS[node.type] + normalizeIdentifier(node.identifier));
  });
  return { tree, defines };
}
