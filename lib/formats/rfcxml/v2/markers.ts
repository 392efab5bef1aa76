import type { List } from "../../../tree/nodes.ts";
import { ordinalOf } from "../../ordinals.ts";
import { childrenOf, type Element } from "../elements.ts";
import type { Context } from "./context.ts";

const PATTERNS = new Map([["1", "%d."], ["a", "%c."], ["A", "%C."], ["i", "%i."], ["I", "%I."]]);
const STYLES = new Map([["%d.", "numbers"], ["%c.", "letters"]]);
const TYPES: Partial<Record<string, string>> = { c: "a", C: "A", i: "i", I: "I" };
const BASES: Partial<Record<string, number>> = { o: 8, O: 8, x: 16, X: 16 };

/** The style of a `<ul>` or `<ol>`. Version 2 counts only from 1, so any other list gets `labels`. */
export function markersOf(
  list: Element,
  { counters }: Context,
): { style: string; labels?: string[] } {
  const { empty, group, start, type = "1" } = list.attributes;
  if (list.name === "ul") return { style: empty === "true" ? "empty" : "symbols" };
  const items = childrenOf(list, "li");
  const first = Number(start ?? (group ? counters.get(group) : undefined) ?? 1);
  if (group) counters.set(group, first + items.length);
  const pattern = PATTERNS.get(type) ?? type;
  if (first === 1) return { style: STYLES.get(pattern) ?? `format ${pattern}` };
  const labels = items.map((_, index) =>
    pattern.replace(/%([cdiox])/i, (_, counter) => count(counter, first + index))
  );
  return { style: "hanging", labels };
}

function count(counter: string, start: number): string {
  const digits = BASES[counter] && start.toString(BASES[counter]);
  if (digits) return counter === "X" ? digits.toUpperCase() : digits;
  const list: List = {
    type: "list",
    start,
    properties: { type: TYPES[counter] ?? "1" },
    children: [],
  };
  return ordinalOf(list, 0);
}
