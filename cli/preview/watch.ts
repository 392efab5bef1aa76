/**
 * Notices changes in a site folder by looking at it again and again. Unlike the systems' events,
 * that works alike on every runtime, on mounted drives, and for editors that save by renaming.
 */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isIgnored } from "../../lib/blog/file_names.ts";
import { MANIFEST } from "../../lib/files/manifest.ts";
import { attempt } from "../attempt.ts";

const PAUSE = 150;

/** Yields the files that were changed, added or deleted, from the time of this call on. */
export function watch(folder: string): AsyncIterable<string[]> {
  let before = new Map(stamps(folder, ""));
  return (async function* (): AsyncGenerator<string[]> {
    while (true) {
      const started = performance.now();
      const now = new Map(stamps(folder, ""));
      const changed = [...new Set([...before.keys(), ...now.keys()])]
        .filter((file) => before.get(file) !== now.get(file));
      const cost = performance.now() - started;
      before = now;
      if (changed.length) yield changed;
      // However large the site, watching takes a twentieth of one core at most.
      await setTimeout(Math.max(PAUSE, 20 * cost));
    }
  })();
}

/** Skips the files that `readFolder` skips. A file can vanish between being listed and read. */
function stamps(folder: string, prefix: string): [file: string, stamp: string][] {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  if (prefix && entries.some(({ name }) => name === MANIFEST)) return [];
  return entries.flatMap((entry): [string, string][] => {
    const { name } = entry;
    if (isIgnored(prefix + name) || name === "node_modules") return [];
    if (entry.isDirectory()) return stamps(join(folder, name), `${prefix}${name}/`);
    const stats = attempt(() => statSync(join(folder, name)));
    return stats ? [[prefix + name, `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`]] : [];
  });
}
