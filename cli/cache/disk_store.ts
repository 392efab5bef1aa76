/** Keeps the excerpts and pages of one site's builds. */
import { Buffer } from "node:buffer";
import type { Store } from "../../routes/store.ts";
import { attempt } from "../attempt.ts";
import { type Entries, openEntries } from "./entries.ts";
import { hash } from "./hash.ts";
import { type Notes, openNotes } from "./notes.ts";
import { codeVersion } from "./version.ts";

export type DiskStore = Store & Pick<Entries, "prune"> & { notes: Notes };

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
  const notes = openNotes(entries, nameOf("notes"));
  return {
    digest: hash,
    obtainPage: obtainBytes,
    obtain<T>(key: string, make: () => T): T {
      let made: T | undefined;
      const bytes = obtainBytes(key, () => JSON.stringify(made = make()));
      return made ?? JSON.parse(bytes.toString());
    },
    obtainSmall: (key, make) => notes.read(key) ?? notes.write(key, make()),
    hold: (key) => entries.hold(nameOf(key)),
    notes,
    prune: entries.prune,
  };
}
