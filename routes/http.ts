/** The HTTP rules (RFC 9110) for a body that is already made. */
import { failedPrecondition, rangeOf } from "./conditions.ts";
import type { Route } from "./route.ts";

/** A route's body. */
export interface Representation {
  bytes: Uint8Array<ArrayBuffer>;
  etag: string;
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

/** The ETag comes from the bytes alone, so that all instances agree on it. */
export async function represent(body: string | Uint8Array): Promise<Representation> {
  const bytes = (typeof body === "string" ? new TextEncoder().encode(body) : body) as Uint8Array<
    ArrayBuffer
  >;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 15);
  return { bytes, etag: `"${btoa(String.fromCharCode(...digest))}"` };
}

export function respond(
  request: Request,
  route: Route,
  { bytes, etag }: Representation,
  { status, cacheControl }: { status: number; cacheControl?: string },
): Response {
  // A CDN that gets its own field ignores `Cache-Control`, so the user's must go alone.
  const caching = cacheControl === undefined ? DEFAULT_CACHING : { "cache-control": cacheControl };
  const headers: Record<string, string> = {
    ...caching,
    "content-type": route.type,
    "x-content-type-options": "nosniff",
  };
  if (route.location) headers.location = route.location + new URL(request.url).search;
  // Conditions do not apply to a redirect or an error (13.2.1).
  if (status !== 200) return answer(request, status, headers, bytes);

  const failure = failedPrecondition(request, etag);
  if (failure === 412) return plain(request, 412, "Precondition failed.");
  if (failure) return new Response(null, { status: failure, headers: { ...caching, etag } });

  Object.assign(headers, { etag, "accept-ranges": "bytes" });
  const range = rangeOf(request, etag, bytes.length);
  if (!range) return answer(request, 200, headers, bytes);
  if (range === "unsatisfiable") {
    const whole = { "content-range": `bytes */${bytes.length}` };
    return plain(request, 416, "Range not satisfiable.", whole);
  }
  headers["content-range"] = `bytes ${range.first}-${range.last}/${bytes.length}`;
  return answer(request, 206, headers, bytes.subarray(range.first, range.last + 1));
}

/** A short answer that no cache keeps. */
export function plain(request: Request, status: number, text: string, more = {}): Response {
  const headers = { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" };
  return answer(request, status, { ...headers, ...more }, new TextEncoder().encode(`${text}\n`));
}

/** HEAD gets the fields of GET, and no body (9.3.2). */
function answer(
  { method }: Request,
  status: number,
  headers: Record<string, string>,
  body: Uint8Array<ArrayBuffer>,
): Response {
  if (method !== "HEAD") return new Response(body, { status, headers });
  return new Response(null, {
    status,
    headers: { ...headers, "content-length": `${body.length}` },
  });
}
