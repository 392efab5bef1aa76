/** Keeps the copies of photos between runs. No code of the site's can change one, so any site may. */
import type { Photos } from "../../lib/options/photos.ts";
import { type Entries, openEntries } from "./entries.ts";
import { hash } from "./hash.ts";

export interface KeptPhotos extends Photos {
  /** Removes the copies that this run did not ask for. */
  prune(): void;
}

export function keptPhotos(photos: Photos, site: string, out: string): KeptPhotos {
  let entries: Entries | undefined;
  const digests = new WeakMap<Uint8Array, string>();
  return {
    ...photos,
    async resize(photo, width): Promise<Uint8Array> {
      entries ??= openEntries(`photos of ${site}`, out);
      if (!digests.has(photo)) digests.set(photo, hash(photo));
      const key = hash(photos.version, digests.get(photo)!, String(width));
      const kept = entries?.read(key);
      if (kept) return kept;
      const copy = await photos.resize(photo, width);
      entries?.write(key, copy);
      return copy;
    },
    prune: () => entries?.prune(),
  };
}
