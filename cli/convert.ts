import { extname } from "node:path";
import { didYouMean } from "../lib/errors/spelling.ts";
import { type Call, type Command, UsageError } from "./command.ts";
import { metadataOf, partOf } from "./convert/document.ts";
import { FLAGS, markdownOptionsOf } from "./convert/flags.ts";
import { formatFiles } from "./convert/format_files.ts";
import { isSameFile, naming, readInput, writeOutput } from "./convert/io.ts";
import { type Target, TARGETS } from "./convert/targets.ts";
import { encodingOf } from "./encodings/decoder.ts";

/** `typecase convert`: writes one document in another format. */
export const command: Command = {
  operand: { name: "FILE", help: "The Markdown file (default: standard input)", many: true },
  flags: FLAGS,
  run: convert,
};

async function convert(call: Call): Promise<void> {
  const { operand, operands, values, switches } = call;
  const formatsInPlace = switches.has("check") || switches.has("write");
  const name = values.to ?? (formatsInPlace ? "markdown" : formatOf(values.out));
  const target = targetOf(name, call);
  const options = markdownOptionsOf(call);
  const isMmark = switches.has("mmark") || name.startsWith("rfcxml");
  if (isMmark && name === "markdown") {
    throw new UsageError("--mmark cannot be written as markdown, which would lose Mmark's syntax");
  }
  if (formatsInPlace) return await formatFiles(call, options);
  if (operands.length > 1) {
    throw new UsageError(`expected one FILE, but received ${operands.join(", ")}`);
  }
  if (operand && values.out && isSameFile(operand, values.out)) {
    throw new UsageError(`--out would replace ${operand}; to format it in place, use --write`);
  }
  const input = await readInput(operand, await encodingOf(call));
  const job = { input, options, call, isMmark };
  if (isMmark) job.options = await (await import("./convert/mmark.ts")).withMmark(options, input);
  const output = await naming(
    input,
    () =>
      partOf(call) === "metadata"
        ? `${JSON.stringify(metadataOf(job), null, 2)}\n`
        : target.write(job),
  );
  await writeOutput(values.out, output);
}

/** The format that a file's ending names. */
function formatOf(out: string | undefined): string {
  if (out === undefined || out === "-") return "html";
  const ending = extname(out).slice(1).toLowerCase();
  const found = [...TARGETS].find(([, { endings }]) => endings.includes(ending));
  if (found) return found[0];
  throw new UsageError(`the ending of ${out} names no format; choose one with --to`);
}

function targetOf(name: string, { values, switches }: Call): Target {
  const target = TARGETS.get(name);
  if (!target) {
    const hint = didYouMean(name, TARGETS.keys()) || `; use ${[...TARGETS.keys()].join(", ")}`;
    throw new UsageError(`unknown format "${name}"${hint}`);
  }
  for (const flag of [...Object.keys(values), ...switches]) {
    const owners = [...TARGETS].filter(([, { flags }]) => flags.includes(flag)).map(([own]) => own);
    if (owners.length && !owners.includes(name)) {
      throw new UsageError(`--${flag} is for ${owners.join(", ")}, not for ${name}`);
    }
  }
  return target;
}
