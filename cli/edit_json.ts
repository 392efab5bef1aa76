import { applyEdits, modify } from "jsonc-parser";

/** JSON with one value set. Its comments and its way of indenting are kept. */
export function withValue(json: string, path: (string | number)[], value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
  return applyEdits(json, modify(json, path, value, { formattingOptions }));
}
