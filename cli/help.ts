import type { Command } from "./command.ts";

export function helpFor(name: string, summary: string, command: Command): string {
  const { subject, operand, flags } = command;
  const operands = (subject ? [subject, operand] : [operand]).map(({ name, help }) => [name, help]);
  const rows = Object.entries(flags)
    .map(([flag, { value, help }]) => [value ? `--${flag} ${value}` : `--${flag}`, help]);
  return `Usage: typecase ${name} ${subject ? `${subject.name} ` : ""}[${operand.name}] [options]

${summary}.

${columns([...operands, ...rows, ["-h, --help", "Show this help"]])}`;
}

/** Indents pairs of a term and its meaning, and lines up the meanings. */
export function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}
