/** Finds the tables that other tools draw, and GFM shows as text. */
import type { Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { walk } from "../../tree/walk.ts";

/** A row with a pipe, above one of only pipes and dashes, which may have been typeset. */
const HEAD = /\|.*\n(?=.*\|)(?=.*[-–—])[ |:–—-]+$/m;

/** Reports each at the line of its paragraph. */
export function checkTables(tree: Root, report: (message: string, line?: number) => void): void {
  walk(tree, (node) => {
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
