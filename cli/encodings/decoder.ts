/** The command line's way from bytes to text, which knows more encodings than the library's. */
import { isUtf8 } from "node:buffer";
import { MARKDOWN_ENDING } from "../../lib/blog/addresses.ts";
import type { SiteFile } from "../../lib/blog/types.ts";
import { type Decoded, type Decoder, decodeText } from "../../lib/text/decode.ts";
import { attempt } from "../attempt.ts";
import { type Call, type Flag, UsageError } from "../command.ts";

export const ENCODING_FLAG: Flag = {
  value: "NAME",
  help: "The encoding of files that are not UTF-8, such as shift_jis (default: a guess)",
};

export async function encodingOf({ values: { encoding } }: Call): Promise<string | undefined> {
  if (encoding === undefined || (await import("./labels.ts")).codecOf(encoding)) return encoding;
  throw new UsageError(
    "--encoding must name an encoding, such as shift_jis, gbk, big5, euc-kr, windows-1251 or " +
      `windows-1252, but received "${encoding}"`,
  );
}

/** Whether the library reads the bytes without a guess. UTF-16 with no mark may pass for UTF-8. */
export function isPlainUtf8(bytes: Uint8Array): boolean {
  return isUtf8(bytes) && !bytes.includes(0);
}

/** Loads the packages that files other than plain UTF-8 need. `named` is from `--encoding`. */
export async function loadDecoder(
  named: string | undefined,
): Promise<(bytes: Uint8Array) => Decoded> {
  const { decodeLegacy } = await import("./legacy.ts");
  const { codecOf, decodeAs } = await import("./labels.ts");
  const isWide = named !== undefined && codecOf(named)!.startsWith("utf-16");
  return (bytes) =>
    isWide && !isPlainUtf8(bytes) && !hasMark(bytes)
      ? decodeText(decodeAs(bytes, named))
      : decodeText(bytes, () => decodeLegacy(bytes, named));
}

/** The decoder for a site's Markdown, if any of it needs one. Other files keep their bytes. */
export async function decoderFor(files: SiteFile[], named?: string): Promise<Decoder | undefined> {
  const isLegacy = (content: SiteFile["content"]): boolean =>
    typeof content !== "string" && !isPlainUtf8(content);
  const markdown = files.filter(({ path }) => MARKDOWN_ENDING.test(path));
  // The blog reports a file that cannot be read.
  if (!markdown.some((file) => attempt(() => isLegacy(file.content)))) return;
  const decode = await loadDecoder(named);
  return (bytes) => isLegacy(bytes) ? decode(bytes) : undefined;
}

function hasMark([first, second]: Uint8Array): boolean {
  return [0xFFFE, 0xFEFF, 0xEFBB].includes(first * 256 + second);
}
