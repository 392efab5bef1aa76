/** Asks a blog for its files, and reads them. */
import { PIECE } from "../blog/lazy_file.ts";
import type { Blog } from "../blog/types.ts";
import type { FileMaker } from "./write_files.ts";

const UNTAGGED = { headers: { prefer: "no-etag" } };

/**
 * The files must be read one at a time. Each piece holds only until the next is asked for: one buffer
 * serves for all, since a runtime lets hundreds of megabytes of used ones pile up.
 */
export function fetchFiles(blog: Blog): FileMaker {
  const base = blog.site.origin + blog.site.url;
  let buffer = new ArrayBuffer(PIECE);

  async function* piecesOf({ body }: Response): AsyncGenerator<Uint8Array> {
    const reader = body && fillingReader(body);
    if (!reader) return yield* body ?? [];
    try {
      while (true) {
        const { done, value } = await reader.read(new Uint8Array(buffer));
        buffer = value!.buffer;
        if (done) return;
        yield value;
      }
    } finally {
      await reader.cancel();
    }
  }

  return async (path) => {
    const response = await blog.fetch(new Request(base + path, UNTAGGED));
    return isPage(response) ? new Uint8Array(await response.arrayBuffer()) : piecesOf(response);
  };
}

/** A page is in memory already, so a stream would slow it. A long one on disk states its length. */
function isPage({ headers }: Response): boolean {
  return Boolean(headers.get("content-type")?.startsWith("text/html")) &&
    !headers.has("content-length");
}

function fillingReader(body: ReadableStream<Uint8Array>): ReadableStreamBYOBReader | undefined {
  try {
    return body.getReader({ mode: "byob" });
  } catch {
    // It is no byte stream, and brings its own buffers.
  }
}
