import assert from "node:assert/strict";
import { blogOf, post, request } from "../support/blog.ts";

const blog = blogOf({
  "static/a.txt": "01234",
  "posts/a.md": post("A", { aliases: ["/old.html"] }),
});
const TAG = (await request(blog, "a.txt")).headers.get("etag");
const PAST = "Sat, 01 Jan 2000 00:00:00 GMT";

for (
  const [rule, headers, status, body, contentRange = null] of [
    ["If-Match passes with the tag in a list", { "if-match": `"x", ${TAG}` }, 200, "01234"],
    ["If-Match passes with *", { "if-match": "*" }, 200, "01234"],
    ["If-Match fails with another tag", { "if-match": '"x"' }, 412],
    ["If-Match fails with a weak tag", { "if-match": `W/${TAG}` }, 412],
    ["If-Match precedes If-None-Match", { "if-match": '"x"', "if-none-match": TAG }, 412],
    ["If-None-Match precedes Range", { "if-none-match": "*", range: "bytes=9-" }, 304, ""],
    ["with no date, If-Unmodified-Since is ignored", { "if-unmodified-since": PAST }, 200, "01234"],
    ["a range may be closed", { range: "bytes=1-2" }, 206, "12", "bytes 1-2/5"],
    ["a range may be open", { range: "Bytes=3-" }, 206, "34", "bytes 3-4/5"],
    ["a range may overshoot", { range: "bytes=3-99" }, 206, "34", "bytes 3-4/5"],
    ["a range may count from the end", { range: "bytes=-2" }, 206, "34", "bytes 3-4/5"],
    ["a range past the end is refused", { range: "bytes=5-" }, 416, undefined, "bytes */5"],
    ["a backward range is ignored", { range: "bytes=2-1" }, 200, "01234"],
    ["a list of ranges is ignored", { range: "bytes=0-0,2-2" }, 200, "01234"],
    [
      "If-Range passes with the tag",
      { range: "bytes=4-", "if-range": TAG },
      206,
      "4",
      "bytes 4-4/5",
    ],
    ["If-Range fails with a weak tag", { range: "bytes=4-", "if-range": `W/${TAG}` }, 200, "01234"],
    ["If-Range fails with a date", { range: "bytes=9-", "if-range": PAST }, 200, "01234"],
  ]
) {
  Deno.test(rule, async () => {
    const response = await request(blog, "a.txt", { headers });
    assert.deepEqual([response.status, response.headers.get("content-range")], [
      status,
      contentRange,
    ]);
    if (status < 400) assert.equal(await response.text(), body);
    else assert.equal(response.headers.get("cache-control"), "no-store");
  });
}

Deno.test("HEAD ignores Range, and says that GET would not", async () => {
  const init = { method: "HEAD", headers: { range: "bytes=1-2" } };
  const { status, headers } = await request(blog, "a.txt", init);
  assert.deepEqual(
    [status, ...["content-length", "content-range", "accept-ranges"].map((it) => headers.get(it))],
    [200, "5", null, "bytes"],
  );
});

Deno.test("a 304 has the tag and the cache's directives, and nothing about the body", async () => {
  const { headers } = await request(blog, "a.txt", { headers: { "if-none-match": TAG } });
  assert.deepEqual([...headers.keys()], ["cache-control", "cdn-cache-control", "etag"]);
});

Deno.test("conditions and ranges do not apply to a redirect or an unknown path", async () => {
  const headers = { "if-match": '"x"', range: "bytes=0-0" };
  assert.equal((await request(blog, "old.html", { headers })).status, 301);
  assert.equal((await request(blog, "gone.html", { headers })).status, 404);
});
