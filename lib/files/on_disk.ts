import { closeSync, constants, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import type { LazyBytes } from "../blog/lazy_file.ts";
import { FileError, reasonOf } from "../errors/problem.ts";
import { codeOf } from "./disk.ts";

/** A pipe that has taken a file's place must not be waited for. Windows has no such flag. */
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** A read of 2 GiB or more is refused. */
const LONGEST_READ = 2 ** 30;

const CHANGED = "has changed since the site's folder was opened; build or start the site again";
const GONE = "has been removed since the site's folder was opened; build or start the site again";

/**
 * The bytes that the file at `place` has now. Each read opens and closes it, so a download that is
 * cancelled or forgotten holds nothing, and checks it, so that none mixes two versions.
 */
export function bytesOnDisk(place: string, path: string): LazyBytes {
  const { size, mtimeMs } = listing(place);

  function fill(target: Uint8Array, start: number): boolean {
    const file = openSync(place, FLAGS);
    try {
      for (let done = 0; done < target.length;) {
        const wanted = Math.min(LONGEST_READ, target.length - done);
        const count = readSync(file, target, done, wanted, start + done);
        if (count === 0) return false;
        done += count;
      }
      const now = fstatSync(file);
      return now.size === size && now.mtimeMs === mtimeMs;
    } finally {
      closeSync(file);
    }
  }

  return {
    length: size,
    read(target, start): void {
      try {
        if (fill(target, start)) return;
      } catch (error) {
        const cause = codeOf(error) ?? reasonOf(error);
        throw new FileError(path, cause === "ENOENT" ? GONE : `cannot be read (${cause})`);
      }
      throw new FileError(path, CHANGED);
    },
  };
}

function listing(place: string): Pick<Stats, "size" | "mtimeMs"> {
  try {
    return statSync(place);
  } catch {
    // No file matches this, so the first read says what is wrong.
    return { size: 0, mtimeMs: NaN };
  }
}
