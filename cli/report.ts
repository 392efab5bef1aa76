/** Puts a site's problems into words, and sums up those that are too many to read. */
import { formatProblem, type Problem } from "../lib/errors/problem.ts";
import { counted } from "./terminal.ts";

const NOUNS: Record<Problem["kind"], string> = {
  removed: "removal",
  warning: "warning",
  link: "broken link",
  error: "error",
};

/** Lost content comes first, and errors last, where the eye lands. */
const ORDER = ["removal", "warning", "broken link", "cosmetic removal", "error"];

/** Up to this many problems of one kind are all listed. */
const FEW = 20;
/** Of more, this many different messages are listed. */
const SAMPLE = 10;

/** The problems, kind by kind. It is empty if there are none. */
export function report(problems: Problem[], { verbose = false } = {}): string {
  return byKind(problems).map(([noun, group]) => {
    const single = group.filter(({ count }) => verbose || !count);
    const lines = [
      ...verbose ? [] : totals(group.filter(({ count }) => count)),
      ...verbose || single.length <= FEW ? single.map(formatProblem) : sumUp(single),
    ];
    const files = new Set(group.map(({ file }) => file)).size;
    return `${counted(group.length, noun)} in ${counted(files, "file")}:\n${lines.join("\n")}\n`;
  }).join("\n");
}

/** `2 broken links, 1 error` */
export function tally(problems: Problem[]): string {
  return byKind(problems).map(([noun, group]) => counted(group.length, noun)).join(", ");
}

function byKind(problems: Problem[]): [noun: string, group: Problem[]][] {
  const nounOf = ({ kind, cosmetic }: Problem): string =>
    `${cosmetic ? "cosmetic " : ""}${NOUNS[kind]}`;
  return ORDER
    .map((noun): [string, Problem[]] => [noun, problems.filter((p) => nounOf(p) === noun)])
    .filter(([, group]) => group.length > 0);
}

/** Each message once, at its first place, with its count over the whole site. */
function totals(problems: Problem[]): string[] {
  const byMessage = new Map<string, { first: Problem; count: number; files: Set<string> }>();
  for (const problem of problems) {
    const entry = byMessage.get(problem.message) ?? { first: problem, count: 0, files: new Set() };
    entry.count += problem.count!;
    entry.files.add(problem.file);
    byMessage.set(problem.message, entry);
  }
  return [...byMessage.values()].sort((a, b) => b.count - a.count).map(({ first, count, files }) =>
    `${formatProblem(first)} (${counted(count, "use")} in ${counted(files.size, "file")})`
  );
}

/** The commonest messages, each at its first place: one remedy often mends all of its repeats. */
function sumUp(problems: Problem[]): string[] {
  const byMessage = new Map<string, { first: Problem; count: number }>();
  for (const problem of problems) {
    const entry = byMessage.get(problem.message) ?? { first: problem, count: 0 };
    entry.count++;
    byMessage.set(problem.message, entry);
  }
  const sample = [...byMessage.values()].sort((a, b) => b.count - a.count).slice(0, SAMPLE);
  const rest = problems.length - sample.reduce((sum, { count }) => sum + count, 0);
  return [
    ...sample.map(({ first, count }) =>
      formatProblem(first) + (count > 1 ? ` (and ${count - 1} more like it)` : "")
    ),
    `${rest ? `... and ${rest} more. ` : ""}To list them all, build with --verbose.`,
  ];
}
