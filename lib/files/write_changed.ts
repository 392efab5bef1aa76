/** Compares and writes a file piece by piece, so that its size does not matter. */
import { Buffer } from "node:buffer";
import { closeSync, openSync, readSync, writeFileSync } from "node:fs";

export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** It is used only between two awaits, so all calls can share it. */
const buffer = Buffer.alloc(2 ** 16);

/**
 * Writes `pieces` to the file that `create` opens, unless the file `old` holds just those bytes.
 * Nothing is written up to the first difference. It tells whether there was one.
 */
export async function writeIfChanged(
  pieces: Pieces,
  old: string | undefined,
  create: () => number,
): Promise<boolean> {
  const before = old === undefined ? undefined : openIfReadable(old);
  let target: number | undefined;
  let same = 0;
  function begin(): number {
    target = create();
    let copied = 0;
    for (const part of partsOf(before!, 0, same)) {
      writeFileSync(target, part);
      copied += part.length;
    }
    if (copied < same) {
      throw new Error("a file in the output folder was cut short during the build");
    }
    return target;
  }
  try {
    for await (const piece of pieces) {
      if (target === undefined && before !== undefined && holdsAt(before, same, piece)) {
        same += piece.length;
      } else writeFileSync(target ?? begin(), piece);
    }
    const isSame = before !== undefined && readSync(before, buffer, 0, 1, same) === 0;
    if (target === undefined && !isSame) begin();
    return target !== undefined;
  } finally {
    for (const file of [before, target]) if (file !== undefined) closeSync(file);
  }
}

function openIfReadable(path: string): number | undefined {
  try {
    return openSync(path, "r");
  } catch {
    // It is replaced, like a file that differs.
  }
}

function holdsAt(file: number, start: number, piece: Uint8Array): boolean {
  let done = 0;
  for (const part of partsOf(file, start, start + piece.length)) {
    if (!part.equals(piece.subarray(done, done += part.length))) return false;
  }
  return done === piece.length;
}

/** It stops early where the file ends. */
function* partsOf(file: number, start: number, end: number): Generator<Buffer> {
  while (start < end) {
    const count = readSync(file, buffer, 0, Math.min(buffer.length, end - start), start);
    if (count === 0) return;
    start += count;
    yield buffer.subarray(0, count);
  }
}
