/** The HTTP rules (RFC 9110) for a body that is already made. */
import { bytesBetween, isLazy, PIECE } from "../lib/blog/lazy_file.ts";
import { failedPrecondition, needsTag, rangeOf } from "./conditions.ts";
import { type Representation, streamOf } from "./representation.ts";
import type { Route } from "./route.ts";

interface RespondOptions {
  status: number;
  cacheControl?: string;
  /** Hears of a body that breaks off after its answer has begun. */
  onFailure(error: unknown): void;
}

/**
 * Browsers ask again each time, which the ETag makes cheap. They would honour
 * `stale-while-revalidate` too, so the CDN has a field of its own (RFC 9213). It keeps a page for
 * ten minutes, so a post that falls due is not late for long.
 */
const DEFAULT_CACHING = {
  "cache-control": "public, max-age=0, must-revalidate",
  "cdn-cache-control": "public, max-age=600, stale-while-revalidate=86400",
};

export async function respond(
  request: Request,
  route: Route,
  representation: Representation,
  { status, cacheControl, onFailure }: RespondOptions,
): Promise<Response> {
  const { type, bytes } = representation;
  // A file that has changed or gone is an error even where none of it is sent.
  if (isLazy(bytes)) bytes.read(new Uint8Array(), 0);
  // A CDN that gets its own field ignores `Cache-Control`, so the user's must go alone.
  const caching = cacheControl === undefined ? DEFAULT_CACHING : { "cache-control": cacheControl };
  const headers: Record<string, string> = {
    ...caching,
    "content-type": type,
    "x-content-type-options": "nosniff",
  };
  if (route.location) headers.location = route.location + new URL(request.url).search;
  function bodyOf(start: number, end: number): BodyInit {
    if (!isLazy(bytes)) return bytes.subarray(start, end);
    // A short text comes whole, like a page, since a wrapper may edit it.
    return end - start > (type.startsWith("text/") ? PIECE : 0)
      ? streamOf(bytes, start, end, onFailure)
      : bytesBetween(bytes, start, end);
  }
  const send = (status: number, start = 0, end = bytes.length): Response =>
    answer(request, status, headers, end - start, () => bodyOf(start, end));
  // Conditions do not apply to a redirect or an error (13.2.1).
  if (status !== 200) return send(status);

  const etag = needsTag(request) ? await representation.etag() : undefined;
  if (etag) {
    const failure = failedPrecondition(request, etag);
    if (failure === 412) return plain(request, 412, "Precondition failed.");
    if (failure) return new Response(null, { status: failure, headers: { ...caching, etag } });
    headers.etag = etag;
  }
  headers["accept-ranges"] = "bytes";
  const range = rangeOf(request, etag, bytes.length);
  if (!range) return send(200);
  if (range === "unsatisfiable") {
    const whole = { "content-range": `bytes */${bytes.length}` };
    return plain(request, 416, "Range not satisfiable.", whole);
  }
  headers["content-range"] = `bytes ${range.first}-${range.last}/${bytes.length}`;
  return send(206, range.first, range.last + 1);
}

/** A short answer that no cache keeps. */
export function plain(request: Request, status: number, text: string, more = {}): Response {
  const headers = { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" };
  const body = new TextEncoder().encode(`${text}\n`);
  return answer(request, status, { ...headers, ...more }, body.length, () => body);
}

/** HEAD gets the fields of GET, and no body (9.3.2). */
function answer(
  { method }: Request,
  status: number,
  headers: Record<string, string>,
  length: number,
  makeBody: () => BodyInit,
): Response {
  const body = method === "HEAD" ? null : makeBody();
  // A server counts bytes itself, and so stays right if a wrapper changes them.
  if (!ArrayBuffer.isView(body)) headers["content-length"] = `${length}`;
  return new Response(body, { status, headers });
}
