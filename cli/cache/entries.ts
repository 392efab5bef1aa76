/**
 * A cache on disk: a file for each entry, in the user's cache folder. An entry starts with its
 * checksum, so one that is damaged, or that another build is still writing, is just missing. No
 * fault of the cache is ever an error.
 */
import { Buffer } from "node:buffer";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import process from "node:process";
import { realWayDown } from "../../lib/files/way_down.ts";
import { attempt } from "../attempt.ts";
import { hash, HASH_LENGTH } from "./hash.ts";

/** Each key is a hash. */
export interface Entries {
  read(key: string): Buffer | undefined;
  write(key: string, bytes: Uint8Array): void;
  /** The path of an entry that its caller reads and writes by itself. */
  claim(key: string): string;
  /** Removes the entries that were not asked for, and the caches of the oldest sites. */
  prune(): void;
}

/** The dot keeps it from being published, should the cache lie in a site. */
const SITE_PREFIX = ".site-";
const SITE_NAME = /^\.site-[\da-f]{64}$/;
const MAX_SITES = 16;

/** The cache of that name, or nothing where there is no safe place for one. */
export function openEntries(name: string, out: string): Entries | undefined {
  return attempt(() => {
    const home = cacheHome();
    const folder = join(home, SITE_PREFIX + hash(name));
    if (realWayDown(out, folder) !== undefined) return;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate(folder)) return;
    attempt(() => utimesSync(folder, new Date(), new Date()));
    const present = new Set(readdirSync(folder));
    const wanted = new Set<string>();
    return {
      read(key): Buffer | undefined {
        wanted.add(key);
        return present.has(key) ? attempt(() => readEntry(folder, key)) : undefined;
      },
      write(key, bytes): void {
        attempt(() => writeEntry(folder, key, bytes));
        present.add(key);
      },
      claim(key): string {
        wanted.add(key);
        return join(folder, key);
      },
      prune(): void {
        for (const key of present) if (!wanted.has(key)) remove(join(folder, key));
        attempt(() => sitesByAge(home).slice(MAX_SITES).forEach(remove));
      },
    };
  });
}

function cacheHome(): string {
  const { env, platform } = process;
  if (env.TYPECASE_CACHE_DIR) return resolve(env.TYPECASE_CACHE_DIR);
  const named = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  const usual = platform === "darwin" ? "Library/Caches" : ".cache";
  return join(named && isAbsolute(named) ? named : join(homedir(), usual), "typecase");
}

/** Whoever could write an entry could put script on a page, and whoever could read one, see drafts. */
function isPrivate(folder: string): boolean {
  const stats = lstatSync(folder);
  if (!stats.isDirectory()) return false;
  return process.platform === "win32" || (stats.uid === process.getuid?.() && !(stats.mode & 0o77));
}

function readEntry(folder: string, key: string): Buffer | undefined {
  const entry = readFileSync(join(folder, key));
  const bytes = entry.subarray(HASH_LENGTH);
  const isSound = entry.toString("latin1", 0, HASH_LENGTH) === hash(key, bytes);
  return isSound ? bytes : undefined;
}

function writeEntry(folder: string, key: string, bytes: Uint8Array): void {
  writeFileSync(join(folder, key), Buffer.concat([Buffer.from(hash(key, bytes)), bytes]));
}

/** The last to be built comes first. */
function sitesByAge(home: string): string[] {
  return readdirSync(home).filter((name) => SITE_NAME.test(name))
    .map((name) => ({ path: join(home, name), time: statSync(join(home, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time).map(({ path }) => path);
}

function remove(path: string): void {
  attempt(() => rmSync(path, { recursive: true }));
}
