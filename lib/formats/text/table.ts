/** Ruled tables that reflow to fit. */
import stringWidth from "string-width";
import type { TableCell, TableRow } from "../../tree/nodes.ts";
import { sum } from "../sum.ts";
import { widest, wrap } from "./wrap.ts";

/** A row whose cells are written, but not yet wrapped. */
interface Row {
  section: TableRow["section"];
  cells: { value: string; align: TableCell["align"] }[];
}

/** The lines of a table. If its columns cannot stand side by side, each cell gets a line. */
export function drawTable(rows: Row[], width: number): string[] {
  const widths = fitColumns(rows, width);
  if (!widths) return stack(rows, width);
  const rule = (mark: string): string => `+${widths.map((n) => mark.repeat(n + 2)).join("+")}+`;
  const drawn = rows.map((row) => drawRow(row, widths));
  const areTall = drawn.some((lines, index) => lines.length > 1 && rows[index].section !== "head");
  const body = drawn.flatMap((lines, index) => {
    const next = rows[index + 1];
    if (next && next.section !== rows[index].section) return [...lines, rule(areTall ? "=" : "-")];
    return !next || areTall ? [...lines, rule("-")] : lines;
  });
  return [rule("-"), ...body];
}

function fitColumns(rows: Row[], width: number): number[] | undefined {
  const columns = rows[0].cells.map((_, at) => rows.map(({ cells }) => cells[at]?.value ?? ""));
  const widthsAt = (limit: number, cutWords = false): number[] =>
    columns.map((values) =>
      Math.max(1, widest(values.flatMap((value) => wrap(value, limit, cutWords))))
    );
  const room = width - 3 * columns.length - 1;
  const whole = widthsAt(Infinity);
  if (sum(whole) <= room) return whole;
  const words = widthsAt(1);
  if (sum(words) <= room) return grow(words, whole, room);
  const least = widthsAt(1, true);
  return sum(least) <= room ? grow(least, words, room) : undefined;
}

/** Hands out the spare room, each column of it to the narrowest that wants more. */
function grow(from: number[], wanted: number[], room: number): number[] {
  const widths = [...from];
  for (let spare = room - sum(from), level = 1; spare > 0; level++) {
    for (let at = 0; at < widths.length && spare > 0; at++) {
      if (widths[at] !== level || level >= wanted[at]) continue;
      widths[at]++;
      spare--;
    }
  }
  return widths;
}

function drawRow({ cells }: Row, widths: number[]): string[] {
  const wrapped = widths.map((width, at) => wrap(cells[at]?.value ?? "", width, true));
  const length = wrapped.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length }, (_, line) => {
    const parts = wrapped.map((lines, at) => pad(lines[line] ?? "", widths[at], cells[at]?.align));
    return `| ${parts.join(" | ")} |`;
  });
}

function pad(value: string, width: number, align: TableCell["align"]): string {
  const spare = Math.max(0, width - stringWidth(value));
  const left = align === "right" ? spare : align === "center" ? spare >> 1 : 0;
  return " ".repeat(left) + value + " ".repeat(spare - left);
}

function stack(rows: Row[], width: number): string[] {
  const rule = `+${"-".repeat(Math.max(0, width - 2))}+`;
  const head = rows[0].section === "head" && rows.length > 1 ? rows[0].cells : undefined;
  const records = rows.slice(head ? 1 : 0).flatMap(({ cells }) => [
    ...cells.flatMap(({ value }, at) =>
      wrap(head?.[at]?.value ? `${head[at].value}: ${value}` : value, width)
    ),
    rule,
  ]);
  return [rule, ...records];
}
