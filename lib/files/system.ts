/**
 * What opening a folder asks of the disk. Deno answers by its own functions, since Node's modules
 * take it a tenth of a server's start to load, and are slower for each file.
 */
import type * as Fs from "node:fs";
import type * as Path from "node:path";
import type * as Url from "node:url";

interface Modules {
  fs: typeof Fs;
  path: typeof Path;
  url: typeof Url;
}

/** What a name in a folder stands for. */
interface Kind {
  isFile: boolean;
  isDirectory: boolean;
}

export interface Entry extends Kind {
  name: string;
  isSymlink: boolean;
}

export interface Stats extends Kind {
  size: number;
  /** When it was last written, in milliseconds. */
  time?: number;
}

interface Runtime {
  process: { getBuiltinModule(name: string): unknown };
  Deno?: {
    build: { os: string };
    cwd(): string;
    readDirSync(folder: string): Iterable<Entry>;
    readFileSync(place: string): Uint8Array;
    statSync(place: string): Kind & { size: number; mtime: Date | null };
  };
}

const runtime = globalThis as unknown as Runtime;

/** Windows has rules for paths that are better left to Node. */
const posixDeno = runtime.Deno?.build.os === "windows" ? undefined : runtime.Deno;

/** One of Node's modules, which is loaded at the first call. */
export function node<Name extends keyof Modules>(name: Name): Modules[Name] {
  return runtime.process.getBuiltinModule(name) as Modules[Name];
}

export function toPath(location: string | URL): string {
  if (typeof location === "string" && !location.startsWith("file:")) return location;
  const { href, pathname } = new URL(location);
  const isPlain = posixDeno && href.startsWith("file:///") && !pathname.includes("%");
  return isPlain ? pathname : node("url").fileURLToPath(location);
}

export function absolute(path: string): string {
  if (!posixDeno) return node("path").resolve(path);
  return path.startsWith("/") ? path : placeIn(posixDeno.cwd(), path);
}

export function placeIn(folder: string, name: string): string {
  return posixDeno ? `${folder.replace(/\/$/, "")}/${name}` : node("path").join(folder, name);
}

export function entriesOf(folder: string): Entry[] {
  if (runtime.Deno) return [...runtime.Deno.readDirSync(folder)];
  return node("fs").readdirSync(folder, { withFileTypes: true }).map((entry) => ({
    name: entry.name,
    isFile: entry.isFile(),
    isDirectory: entry.isDirectory(),
    isSymlink: entry.isSymbolicLink(),
  }));
}

/** It follows links, and throws if nothing is there. */
export function statsOf(place: string): Stats {
  if (runtime.Deno) {
    const { isFile, isDirectory, size, mtime } = runtime.Deno.statSync(place);
    return { isFile, isDirectory, size, time: mtime?.getTime() };
  }
  const stats = node("fs").statSync(place);
  const { size, mtimeMs: time } = stats;
  return { isFile: stats.isFile(), isDirectory: stats.isDirectory(), size, time };
}

export function bytesOf(place: string): Uint8Array {
  return (runtime.Deno ?? node("fs")).readFileSync(place);
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}
