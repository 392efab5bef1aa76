import {
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import process from "node:process";
import { buffer } from "node:stream/consumers";
import { formatProblem, toProblem } from "../../lib/errors/problem.ts";
import { decodeText } from "../../lib/text/decode.ts";
import { UsageError } from "../command.ts";
import { isPlainUtf8, loadDecoder } from "../encodings/decoder.ts";
import { messageOf, warn } from "../terminal.ts";
import { codeOf } from "../../lib/files/system.ts";

/** A document, decoded. */
export interface Input {
  /** What messages call it. */
  name: string;
  /** Its path, unless it came from standard input. */
  path?: string;
  bytes: Uint8Array;
  text: string;
  /** What `--encoding` names. */
  encoding?: string;
  /** Whether its encoding is a guess. */
  isGuess: boolean;
}

const CAUSES: Partial<Record<string, string>> = {
  EACCES: "no permission",
  EISDIR: "it is a folder",
  ENOENT: "no such file",
};

export async function readInput(operand: string | undefined, encoding?: string): Promise<Input> {
  const path = operand === "-" ? undefined : operand;
  const name = path ?? "standard input";
  const bytes = path ? onDisk("read", path, () => readFileSync(path)) : await buffer(process.stdin);
  const decode = isPlainUtf8(bytes) ? decodeText : await loadDecoder(encoding);
  const { text, warning } = await naming({ name }, () => decode(bytes));
  if (warning) warn(`${name}: ${warning}`);
  return { name, path, bytes, text, encoding, isGuess: warning !== undefined };
}

/** Runs `work`, and puts the input's name and line before any error about its content. */
export async function naming<T>({ name }: { name: string }, work: () => T): Promise<Awaited<T>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new Error(formatProblem(toProblem(name, error)), { cause: error });
  }
}

export async function writeOutput(
  out: string | undefined,
  output: string | Uint8Array,
): Promise<void> {
  if (out !== undefined && out !== "-") return onDisk("write", out, () => replaceFile(out, output));
  if (typeof output !== "string" && process.stdout.isTTY) {
    throw new UsageError("this format is not for a terminal; name a file with --out");
  }
  // A reader that has had enough, such as `head`, closes the pipe. That is no error.
  process.stdout.on("error", () => {});
  await new Promise<void>((resolve, reject) => {
    process.stdout.write(
      output,
      (error) => error && codeOf(error) !== "EPIPE" ? reject(error) : resolve(),
    );
  });
}

/** The old content stays whole until the new is. A device or a pipe is simply written to. */
function replaceFile(path: string, content: string | Uint8Array): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) mkdirSync(dirname(path), { recursive: true });
  if (!stats?.isFile()) return writeFileSync(path, content);
  const real = realpathSync(path);
  const scratch = `${real}.${process.pid}.tmp`;
  try {
    writeFileSync(scratch, content, { mode: stats.mode, flag: "wx" });
    renameSync(scratch, real);
  } finally {
    rmSync(scratch, { force: true });
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile() && realpathSync(path)
  );
  return Boolean(first) && first === second;
}

function onDisk<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`cannot ${verb} ${path}: ${CAUSES[codeOf(error) ?? ""] ?? messageOf(error)}`);
  }
}
