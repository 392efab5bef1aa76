/** Keeps the excerpts, findings and pages of one site's builds. */
import type { Store } from "../../routes/store.ts";
import { attempt } from "../attempt.ts";
import { type Entries, openEntries } from "./entries.ts";
import { hash } from "./hash.ts";
import { type Notes, openNotes } from "./notes.ts";
import { openPack } from "./pack.ts";
import { codeVersion } from "./version.ts";

export interface DiskStore extends Store, Pick<Entries, "prune"> {
  notes: Notes;
  /** Leaves what this build has used to the next. */
  close(): void;
}

/** The store for a site with these `settings`, or nothing where there is no safe place for one. */
export function openStore(site: string, out: string, settings: string): DiskStore | undefined {
  const entries = openEntries(site, out);
  return entries && attempt(() => storeIn(entries, hash(codeVersion(), settings)));
}

function storeIn(entries: Entries, version: string): DiskStore {
  const notes = openNotes(entries, hash(version, "notes"));
  const pack = openPack(entries.claim(hash(version, "pack")), notes);
  function obtainBytes(key: string, make: () => string): Uint8Array {
    const kept = pack.read(key);
    if (kept) return kept;
    const bytes = new TextEncoder().encode(make());
    pack.write(key, bytes);
    return bytes;
  }
  return {
    digest: hash,
    obtainPage: obtainBytes,
    obtain<T>(key: string, make: () => T): T {
      let made: T | undefined;
      const bytes = obtainBytes(key, () => JSON.stringify(made = make()));
      return made ?? JSON.parse(new TextDecoder().decode(bytes));
    },
    hold: pack.hold,
    notes,
    close(): void {
      pack.close();
      notes.save();
    },
    prune: entries.prune,
  };
}
