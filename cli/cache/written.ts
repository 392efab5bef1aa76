/** Remembers which page each file in the output folder holds, so that a build need not compare them. */
import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { Blog } from "../../lib/blog/types.ts";
import { decodePath } from "../../lib/text/paths.ts";
import { attempt } from "../attempt.ts";
import type { DiskStore } from "./disk_store.ts";

/** For each output path, the name of its page in the store, and what tells its file from any other. */
type Written = Record<string, [name: string, stamp?: string]>;

/**
 * The blog, answering "304 Not Modified" for a page whose file is still as the last build left it.
 * `keyAt` gives the store's key for an output path. `remember` is for after the build.
 */
export function unlessWritten(
  blog: Blog,
  keyAt: (output: string) => string | undefined,
  store: DiskStore,
  out: string,
): { blog: Blog; remember(): void } {
  const note = `written to ${out}`;
  const before = new Map(Object.entries(store.readNote<Written>(note) ?? {}));
  const now = new Map<string, Written[string]>();
  const base = blog.site.origin + blog.site.url;
  const stampOf = (output: string): string | undefined =>
    attempt(() => {
      const { ino, size, mtimeMs } = lstatSync(join(out, output));
      return `${ino} ${size} ${mtimeMs}`;
    });

  function fetch(request: Request): Promise<Response> {
    const output = decodePath(request.url.slice(base.length));
    // If the key cannot be made, the page will say why.
    const key = attempt(() => keyAt(output));
    if (!key) return blog.fetch(request);
    const name = store.hold(key);
    const [earlier, stamp] = before.get(output) ?? [];
    const isCurrent = name === earlier && stamp !== undefined && stamp === stampOf(output);
    now.set(output, isCurrent ? [name, stamp] : [name]);
    return isCurrent ? Promise.resolve(new Response(null, { status: 304 })) : blog.fetch(request);
  }

  return {
    blog: Object.create(blog, { fetch: { value: fetch } }),
    remember(): void {
      for (const [output, entry] of now) entry[1] ??= stampOf(output);
      store.writeNote(note, Object.fromEntries(now));
    },
  };
}
