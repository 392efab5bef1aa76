/** Finds the tables and pictures that other tools draw, and GFM shows as text. */
import { countLines } from "../../text/lines.ts";
import type { Code, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { walk } from "../../tree/walk.ts";

/** A row with a pipe, above one of only pipes and dashes, which may have been typeset. */
const HEAD = /\|.*\n(?=.*\|)(?=.*[-–—])[ |:–—-]+$/m;

/** A picture on a line of its own, or alone in a list item. */
const PICTURE = /^[ \t*+-]*!\[[^\]\n]*\]\([^)\n]+\)[ \t]*$/m;

/** Reports each at the line of its block. */
export function checkLeftAsText(
  tree: Root,
  report: (message: string, line?: number) => void,
): void {
  walk(tree, (node) => {
    if (node.type === "code" && isIndented(node) && PICTURE.test(node.value)) {
      report("a picture is shown as code; indent it less, or fence it", node.position?.start.line);
    }
    if (node.type !== "paragraph") return;
    const prose = node.children.filter(({ type }) => !/^inline(?:Code|Math)$/.test(type));
    if (HEAD.test(prose.map(plainText).join(""))) {
      report(
        "a table is left as text; give its row of dashes as many cells as its header",
        node.position?.start.line,
      );
    }
    return "skip";
  });
}

/** A fence takes a line beyond those of its code. */
function isIndented({ position, value }: Code): boolean {
  return position !== undefined && position.end.line - position.start.line === countLines(value);
}
