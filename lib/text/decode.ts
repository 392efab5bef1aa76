/** Turns a file, as any editor saves it, into text with `\n` line ends. */
import { ContentError } from "../errors/problem.ts";

export interface Decoded {
  text: string;
  /** Says which encoding was guessed, if one had to be. */
  warning?: string;
}

/** Reads bytes that `decodeText` would have to guess at. It returns nothing to leave them to that. */
export type Decoder = (bytes: Uint8Array) => Decoded | undefined;

/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20's `TextDecoder` takes for Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** The shape of a UTF-8 sequence (RFC 3629), or else any byte outside ASCII. */
const NON_ASCII =
  /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;

/** How much of a file's start is searched for signs of UTF-16 or binary data. */
const SAMPLE_SIZE = 1024;

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

/**
 * A file's text, and a warning if its encoding had to be guessed. Throws if it is not text.
 * `readLegacy` gets the text that is in no form of Unicode.
 */
export function decodeText(content: string | Uint8Array, readLegacy = decodeWestern): Decoded {
  const decoded = typeof content === "string"
    ? { text: content }
    : decodeBytes(content, readLegacy);
  const text = decoded.text.replace(/^\uFEFF+/, "");
  return { ...decoded, text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text };
}

function decodeBytes(bytes: Uint8Array, readLegacy: typeof decodeWestern): Decoded {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
    throw new ContentError("cannot read UTF-32; save the file as UTF-8");
  }
  if (startsWith(0xFF, 0xFE)) return { text: new TextDecoder("utf-16le").decode(bytes) };
  if (startsWith(0xFE, 0xFF)) return { text: new TextDecoder("utf-16be").decode(bytes) };

  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const wide = sample.includes(0) ? unmarkedUtf16(sample) : undefined;
  if (wide) {
    const warning = guessed("has no byte-order mark", wide.toUpperCase());
    return { text: new TextDecoder(wide).decode(bytes), warning };
  }
  const text = asUtf8(bytes);
  // A few stray control characters are forgiven where all else is sound.
  if (text === undefined ? controlsIn(sample) > 2 : isMostlyNoise(sample)) {
    throw new ContentError("holds binary data, not text; save it as plain UTF-8, or rename it");
  }
  return text === undefined ? readLegacy(bytes) : { text };
}

function guessed(cause: string, encoding: string): string {
  return `${cause}, so its encoding was guessed to be ${encoding}; save it as UTF-8`;
}

/** The text, if the bytes are valid UTF-8. */
function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Counts the control characters that text has no use for: all but white space and escape. */
function controlsIn(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => sum + +(byte < 9 || (byte > 13 && byte < 27)), 0);
}

function isMostlyNoise(sample: Uint8Array): boolean {
  return sample.includes(0) && controlsIn(sample) > 2 + sample.length / 10;
}

/** In UTF-16, the spaces, line ends and marks of any language put a zero in every other place. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, at) => zeros[at % 2] += +(byte === 0));
  const [few, many] = zeros.toSorted((a, b) => a - b);
  if (many < 2 + sample.length / 50 || few * 4 > many) return;
  const encoding = zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
  // deno-lint-ignore no-control-regex
  return /[\x00-\x08\x0E-\x1A]/.test(new TextDecoder(encoding).decode(sample))
    ? undefined
    : encoding;
}

/** Reads Windows-1252. In a file that is mostly UTF-8, only the stray bytes are read so. */
export function decodeWestern(bytes: Uint8Array): Decoded {
  let raw = "";
  for (const byte of bytes) raw += String.fromCharCode(byte);
  const runs = raw.match(NON_ASCII) ?? [];
  const isMixed = raw.startsWith("\xEF\xBB\xBF") ||
    runs.filter((run) => run.length > 1).length * 2 >= runs.length;
  const text = raw.replace(NON_ASCII, (run, at: number) => {
    const sound = isMixed && run.length > 1 && asUtf8(bytes.subarray(at, at + run.length));
    if (typeof sound === "string") return sound;
    return run.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  });
  const encoding = isMixed ? "UTF-8 mixed with Windows-1252" : "Windows-1252";
  return { text, warning: guessed("is not valid UTF-8", encoding) };
}
