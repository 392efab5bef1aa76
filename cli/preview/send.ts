/** Writes a reply to its connection. */
import type { ServerResponse } from "node:http";
import { PIECE } from "../../lib/blog/lazy_file.ts";
import type { Preview } from "./preview.ts";
import type { Reply } from "./replies.ts";

/** The buffers of past downloads. With a new one for each, garbage would pile up. */
const spare: ArrayBuffer[] = [];

/** A browser moves a script that follows `</html>` into the body, so no page needs editing. */
export async function send(
  response: ServerResponse,
  { status, headers, download, body }: Reply,
  script: string,
  from: Preview,
): Promise<void> {
  const isPage = status !== 206 && headers["content-type"]?.startsWith("text/html");
  const tail = isPage ? script : "";
  const { etag: _etag, "cdn-cache-control": _cdn, ...kept } = headers;
  const length = (download?.length ?? 0) + body.length + tail.length;
  response.writeHead(status, { ...kept, "cache-control": "no-store", "content-length": length });
  try {
    if (download) await pour(response, download.id, from);
    response.write(body);
    response.end(tail);
  } catch {
    // The file has changed, which the blog reports, or the site is being reloaded.
    response.destroy();
  }
}

/** Asks for each piece when the client has taken the last, so a slow one fills no memory. */
async function pour(response: ServerResponse, id: number, from: Preview): Promise<void> {
  let resume = (): void => {};
  response.on("close", () => resume());
  let buffer = spare.pop() ?? new ArrayBuffer(PIECE);
  try {
    while (response.req.method !== "HEAD" && !response.destroyed) {
      const piece = await from.nextPiece({ id, buffer });
      buffer = piece.buffer;
      if (piece.length === 0 || response.destroyed) break;
      await new Promise<void>((resolve) => response.write(piece, resume = () => resolve()));
    }
    if (!response.destroyed) spare.push(buffer);
  } finally {
    await from.endDownload(id);
  }
}
