import type * as Writers from "./adapter.ts";

/** What Vite adds to `import.meta`. */
interface ViteMeta {
  env?: { SSR?: boolean };
}

/**
 * Loads the feeds' writers, which a program needs only once it serves a feed.
 *
 * `feed` brings in `sax`, which requires Node's `stream`: that fails Fresh's build of an island, and
 * makes Vite warn. Vite resolves every import, dynamic ones too, before it drops unused code. The
 * only ones that it spares are in a branch that is dead once it has filled in `import.meta.env.SSR`,
 * so that name must be written out in the condition. Without Vite there is no `env`.
 */
export function loadWriters(): Promise<typeof Writers> {
  return (import.meta as ViteMeta).env?.SSR === false
    ? Promise.reject(
      new Error("Vite's build for the browser cannot write feeds: use its SSR build"),
    )
    : import("./adapter.ts");
}
