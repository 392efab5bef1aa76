/** Keeps the excerpts and pages of one site's builds. */
import { Buffer } from "node:buffer";
import type { Store } from "../../routes/store.ts";
import { attempt } from "../attempt.ts";
import { type Entries, openEntries } from "./entries.ts";
import { hash } from "./hash.ts";
import { codeVersion } from "./version.ts";

export interface DiskStore extends Store, Pick<Entries, "prune"> {
  /** The small values of the last build, and those of this one, which `save` leaves for the next. */
  small: { before: ReadonlyMap<string, unknown>; now: Map<string, unknown> };
  save(): void;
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
  const packed = entries.read(nameOf("small"))?.toString() ?? "[]";
  const before = new Map<string, unknown>(JSON.parse(packed));
  const now = new Map<string, unknown>();
  return {
    digest: hash,
    obtainPage: obtainBytes,
    obtain<T>(key: string, make: () => T): T {
      let made: T | undefined;
      const bytes = obtainBytes(key, () => JSON.stringify(made = make()));
      return made ?? JSON.parse(bytes.toString());
    },
    obtainSmall<T>(key: string, make: () => T): T {
      if (!now.has(key)) now.set(key, before.get(key) ?? make());
      return now.get(key) as T;
    },
    hold: (key) => entries.hold(nameOf(key)),
    small: { before, now },
    save: () => entries.write(nameOf("small"), Buffer.from(JSON.stringify([...now]))),
    prune: entries.prune,
  };
}
