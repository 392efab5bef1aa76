/**
 * Many entries in one file, since making a file costs more than filling it. New entries go at the
 * end, and the notes say where each lies. One that is damaged, or that another build has written
 * over, fails its checksum and is just missing.
 */
import { Buffer } from "node:buffer";
import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  writeSync,
} from "node:fs";
import { crc32 } from "node:zlib";
import { attempt } from "../attempt.ts";
import type { Notes } from "./notes.ts";

export interface Pack {
  read(key: string): Buffer | undefined;
  write(key: string, bytes: Uint8Array): void;
  hold(key: string): void;
  /** It comes before the notes are saved, since it may move entries. */
  close(): void;
}

type Place = [start: number, length: number, checksum: number];

/** The share of the file that may be entries which the last build neither asked for nor held. */
const MOST_WASTE = 1 / 3;
/** So many bytes are written at once, in a sixth of the time that a call for each page takes. */
const GATHERED = 2 ** 18;

export function openPack(path: string, notes: Notes): Pack {
  const file = openSync(path, constants.O_RDWR | constants.O_CREAT);
  let end = fstatSync(file).size;
  const wanted = new Map<string, Place>();
  /** Its first `waiting` bytes belong just before `end`. */
  const buffer = Buffer.allocUnsafe(GATHERED);
  let waiting = 0;

  function flush(bytes: Uint8Array = buffer.subarray(0, waiting)): void {
    if (bytes.length) attempt(() => writeSync(file, bytes, 0, bytes.length, end - bytes.length));
    waiting = 0;
  }

  function hold(key: string): Place | undefined {
    const place = notes.read<Place>(key);
    if (place) wanted.set(key, place);
    return place;
  }

  function read(key: string): Buffer | undefined {
    const place = hold(key);
    if (!place) return;
    const [start, length, checksum] = place;
    if (start + length > end - waiting) flush();
    const bytes = Buffer.allocUnsafe(length);
    const count = attempt(() => readSync(file, bytes, 0, length, start));
    return count === length && crc32(bytes) === checksum ? bytes : undefined;
  }

  function write(key: string, bytes: Uint8Array): void {
    if (waiting + bytes.length > GATHERED) flush();
    wanted.set(key, notes.write<Place>(key, [end, bytes.length, crc32(bytes)]));
    end += bytes.length;
    if (bytes.length > GATHERED) return flush(bytes);
    buffer.set(bytes, waiting);
    waiting += bytes.length;
  }

  /** Taken in order, each entry moves only onto space that is free. */
  function compact(): void {
    end = 0;
    for (const [key] of [...wanted].sort(([, [a]], [, [b]]) => a - b)) {
      const bytes = read(key);
      if (bytes) write(key, bytes);
    }
    flush();
    ftruncateSync(file, end);
  }

  function close(): void {
    flush();
    const used = [...wanted.values()].reduce((sum, [, length]) => sum + length, 0);
    if (end - used > end * MOST_WASTE) attempt(compact);
    attempt(() => closeSync(file));
  }

  return { read, write, hold, close };
}
