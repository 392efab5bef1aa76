import type { Node } from "../tree/nodes.ts";
import { rewrite, text } from "../tree/walk.ts";
import type { Syntax } from "./unit.ts";

/** Each line end within text becomes a `break`. */
export function hardLineBreaks(): Syntax {
  return {
    refine(tree): void {
      rewrite(tree, (node) => {
        if (node.type !== "text" || !node.value.includes("\n")) return;
        return node.value.split(/(\n)/).filter(Boolean)
          .map((part): Node => part === "\n" ? { type: "break" } : text(part));
      });
    },
  };
}
