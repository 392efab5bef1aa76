import type { Options } from "../../lib/options/options.ts";
import { type Call, UsageError } from "../command.ts";
import { encodingOf } from "../encodings/decoder.ts";
import { counted, messageOf, warn } from "../terminal.ts";
import { naming, readInput, writeOutput } from "./io.ts";

/** `--check` and `--write`. A file that fails does not stop the others. */
export async function formatFiles(
  call: Call,
  options: Options,
): Promise<void> {
  const { operands, values, switches } = call;
  const encoding = await encodingOf(call);
  const writes = switches.has("write");
  if (values.out || (writes && switches.has("check"))) {
    throw new UsageError("give only one of --check, --write and --out");
  }
  if (writes && (operands.length === 0 || operands.includes("-"))) {
    throw new UsageError("--write needs a FILE");
  }
  const { toMarkdown } = await import("../../lib/formats/markdown/mod.ts");
  let failures = 0;
  for (const operand of operands.length ? operands : [undefined]) {
    try {
      const input = await readInput(operand, encoding);
      const formatted = await naming(input, () => toMarkdown(input.text, options));
      if (formatted === input.text) continue;
      if (!writes) throw new Error(`${input.name}: is not formatted`);
      if (input.isGuess) {
        throw new Error(
          `${input.name}: left as it is; save it as UTF-8 first, or give the right --encoding`,
        );
      }
      await writeOutput(input.path, withLineEndsOf(input.bytes, formatted));
    } catch (error) {
      warn(messageOf(error));
      failures++;
    }
  }
  if (failures) throw new Error(`${counted(failures, "file")} not formatted`);
}

/** A file with Windows line ends keeps them, or each of its lines would show as changed. */
function withLineEndsOf(original: Uint8Array, text: string): string {
  return original.includes(0x0d) ? text.replaceAll("\n", "\r\n") : text;
}
