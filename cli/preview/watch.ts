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
/** How long a survey gives way to saves, in milliseconds. */
const PATIENCE = 1000;

/** Each kind of look is followed by this many times its cost, so watching takes little of a core. */
const REST = 20;

/** The size and times of each file, by its path. */
type Stamps = Map<string, string>;

/** What one folder holds. */
interface Listing {
  /** The folder's own, which changes when an entry comes or goes. */
  stamp?: string;
  /** The files that are not media: what a save of text changes. */
  texts: Stamps;
  media: Stamps;
  folders: string[];
}

/** Each folder's listing, by its path with a slash at the end. */
type Survey = Map<string, Listing>;

/**
 * Yields the files that were changed, added or deleted, from the time of this call on. Media may be
 * many and seldom change, so between two surveys of everything it glances at the rest alone.
 */
export function watch(folder: string): AsyncIterable<string[]> {
  let due = 0;
  function surveyAll(): Survey {
    const started = performance.now();
    const all = survey(folder);
    due = performance.now() + REST * (performance.now() - started);
    return all;
  }
  let last = surveyAll();
  return (async function* (): AsyncGenerator<string[]> {
    while (true) {
      const started = performance.now();
      const glance = survey(folder, last);
      const next = started + Math.max(PAUSE, REST * (performance.now() - started));
      const glimpsed = differences(last, glance);
      // A save is not kept waiting for the survey, which then has its turn at the next look.
      const isSurveyed = started >= due + (glimpsed.length ? PATIENCE : 0);
      const before = last;
      last = isSurveyed ? surveyAll() : glance;
      const changed = isSurveyed ? differences(before, last) : glimpsed;
      if (changed.length) yield changed;
      await setTimeout(Math.max(0, next - performance.now()));
    }
  })();
}

/** It takes the word of a `recent` survey for the media that it knows. */
function survey(root: string, recent?: Survey): Survey {
  const listings: Survey = new Map();
  function walk(prefix: string): void {
    const stamp = stampOf(join(root, prefix));
    const known = recent?.get(prefix);
    const listing = known && known.stamp === stamp
      ? { ...known, texts: stampsOf(root, known.texts.keys()) }
      : { ...list(root, prefix, known), stamp };
    listings.set(prefix, listing);
    listing.folders.forEach(walk);
  }
  walk("");
  return listings;
}

/** Skips the files that `openFolder` skips. */
function list(root: string, prefix: string, known?: Listing): Listing {
  const all = attempt(() => readdirSync(join(root, prefix), { withFileTypes: true })) ?? [];
  const isOutput = prefix && all.some(({ name }) => name === MANIFEST);
  const files: string[] = [], folders: string[] = [];
  for (const entry of isOutput ? [] : all) {
    const path = prefix + entry.name;
    if (isIgnored(path) || entry.name === "node_modules") continue;
    if (entry.isDirectory()) folders.push(`${path}/`);
    else files.push(path);
  }
  return {
    texts: stampsOf(root, files.filter((path) => !isMedia(path))),
    media: stampsOf(root, files.filter(isMedia), known?.media),
    folders,
  };
}

/** A file can vanish between being listed and read. */
function stampsOf(root: string, paths: Iterable<string>, known?: Stamps): Stamps {
  const stamps: Stamps = new Map();
  for (const path of paths) {
    const stamp = known?.get(path) ?? stampOf(join(root, path));
    if (stamp) stamps.set(path, stamp);
  }
  return stamps;
}

function differences(before: Survey, now: Survey): string[] {
  return keysOf(before, now).flatMap((folder) =>
    (["texts", "media"] as const).flatMap((kind) => {
      const [old, fresh] = [before, now].map((survey) => survey.get(folder)?.[kind]);
      if (old === fresh) return [];
      return keysOf(old, fresh).filter((file) => old?.get(file) !== fresh?.get(file));
    })
  );
}

function keysOf(...maps: (Map<string, unknown> | undefined)[]): string[] {
  return [...new Set(maps.flatMap((map) => [...map?.keys() ?? []]))];
}

function stampOf(path: string): string | undefined {
  const stats = attempt(() => statSync(path));
  return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}
