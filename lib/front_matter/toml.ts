import { parse, TomlError } from "smol-toml";
import { ContentError } from "../errors/problem.ts";
import { checkExtent, type Field, MAX_DEPTH } from "./fields.ts";

/** Reads TOML that starts on `firstLine` of its file. */
export function readToml(toml: string, firstLine: number): Field[] {
  let table: Record<string, unknown>;
  try {
    table = parse(toml, { maxDepth: MAX_DEPTH, integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw new ContentError(
      `cannot read the TOML: ${cause}; write each field once, as key = "value"`,
      firstLine + error.line - 1,
    );
  }
  checkExtent(table, toml, firstLine);
  const places = placesOf(toml);
  return Object.entries(table).map(([key, parsed]) => {
    const { index = 0, literal } = places.get(key) ?? {};
    // The parser turns 1.10 into 1.1, and 30 February into 2 March.
    const isBare = typeof parsed === "number" || parsed instanceof Date;
    const written = isBare && literal ? literal : plain(parsed, String);
    const value = parsed instanceof Date ? written : plain(parsed, (scalar) => scalar);
    return { key, value, written, line: firstLine + index };
  });
}

/** Data that JSON can hold. A date becomes text, with its day and offset. */
function plain(value: unknown, scalar: (value: unknown) => unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map((item) => plain(item, scalar));
  if (typeof value !== "object" || value === null) return scalar(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, scalar)]));
}

/** Where each key first stands, and what follows its `=`, up to a comment. */
function placesOf(toml: string): Map<string, { index: number; literal: string }> {
  const places = new Map<string, { index: number; literal: string }>();
  const unquoted = toml.replace(/("""|''')[^]*?\1/g, (text) => text.replace(/[^\n]/g, ""));
  unquoted.split("\n").forEach((line, index) => {
    const [, key, literal] = /^\s*["']?([\w-]+)["']?\s*=([^#]*)/.exec(line) ?? [];
    if (key && !places.has(key)) places.set(key, { index, literal: literal.trim() });
  });
  return places;
}
