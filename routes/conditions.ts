/** What a request's conditions and range ask of a body (RFC 9110, 13 and 14). */

/** The first and last byte of a part. */
export interface ByteRange {
  first: number;
  last: number;
}

/**
 * Whether the client has a use for an ETag, which costs a pass over the body. One that keeps
 * nothing, such as a build, can say that it has none (RFC 7240).
 */
export function needsTag({ headers }: Request): boolean {
  return headers.get("prefer") !== "no-etag" ||
    ["if-match", "if-none-match", "if-range"].some((field) => headers.has(field));
}

/**
 * The status that a precondition puts in place of the body, in the order of 13.2.2. No body has a
 * modification date, so `If-Unmodified-Since` and `If-Modified-Since` are ignored (13.1.3, 13.1.4).
 */
export function failedPrecondition({ headers }: Request, etag: string): 304 | 412 | undefined {
  const names = (field: string, ...tags: string[]): boolean | undefined =>
    headers.get(field)?.split(",").some((tag) => ["*", ...tags].includes(tag.trim()));
  if (names("if-match", etag) === false) return 412;
  // A weak match counts here: a proxy that compresses marks the tag as weak (13.1.2).
  if (names("if-none-match", etag, `W/${etag}`)) return 304;
}

/**
 * The part that is asked for, or nothing for the whole. Safari plays no video without ranges. Only
 * GET has them, and a list of ranges or a malformed one may be ignored (14.2).
 */
export function rangeOf(
  { method, headers }: Request,
  etag: string | undefined,
  length: number,
): ByteRange | "unsatisfiable" | undefined {
  if (method !== "GET" || length === 0 || (headers.get("if-range") ?? etag) !== etag) return;
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(headers.get("range") ?? "") ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from))) return;
  // With no start, the other number counts bytes from the end (14.1.2).
  const first = from ? Number(from) : Math.max(0, length - Number(to));
  const last = Math.min(length - 1, from && to ? Number(to) : Infinity);
  return first < length ? { first, last } : "unsatisfiable";
}
