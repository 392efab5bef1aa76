/**
 * What opening a folder asks of the disk. Deno answers by its own functions, since `node:fs` takes
 * it a tenth of a server's start to load, and is slower for each file.
 */
import type * as Fs from "node:fs";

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
  process: { getBuiltinModule(name: "node:fs"): typeof Fs };
  Deno?: {
    readDirSync(folder: string): Iterable<Entry>;
    readFileSync(place: string): Uint8Array;
    statSync(place: string): Kind & { size: number; mtime: Date | null };
  };
}

const runtime = globalThis as unknown as Runtime;

/** `node:fs`, which is loaded at the first call. */
export function nodeFs(): typeof Fs {
  return runtime.process.getBuiltinModule("node:fs");
}

export function entriesOf(folder: string): Entry[] {
  if (runtime.Deno) return [...runtime.Deno.readDirSync(folder)];
  return nodeFs().readdirSync(folder, { withFileTypes: true }).map((entry) => ({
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
  const stats = nodeFs().statSync(place);
  const { size, mtimeMs: time } = stats;
  return { isFile: stats.isFile(), isDirectory: stats.isDirectory(), size, time };
}

export function bytesOf(place: string): Uint8Array {
  return (runtime.Deno ?? nodeFs()).readFileSync(place);
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}
