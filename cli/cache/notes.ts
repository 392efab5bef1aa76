/** Small values that one build leaves for the next, all in one entry, with a line of JSON for each. */
import { Buffer } from "node:buffer";
import type { Entries } from "./entries.ts";

export interface Notes {
  /** What was noted under `key`. It is then left for the next build too. */
  read<T>(key: string): T | undefined;
  write<T>(key: string, value: T): T;
  save(): void;
}

export function openNotes(entries: Entries, name: string): Notes {
  const lines = entries.read(name)?.toString().split("\n") ?? [];
  const before = new Map(lines.map((line) => line.split("\t") as [string, string]));
  const now = new Map<string, string>();
  return {
    read<T>(key: string): T | undefined {
      const quoted = JSON.stringify(key);
      const json = now.get(quoted) ?? before.get(quoted);
      if (json === undefined) return;
      now.set(quoted, json);
      return JSON.parse(json);
    },
    write<T>(key: string, value: T): T {
      now.set(JSON.stringify(key), JSON.stringify(value ?? null));
      return value;
    },
    save: () => entries.write(name, Buffer.from([...now].map((it) => it.join("\t")).join("\n"))),
  };
}
