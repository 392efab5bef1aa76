/** Remembers which page each file in the output folder holds, so that a build need not compare them. */
import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { Blog } from "../../lib/blog/types.ts";
import { decodePath } from "../../lib/text/paths.ts";
import { attempt } from "../attempt.ts";
import type { DiskStore } from "./disk_store.ts";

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
  const { notes } = store;
  /** The key of each page that this build asks the blog for. */
  const asked = new Map<string, string>();
  const base = blog.site.origin + blog.site.url;
  const noteOn = (output: string): string => `file ${join(out, output)}`;
  /** It tells the file from any other, and from itself after an edit. */
  const stampOf = (output: string, key: string): string | undefined =>
    attempt(() => {
      const { ino, size, mtimeMs } = lstatSync(join(out, output));
      return `${key} ${ino} ${size} ${mtimeMs}`;
    });

  function fetch(request: Request): Promise<Response> {
    const output = decodePath(request.url.slice(base.length));
    // If the key cannot be made, the page will say why.
    const key = attempt(() => keyAt(output));
    const stamp = key && notes.read(noteOn(output));
    if (key && stamp && stamp === stampOf(output, key)) {
      store.hold(key);
      return Promise.resolve(new Response(null, { status: 304 }));
    }
    if (key) asked.set(output, key);
    return blog.fetch(request);
  }

  return {
    blog: Object.create(blog, { fetch: { value: fetch } }),
    remember: () =>
      asked.forEach((key, output) => notes.write(noteOn(output), stampOf(output, key))),
  };
}
