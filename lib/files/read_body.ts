import { setImmediate } from "node:timers/promises";
import { PIECE } from "../blog/lazy_file.ts";

/**
 * Reads bodies, one at a time. Each piece holds only until the next is asked for: one buffer serves
 * for all, since a runtime lets hundreds of megabytes of used ones pile up.
 */
export function bodyReader(): (response: Response) => AsyncGenerator<Uint8Array> {
  let buffer = new ArrayBuffer(PIECE);
  let count = 0;
  return async function* (response): AsyncGenerator<Uint8Array> {
    // Deno frees the bodies of past responses only between two tasks.
    if (++count % 32 === 0) await setImmediate();
    // A page is in memory already, and a stream would slow it. A long one on disk states its length.
    const { headers } = response;
    if (headers.get("content-type")?.startsWith("text/html") && !headers.has("content-length")) {
      return yield new Uint8Array(await response.arrayBuffer());
    }
    const { body } = response;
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
  };
}

function fillingReader(body: ReadableStream<Uint8Array>): ReadableStreamBYOBReader | undefined {
  try {
    return body.getReader({ mode: "byob" });
  } catch {
    // It is no byte stream, and brings its own buffers.
  }
}
