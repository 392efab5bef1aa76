/** A route's body as bytes, and the tag that tells it from any other. */
import { type Content, type LazyBytes, PIECE, piecesOf } from "../lib/blog/lazy_file.ts";
import { withCharset } from "../lib/text/media_types.ts";
import { once } from "./route.ts";

export interface Representation {
  /** Its `Content-Type`. */
  type: string;
  bytes: Uint8Array<ArrayBuffer> | LazyBytes;
  /** It is worked out once, when it is first asked for. */
  etag(): Promise<string>;
}

export function represent(type: string, body: Content): Representation {
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  return {
    type: withCharset(type, typeof body === "string" ? body : piecesOf(body)),
    bytes: bytes as Representation["bytes"],
    // A file that could not be read may be readable at the next request.
    etag: once(() => etagOf(bytes)),
  };
}

/**
 * The tag comes from all the bytes and nothing else, so that all instances agree on it. A file's
 * time differs between checkouts, and its size with a sample of its bytes would miss some edits.
 * Web Crypto has no running hash, so a long body gets the hash of its pieces' hashes.
 */
async function etagOf(bytes: Uint8Array | LazyBytes): Promise<string> {
  const hash = async (piece: Uint8Array): Promise<Uint8Array> =>
    new Uint8Array(await crypto.subtle.digest("SHA-256", piece as Uint8Array<ArrayBuffer>));
  const hashes: number[] = [];
  for (const piece of piecesOf(bytes)) hashes.push(...await hash(piece));
  const digest = hashes.length === 32 ? hashes : await hash(Uint8Array.from(hashes));
  return `"${btoa(String.fromCharCode(...digest.slice(0, 15)))}"`;
}

/**
 * The bytes from `start` up to `end`, which are read only as they are taken. A reader may bring its
 * own buffer, and then leaves no garbage. If the stream breaks off, `onFailure` hears why.
 */
export function streamOf(
  bytes: LazyBytes,
  start: number,
  end: number,
  onFailure: (error: unknown) => void,
): ReadableStream<Uint8Array> {
  return new ReadableStream({
    type: "bytes",
    autoAllocateChunkSize: Math.min(PIECE, end - start),
    pull(stream): void {
      const request = stream.byobRequest!;
      const { buffer, byteOffset, byteLength } = request.view!;
      const size = Math.min(byteLength, end - start);
      try {
        bytes.read(new Uint8Array(buffer, byteOffset, size), start);
      } catch (error) {
        stream.error(error);
        return onFailure(error);
      }
      start += size;
      request.respond(size);
      if (start < end) return;
      stream.close();
      // A read that is still waiting ends only when it is answered.
      stream.byobRequest?.respond(0);
    },
  });
}
