import { MARKDOWN_ENDING } from "../blog/addresses.ts";
import { bytesBetween, type LazyBytes } from "../blog/lazy_file.ts";
import { FileError, reasonOf } from "../errors/problem.ts";
import { bytesOf, codeOf, node, type Stats, statsOf } from "./system.ts";

/** A read of 2 GiB or more is refused. */
const LONGEST_READ = 2 ** 30;

type Version = Pick<Stats, "size" | "time">;

const CHANGED = "has changed since the site's folder was opened; build or start the site again";
const GONE = "has been removed since the site's folder was opened; build or start the site again";

/**
 * The bytes that a file has when it is first looked at. Each read opens and closes it, so a download
 * that is cancelled or forgotten holds nothing, and checks it, so that none mixes two versions. It
 * is a class since a site may have thousands, and closures would make each several times as large.
 */
export class BytesOnDisk implements LazyBytes {
  readonly #place: string;
  readonly #path: string;
  #seen?: Version;

  /** `path` is its name in the site, and `place` where it lies on the disk. */
  constructor(place: string, path: string) {
    this.#place = place;
    this.#path = path;
    // A blog reads its Markdown at once and whole, which is quicker than to look at it twice.
    if (!MARKDOWN_ENDING.test(path)) this.#seen = versionOf(place);
  }

  get length(): number {
    return (this.#seen ??= versionOf(this.#place)).size;
  }

  read(target: Uint8Array, start: number): void {
    this.#checked(() => fill(target, this.#place, start) && this.#isSame());
  }

  readAll(): Uint8Array {
    return this.#seen
      ? bytesBetween(this, 0, this.length)
      : this.#checked(() => bytesOf(this.#place));
  }

  #isSame(): boolean {
    const { isFile, size, time } = statsOf(this.#place);
    return isFile && size === this.length && time === this.#seen!.time;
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
  const { closeSync, constants, openSync, readSync } = node("fs");
  // A pipe that has taken the file's place must not be waited for. Windows has no such flag.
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

function versionOf(place: string): Version {
  try {
    return statsOf(place);
  } catch {
    // No file matches this, so the first read says what is wrong.
    return { size: 0, time: NaN };
  }
}
