/** The shape of a command, and how its arguments are read. */
import { parseArgs } from "node:util";
import { didYouMean } from "../lib/errors/spelling.ts";

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  help: string;
}

export interface Call {
  subject?: string;
  /** The first of the operands. */
  operand?: string;
  operands: string[];
  values: Partial<Record<string, string>>;
  switches: Set<string>;
}

export interface Command {
  /** Text that must be given, before the operand. */
  subject?: { name: string; help: string };
  /** The argument that is not a flag. It is always optional, and only `many` allows several. */
  operand: { name: string; help: string; many?: boolean };
  flags: Record<string, Flag>;
  run(call: Call): void | Promise<void>;
}

/** A mistake in the call, as opposed to one in the files that it names. */
export class UsageError extends Error {
  override name = "UsageError";
}

export function readCall(args: string[], { subject, operand, flags }: Command): Call | "help" {
  const options = Object.fromEntries(
    Object.entries(flags).map((
      [name, { value }],
    ) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  // The strict mode's messages suggest nothing, and differ between runtimes.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return "help";

  const call: Call = {
    ...subject && { subject: positionals.shift() },
    operand: positionals[0],
    operands: positionals,
    values: {},
    switches: new Set(),
  };
  for (const { name, value, inlineValue, index } of given) {
    if (!Object.hasOwn(flags, name)) {
      const [written] = args[index].split("=");
      const known = [...Object.keys(flags), "help"].map((flag) => `--${flag}`);
      const hint = didYouMean(written, known) ||
        (subject ? `; put -- before a ${subject.name} that starts with a hyphen` : "");
      throw new UsageError(`unknown option ${written}${hint}`);
    }
    const wanted = flags[name].value;
    if (!wanted) {
      if (value !== undefined) throw new UsageError(`--${name} takes no value`);
      call.switches.add(name);
    } else if (!value || (!inlineValue && value.startsWith("--"))) {
      throw new UsageError(`--${name} needs a value: --${name} ${wanted}`);
    } else call.values[name] = value;
  }
  if (subject && !call.subject?.trim()) throw new UsageError(`expected a ${subject.name}`);
  if (positionals.length > 1 && !operand.many) {
    if (subject) throw new UsageError(`put quotes around a ${subject.name} of several words`);
    throw new UsageError(`expected one ${operand.name}, but received ${positionals.join(", ")}`);
  }
  return call;
}

/** The value of a flag that takes one of a few words. */
export function choice<Word extends string>(
  call: Call,
  flag: string,
  words: readonly Word[],
): Word | undefined {
  const given = call.values[flag];
  if (given === undefined || words.includes(given as Word)) return given as Word | undefined;
  throw new UsageError(`--${flag} must be one of ${words.join(", ")}, but received "${given}"`);
}
