import type { LazyBytes } from "../blog/lazy_file.ts";
import { FileError, reasonOf } from "../errors/problem.ts";
import { bytesOf, codeOf, nodeFs, type Stats, statsOf } from "./system.ts";

/** A read of 2 GiB or more is refused. */
const LONGEST_READ = 2 ** 30;

const CHANGED = "has changed since the site's folder was opened; build or start the site again";
const GONE = "has been removed since the site's folder was opened; build or start the site again";

/**
 * The bytes that a file has now. Each read opens and closes it, so a download that is cancelled or
 * forgotten holds nothing, and checks it, so that none mixes two versions. It is a class since a
 * site may have thousands, and closures would make each several times as large.
 */
export class BytesOnDisk implements LazyBytes {
  readonly length: number;
  readonly #time: Stats["time"];
  readonly #place: string;
  readonly #path: string;

  /** `path` is its name in the site, and `place` where it lies on the disk. */
  constructor(place: string, path: string) {
    const { size, time } = listing(place);
    this.length = size;
    this.#time = time;
    this.#place = place;
    this.#path = path;
  }

  read(target: Uint8Array, start: number): void {
    this.#checked(() => fill(target, this.#place, start) && this.#isSame());
  }

  readAll(): Uint8Array {
    return this.#checked(() => {
      // The check comes first, since a pipe that has taken the file's place must not be waited for.
      const bytes = this.#isSame() && bytesOf(this.#place);
      return bytes && bytes.length === this.length && bytes;
    });
  }

  #isSame(): boolean {
    const { isFile, size, time } = statsOf(this.#place);
    return isFile && size === this.length && time === this.#time;
  }

  #checked<T>(read: () => T | false): T {
    try {
      const result = read();
      if (result) return result;
    } catch (error) {
      const cause = codeOf(error) ?? reasonOf(error);
      throw new FileError(this.#path, cause === "ENOENT" ? GONE : `cannot be read (${cause})`);
    }
    throw new FileError(this.#path, CHANGED);
  }
}

/** Whether the file had that many bytes. */
function fill(target: Uint8Array, place: string, start: number): boolean {
  const { closeSync, constants, openSync, readSync } = nodeFs();
  // Nor is a pipe waited for here. Windows has no such flag.
  const file = openSync(place, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    for (let done = 0; done < target.length;) {
      const wanted = Math.min(LONGEST_READ, target.length - done);
      const count = readSync(file, target, done, wanted, start + done);
      if (count === 0) return false;
      done += count;
    }
    return true;
  } finally {
    closeSync(file);
  }
}

function listing(place: string): Pick<Stats, "size" | "time"> {
  try {
    return statsOf(place);
  } catch {
    // No file matches this, so the first read says what is wrong.
    return { size: 0, time: NaN };
  }
}
