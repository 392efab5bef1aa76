/**
 * Notices changes in a site folder by looking at it again and again. Unlike the systems' events,
 * that works alike on every runtime, on mounted drives, and for editors that save by renaming.
 */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isIgnored, isMedia } from "../../lib/blog/file_names.ts";
import { MANIFEST } from "../../lib/files/manifest.ts";
import { attempt } from "../attempt.ts";

const PAUSE = 150;

/** Each kind of look is followed by this many times its cost, so watching takes little of a core. */
const REST = 20;

/** The size and times of each file, by its path. */
type Stamps = Map<string, string>;

interface Survey {
  files: Stamps;
  /** The folders, and the files that are not media: what a save of text changes. */
  likely: Stamps;
  /** When the media are next looked at. */
  due: number;
}

/**
 * Yields the files that were changed, added or deleted, from the time of this call on. Media may be
 * many and seldom change, so between two surveys of everything it glances at the rest alone.
 */
export function watch(folder: string): AsyncIterable<string[]> {
  let last = survey(folder);
  return (async function* (): AsyncGenerator<string[]> {
    while (true) {
      const started = performance.now();
      const isTouched = [...last.likely].some(([path, was]) => was !== stampOf(join(folder, path)));
      const pause = Math.max(PAUSE, REST * (performance.now() - started));
      const isDue = started >= last.due;
      if (isTouched || isDue) {
        const before = last.files;
        const { files: now } = last = survey(folder, isDue ? undefined : last);
        const changed = [...new Set([...before.keys(), ...now.keys()])]
          .filter((file) => before.get(file) !== now.get(file));
        if (changed.length) yield changed;
      }
      await setTimeout(pause);
    }
  })();
}

/**
 * Skips the files that `openFolder` skips, and takes the word of a `recent` survey for the media
 * that it knows. A file can vanish between being listed and read.
 */
function survey(root: string, recent?: Survey): Survey {
  const started = performance.now();
  const files: Stamps = new Map();
  const likely: Stamps = new Map();
  function add(path: string): void {
    const stamp = stampOf(join(root, path));
    if (stamp) files.set(path, stamp);
    if (stamp && !isMedia(path)) likely.set(path, stamp);
  }
  function walk(prefix: string): void {
    const folder = join(root, prefix);
    const own = stampOf(folder);
    const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    if (prefix && entries.some(({ name }) => name === MANIFEST)) return;
    if (own) likely.set(prefix, own);
    for (const entry of entries) {
      const path = prefix + entry.name;
      const known = entry.isFile() && !recent?.likely.has(path) && recent?.files.get(path);
      if (known) files.set(path, known);
      else if (isIgnored(path) || entry.name === "node_modules") continue;
      else if (entry.isDirectory()) walk(`${path}/`);
      else add(path);
    }
  }
  walk("");
  const ended = performance.now();
  return { files, likely, due: recent?.due ?? ended + REST * (ended - started) };
}

function stampOf(path: string): string | undefined {
  const stats = attempt(() => statSync(path));
  return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}
