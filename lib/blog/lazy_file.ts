/** Files that stay where they are until they are needed. The blog reads them with no I/O of its own. */
import type { SiteFile } from "./types.ts";

/** Bytes that are not in memory. Nothing stays open between two reads, so nothing needs closing. */
export interface LazyBytes {
  length: number;
  /** Fills `target` from `start` on. It throws a `FileError` if the bytes can no longer be had. */
  read(target: Uint8Array, start: number): void;
  /** All of them, where that is quicker than `read`. It throws likewise. */
  readAll?(): Uint8Array;
}

/** What a file holds, whether it has been read or not. */
export type Content = SiteFile["content"] | LazyBytes;

/** The most bytes of a lazy file that are read in one step. */
export const PIECE = 2 ** 18;

/** In the global registry, so that a file from one copy of this package stays lazy in another. */
const HELD = Symbol.for("typecase.content");

interface Holder {
  [HELD]: { content: Content };
}

/** All files share it. Accessors of their own would make each several times as large. */
const CONTENT: PropertyDescriptor = {
  enumerable: true,
  get(this: Holder): SiteFile["content"] {
    return this[HELD].content = whole(this[HELD].content);
  },
  set(this: Holder, content: SiteFile["content"]): void {
    this[HELD].content = content;
  },
};

/**
 * A file that acts as `{ path, content }`: lazy bytes are read when `content` first is, and kept.
 * The way to them is not enumerable, so `{ ...file, content }` is served with its new content.
 */
export function lazyFile(path: string, content: Content): SiteFile {
  const file = Object.defineProperty({ path }, HELD, { value: { content } });
  return Object.defineProperty(file, "content", CONTENT) as SiteFile;
}

/** A file's content, without reading it. */
export function contentOf(file: SiteFile & Partial<Holder>): Content {
  return (file[HELD] ?? file).content;
}

export function isLazy(content: Content): content is LazyBytes {
  return typeof (content as LazyBytes)?.read === "function";
}

export function whole(content: Content): SiteFile["content"] {
  if (!isLazy(content)) return content;
  return content.readAll?.() ?? bytesBetween(content, 0, content.length);
}

export function bytesBetween(
  bytes: LazyBytes,
  start: number,
  end: number,
): Uint8Array<ArrayBuffer> {
  const target = new Uint8Array(end - start);
  bytes.read(target, start);
  return target;
}

/**
 * The bytes in pieces of one size. Lazy ones are read into `buffer`, so each piece holds only until
 * the next is asked for.
 */
export function* piecesOf(
  bytes: Uint8Array | LazyBytes,
  buffer?: Uint8Array,
): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += PIECE) {
    const size = Math.min(PIECE, bytes.length - start);
    if (isLazy(bytes)) {
      buffer = (buffer ?? new Uint8Array(size)).subarray(0, size);
      bytes.read(buffer, start);
      yield buffer;
    } else yield bytes.subarray(start, start + size);
  }
}
