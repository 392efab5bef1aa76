/** Small JSON values that one build leaves for the next, all in one entry. */
import { Buffer } from "node:buffer";
import type { Entries } from "./entries.ts";

export interface Notes {
  /** What was noted under `key`. It is then left for the next build too. */
  read<T>(key: string): T | undefined;
  /** The value is read only by `save`, and must not change until then. */
  write<T>(key: string, value: T): T;
  save(): void;
}

export function openNotes(entries: Entries, name: string): Notes {
  const before = new Map<string, unknown>(JSON.parse(entries.read(name)?.toString() ?? "[]"));
  const now = new Map<string, unknown>();
  return {
    read<T>(key: string): T | undefined {
      if (!now.has(key) && before.has(key)) now.set(key, before.get(key));
      return now.get(key) as T | undefined;
    },
    write<T>(key: string, value: T): T {
      now.set(key, value);
      return value;
    },
    save: () => entries.write(name, Buffer.from(JSON.stringify([...now]))),
  };
}
