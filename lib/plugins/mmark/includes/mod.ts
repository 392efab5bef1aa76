/** `{{file}}` and `<{{file}}`, which put a file's text into the source before it is parsed. */
import { ContentError, reasonOf } from "../../../errors/problem.ts";
import { mustBeReady } from "../../../errors/promises.ts";
import type { Plugin } from "../../../options/options.ts";
import { decodeText } from "../../../text/decode.ts";
import { readAddress, selectLines } from "./address.ts";
import { findIncludes, type Include } from "./find.ts";
import { extensionOf, includedPath } from "./paths.ts";

/**
 * The options of `mmark()` about includes.
 * @internal
 */
export interface IncludeOptions {
  /**
   * Gives the content of an included file, or nothing if there is none. `path` leads from the
   * document's folder. It may start with `../` or `/`: refuse what the document must not read.
   */
  include?: (path: string) => string | Uint8Array | undefined;
}

const MAX_DEPTH = 20;

/** What all the includes of one document may take together. */
const BOUNDS = {
  count: { most: 2000, excess: "there are more than 2,000 includes" },
  text: { most: 2_000_000, excess: "the included text is longer than 2,000,000 characters" },
  search: { most: 50_000_000, excess: "the addresses take too long to find; simplify them" },
};

/** The expansion of one document. */
interface Job extends IncludeOptions {
  parse: Parameters<NonNullable<Plugin["expand"]>>[1];
  files: Map<string, string[]>;
  spent: Record<keyof typeof BOUNDS, number>;
}

/** An include, with the path that its name stands for. */
interface Step extends Include {
  path: string;
}

export function includes({ include }: IncludeOptions): Plugin["expand"] {
  return (source, parse) => {
    const spent = { count: 0, text: 0, search: 0 };
    return expand(source, [], { include, parse, files: new Map(), spent });
  };
}

function expand(source: string, above: Step[], job: Job): string {
  if (!source.includes("{{")) return source;
  let expanded = "", done = 0;
  for (const found of inChain(above, () => findIncludes(source, job.parse(source)))) {
    const step = { ...found, path: includedPath(above.at(-1)?.path ?? "", found.name) };
    const chain = [...above, step];
    const own = inChain(chain, () => textOf(step, above, job));
    const text = step.isCode ? fenced(own, extensionOf(step.path)) : expand(own, chain, job);
    const lines = text.split("\n");
    if (step.needsGap) lines.push("");
    inChain(chain, () => spend(job, "text", lines.length * step.indent.length));
    expanded += source.slice(done, step.start) + step.opening + lines.join(`\n${step.indent}`);
    done = step.end;
  }
  return expanded + source.slice(done);
}

/** Runs `work`, and names the chain of includes in any error. */
function inChain<Result>(chain: Step[], work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (chain.length === 0) throw cause;
    const paths = chain.map(({ path }) => path).join(" -> ");
    const reason = reasonOf(cause);
    const error = new ContentError(`cannot include ${paths}: ${reason}`, chain[0].line);
    throw Object.assign(error, { cause });
  }
}

function spend(job: Job, bound: keyof typeof BOUNDS, amount: number): void {
  job.spent[bound] += amount;
  if (job.spent[bound] > BOUNDS[bound].most) throw new Error(BOUNDS[bound].excess);
}

/** The lines that an include asks for, with their prefix. */
function textOf(step: Step, above: Step[], job: Job): string {
  const isSame = ({ path, address }: Step): boolean =>
    path === step.path && address === step.address;
  if (!step.isCode && above.some(isSame)) throw new Error("the includes form a cycle");
  if (above.length >= MAX_DEPTH) throw new Error(`includes nest more than ${MAX_DEPTH} deep`);
  spend(job, "count", 1);
  const { range, prefix } = readAddress(step.address);
  const all = linesOf(step.path, job);
  const lines = range ? selectLines(all, range, (steps) => spend(job, "search", steps)) : all;
  for (const line of lines) spend(job, "text", prefix.length + line.length + 1);
  const text = lines.map((line) => prefix + line).join("\n");
  // A blank line after a list item's mark would leave the item empty.
  return step.isCode ? text : text.slice(text.lastIndexOf("\n", text.search(/[^ \t\n]|$/)) + 1);
}

function linesOf(path: string, { include, files }: Job): string[] {
  if (files.has(path)) return files.get(path)!;
  if (!include) throw new Error("give mmark() the option include, a function that reads the file");
  const content = mustBeReady(include(path), "the option include");
  if (content === undefined || content === null) throw new Error("there is no such file");
  if (typeof content !== "string" && !(content instanceof Uint8Array)) {
    throw new Error(`the option include must return text or bytes, but returned ${typeof content}`);
  }
  const lines = decodeText(content).text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  files.set(path, lines);
  return lines;
}

/** A code block whose fence is longer than any run of backticks inside. */
function fenced(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code && `${code}\n`}${fence}`;
}
