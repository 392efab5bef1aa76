import type { Node, TableRow } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import type { Syntax } from "./unit.ts";

/** Among spaces it takes three signs, so that `| = | == |` stays data. */
const RULE = /^(?:=+|[ \t]*={3,}[ \t]*)$/;

/** The rows below a table's first `===|===` row are its footer. */
export function tableFooters(): Syntax {
  return {
    needed: (source) => source.includes("="),
    runsOn({ children }, source): boolean {
      const last = children.at(-1);
      return last?.type === "table" && last.children.some((row) => isRule(row as TableRow, source));
    },
    refine(tree, source) {
      walk(tree as Node, (node) => {
        if (node.type !== "table") return;
        const rows = node.children as TableRow[];
        const rule = rows.findIndex((row, index) => index > 0 && isRule(row, source));
        if (rule > 0 && rule < rows.length - 1) {
          rows.splice(rule, 1);
          for (const row of rows.slice(rule)) row.section = "foot";
        }
        return "skip";
      });
    },
  };
}

/** Looks at the source, where an escaped sign still differs from a plain one. */
function isRule({ position }: TableRow, source: string): boolean {
  const line = source.slice(position!.start.offset, position!.end.offset).trim();
  return line.includes("|") &&
    line.replace(/^\||\|$/g, "").split("|").every((cell) => RULE.test(cell));
}
