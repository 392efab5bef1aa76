import { createHash } from "node:crypto";

export const HASH_LENGTH = 64;

/** SHA-256 in hex. Each part comes after its length, so no two lists of parts run together alike. */
export function hash(...parts: (string | Uint8Array)[]): string {
  const sum = createHash("sha256");
  for (const part of parts) sum.update(`${part.length}:`).update(part);
  return sum.digest("hex");
}
