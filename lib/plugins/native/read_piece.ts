/** Reading one piece of a text that the native parser has declined as a whole. */
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { askParser, type PieceParser } from "../../syntax/other_parser.ts";
import { moved } from "../../syntax/pieces/positions.ts";
import { countLines } from "../../text/lines.ts";
import { walk } from "../../tree/walk.ts";

const MARKS: Record<string, string> = { definition: "[", footnoteDefinition: "^" };

/** It cannot be told of the `labels` in other pieces, so it reads the text below a definition for each. */
export const readPiece: PieceParser["readPiece"] = function (text, labels, grammar, reading) {
  const lines = [...text.includes("[") ? labels : []]
    .map((label) => `[${label.replace(/^\[/, "")}]: a`);
  // So many would cost more than they save.
  if (lines.length > text.length / 4) return;
  // The rule ends the last note, which would take in an indented line.
  const above = [...lines, "***", ""].join("\n\n");
  const whole = askParser(this, above + text, grammar, reading);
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
};
