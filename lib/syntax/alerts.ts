import type { Alert, Node, Parent } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { cutLine, spanOf } from "./cut_lines.ts";
import { matchesAt } from "./matches_at.ts";
import type { Syntax } from "./unit.ts";

/** Matched in the source, since the tree shows neither an escape nor, if it is defined, a bracket. */
const FIRST_LINE = />[ \t]*\[!(note|tip|important|warning|caution)\][ \t]*\n/iy;

/** GitHub's alerts: a quotation whose first line is `[!NOTE]` or the like, with more below it. */
export function alerts(): Syntax {
  return {
    needed: (source) => source.includes("[!"),
    // The second half of a quotation would not know that it is an alert's.
    runsOn: ({ children }, source) => {
      const { type, position } = children.at(-1) ?? {};
      return type === "blockquote" && matchesAt(FIRST_LINE, source, position!.start.offset!);
    },
    refine(tree, source) {
      walk(tree as Node, (node) => {
        if (node.type === "paragraph" || node.type === "table") return "skip";
        if (node.type !== "blockquote" || !node.position) return;
        FIRST_LINE.lastIndex = node.position.start.offset!;
        const kind = FIRST_LINE.exec(source)?.[1].toLowerCase() as Alert["kind"] | undefined;
        if (kind && dropMarker(node, source)) Object.assign(node, { type: "alert", kind });
      });
    },
  };
}

/** Takes the first line out of whichever block it has begun. Says whether that could be done. */
function dropMarker({ children }: Parent, source: string): boolean {
  const [first] = children;
  if (first.type === "paragraph" && isOneLine(first)) {
    if (children.length === 1) return false;
    children.shift();
    return true;
  }
  const rest = belowMarker(first, source);
  if (rest) Object.assign(first, { children: rest }, spanOf([rest[0], first]));
  return rest !== undefined;
}

function belowMarker(block: Node, source: string): Node[] | undefined {
  if (block.type === "defList") {
    const [marker, ...rest] = block.children;
    return isOneLine(marker) && rest[0].type === "defListTerm" ? rest : undefined;
  }
  if (block.type !== "paragraph" && block.type !== "heading") return;
  const halves = cutLine(block.children, "first", source);
  return halves && isOneLine(halves[0][0]) ? halves[1] : undefined;
}

function isOneLine({ position }: Node): boolean {
  return position?.start.line === position?.end.line;
}
