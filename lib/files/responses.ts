/** Asks a blog for its files, and reads them. */
import { setImmediate } from "node:timers/promises";
import { PIECE } from "../blog/lazy_file.ts";

/** Making so many pages and then writing them is quicker than switching between the two for each. */
const PAGES_AT_ONCE = 16;

/** The response for each path, in order. They are asked for one at a time. */
export async function* responsesTo(
  paths: string[],
  ask: (path: string) => Promise<Response>,
): AsyncGenerator<[path: string, response: Response]> {
  const waiting: [string, Response][] = [];
  for (const [index, path] of paths.entries()) {
    const response = await ask(path);
    waiting.push([path, response]);
    const isDue = (index + 1) % PAGES_AT_ONCE === 0;
    if (isDue || !isPage(response)) yield* waiting.splice(0);
    // Deno frees the bodies of past responses only between two tasks.
    if (isDue) await setImmediate();
  }
  yield* waiting;
}

/** A page is in memory already. A long one on disk states its length. */
function isPage({ headers }: Response): boolean {
  return Boolean(headers.get("content-type")?.startsWith("text/html")) &&
    !headers.has("content-length");
}

/**
 * Reads bodies, one at a time. Each piece holds only until the next is asked for: one buffer serves
 * for all, since a runtime lets hundreds of megabytes of used ones pile up.
 */
export function bodyReader(): (response: Response) => AsyncGenerator<Uint8Array> {
  let buffer = new ArrayBuffer(PIECE);
  return async function* (response): AsyncGenerator<Uint8Array> {
    // A stream would slow it.
    if (isPage(response)) return yield new Uint8Array(await response.arrayBuffer());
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
