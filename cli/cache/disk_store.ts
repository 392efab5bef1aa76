/** Keeps the excerpts and pages of one site's builds. */
import { Buffer } from "node:buffer";
import type { Store } from "../../routes/store.ts";
import { attempt } from "../attempt.ts";
import { type Entries, openEntries } from "./entries.ts";
import { hash } from "./hash.ts";
import { codeVersion } from "./version.ts";

export interface DiskStore extends Store, Pick<Entries, "prune"> {
  /** Spares an entry from `prune` without reading it, and gives its name. */
  hold(key: string): string;
  /** A note is JSON that one build leaves for the next. */
  readNote<T>(key: string): T | undefined;
  writeNote(key: string, value: unknown): void;
}

/** The store for a site with these `settings`, or nothing where there is no safe place for one. */
export function openStore(site: string, out: string, settings: string): DiskStore | undefined {
  const entries = openEntries(site, out);
  const prefix = entries && attempt(() => hash(codeVersion(), settings));
  if (!entries || !prefix) return;
  const nameOf = (key: string): string => hash(prefix + key);
  const obtainBytes = (key: string, make: () => string): Buffer => {
    const name = nameOf(key);
    const kept = entries.read(name);
    if (kept) return kept;
    const bytes = Buffer.from(make());
    entries.write(name, bytes);
    return bytes;
  };
  return {
    digest: hash,
    obtainPage: obtainBytes,
    obtain<T>(key: string, make: () => T): T {
      let made: T | undefined;
      const bytes = obtainBytes(key, () => JSON.stringify(made = make()));
      return made ?? JSON.parse(bytes.toString());
    },
    hold(key): string {
      const name = nameOf(key);
      entries.hold(name);
      return name;
    },
    readNote: (key) => JSON.parse(entries.read(nameOf(key))?.toString() ?? "null") ?? undefined,
    writeNote: (key, value) => entries.write(nameOf(key), Buffer.from(JSON.stringify(value))),
    prune: entries.prune,
  };
}
