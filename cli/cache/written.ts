/** Remembers which page each file in the output folder holds, so that a build need not compare them. */
import { lstatSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../attempt.ts";
import type { DiskStore } from "./disk_store.ts";

interface Written {
  /** Whether a page's file is still as the last build left it, and so need not be made. */
  has(output: string): boolean;
  /** Notes the other pages that were asked about, once they are in place. */
  remember(): void;
}

/** `keyAt` gives the store's key for an output path. */
export function writtenPages(
  keyAt: (output: string) => string | undefined,
  store: DiskStore,
  out: string,
): Written {
  const { notes } = store;
  /** The key of each page that this build makes. */
  const made = new Map<string, string>();
  const noteOn = (output: string): string => `file ${join(out, output)}`;
  /** It tells the file from any other, and from itself after an edit. */
  const stampOf = (output: string, key: string): string | undefined =>
    attempt(() => {
      const { ino, size, mtimeMs } = lstatSync(join(out, output));
      return `${key} ${ino} ${size} ${mtimeMs}`;
    });

  return {
    has(output): boolean {
      // If the key cannot be made, the page will say why.
      const key = attempt(() => keyAt(output));
      if (!key) return false;
      const stamp = notes.read(noteOn(output));
      const isThere = stamp !== undefined && stamp === stampOf(output, key);
      if (isThere) store.hold(key);
      else made.set(output, key);
      return isThere;
    },
    remember: () =>
      made.forEach((key, output) => notes.write(noteOn(output), stampOf(output, key))),
  };
}
