/** Keeps the excerpts and pages of one site's builds. */
import { Buffer } from "node:buffer";
import type { Store } from "../../routes/store.ts";
import { attempt } from "../attempt.ts";
import { type Entries, openEntries } from "./entries.ts";
import { hash } from "./hash.ts";
import { codeVersion } from "./version.ts";

export type DiskStore = Store & Pick<Entries, "prune">;

/** The store for a site with these `settings`, or nothing where there is no safe place for one. */
export function openStore(site: string, out: string, settings: string): DiskStore | undefined {
  const entries = openEntries(site, out);
  const prefix = entries && attempt(() => hash(codeVersion(), settings));
  if (!entries || !prefix) return;
  const obtainBytes = (name: string, make: () => string): Buffer => {
    const key = hash(prefix + name);
    const kept = entries.read(key);
    if (kept) return kept;
    const bytes = Buffer.from(make());
    entries.write(key, bytes);
    return bytes;
  };
  return {
    digest: hash,
    obtainPage: obtainBytes,
    obtain<T>(name: string, make: () => T): T {
      let made: T | undefined;
      const bytes = obtainBytes(name, () => JSON.stringify(made = make()));
      return made ?? JSON.parse(bytes.toString());
    },
    prune: entries.prune,
  };
}
