import assert from "node:assert/strict";
import { createLru } from "../../lib/memory/lru.ts";
import { blogOf, pageOf, post, request } from "../support/blog.ts";

const FILES = {
  "posts/a.md": post("Alpha"),
  "posts/b.md": post("Beta", { date: "2020-01-01" }),
  "static/film.mp4": new Uint8Array([0, 1, 2, 3, 4]),
  "static/x.constructor": "",
};

Deno.test("HEAD gives the headers of GET, and no body", async () => {
  const blog = blogOf(FILES);
  const [get, head] = await Promise.all(
    ["GET", "HEAD"].map((method) => request(blog, "", { method })),
  );
  assert.equal(head.body, null);
  assert.equal(head.headers.get("etag"), get.headers.get("etag"));
  assert.equal(Number(head.headers.get("content-length")), (await get.arrayBuffer()).byteLength);
});

Deno.test("only a CDN may send a stale page, and the option cacheControl rules it too", async () => {
  const cachingOf = async (options) => {
    const { headers } = await request(blogOf(FILES, options), "film.mp4");
    return [headers.get("cache-control"), headers.get("cdn-cache-control")];
  };
  assert.deepEqual(await cachingOf({}), [
    "public, max-age=0, must-revalidate",
    "public, max-age=600, stale-while-revalidate=86400",
  ]);
  assert.deepEqual(await cachingOf({ cacheControl: "private" }), ["private", null]);
});

Deno.test("other methods get 405", async () => {
  const { status, headers } = await request(blogOf(FILES), "", { method: "POST" });
  assert.deepEqual([status, headers.get("allow")], [405, "GET, HEAD"]);
});

Deno.test("any unknown path gets the 404 page", async () => {
  const blog = blogOf(FILES);
  for (const path of ["no", "/posts/a.html", "/blogx", "posts/a.md", "%", "..%2Fx", "__proto__"]) {
    const response = await request(blog, path);
    assert.deepEqual([response.status, await response.text()], [
      404,
      await pageOf(blog, "404.html"),
    ]);
  }
});

Deno.test("another instance honours an ETag, until the page changes", async () => {
  const etag = (await request(blogOf(FILES), "posts/a.html")).headers.get("etag");
  const ask = (files) =>
    request(blogOf(files), "posts/a.html", { headers: { "if-none-match": `"x", W/${etag}` } });
  assert.equal((await ask(FILES)).status, 304);
  assert.equal((await ask({ ...FILES, "posts/a.md": post("New") })).status, 200);
});

Deno.test("each kind of file has its content type", async () => {
  const blog = blogOf(FILES, { extension: "" });
  const typeOf = async (path) => (await request(blog, path)).headers.get("content-type");
  assert.equal(await typeOf("posts/a"), "text/html; charset=utf-8");
  assert.equal(await typeOf("typecase.css"), "text/css; charset=utf-8");
  assert.equal(await typeOf("film.mp4"), "video/mp4");
  assert.equal(await typeOf("x.constructor"), "application/octet-stream");
});

Deno.test("media and lists of feeds have their types", async () => {
  const types = {
    "a.flac": "audio/flac",
    "a.M4V": "video/mp4",
    "a.opml": "text/x-opml; charset=utf-8",
    "a.m3u8": "application/vnd.apple.mpegurl",
    "pdf": "application/octet-stream",
  };
  const blog = blogOf(Object.fromEntries(Object.keys(types).map((name) => [`static/${name}`, ""])));
  for (const [name, type] of Object.entries(types)) {
    assert.equal((await request(blog, name)).headers.get("content-type"), type);
  }
});

Deno.test("a text file that is not UTF-8 is not said to be", async () => {
  const blog = blogOf({ "static/old.html": new Uint8Array([0x92, 0x83]) });
  assert.equal((await request(blog, "old.html")).headers.get("content-type"), "text/html");
});

Deno.test("a redirect keeps the query", async () => {
  const files = { "posts/a.md": post("A", { aliases: ["/old.html", "/older/"] }) };
  for (const path of ["old.html", "older/", "older"]) {
    const { status, headers } = await request(blogOf(files), `${path}?from=feed&q=%26`);
    assert.deepEqual([status, headers.get("location")], [
      301,
      "/blog/posts/a.html?from=feed&q=%26",
    ]);
  }
});

Deno.test("a folder's page is found without its slash", async () => {
  const blog = blogOf(FILES, { prettyUrls: true });
  assert.equal((await request(blog, "posts/a?x")).headers.get("location"), "/blog/posts/a/?x");
  assert.equal(await pageOf(blog, "/blog"), await pageOf(blog, "index.html"));
});

Deno.test("no page depends on the request's host", async () => {
  for (const path of blogOf(FILES).paths()) {
    const elsewhere = await pageOf(blogOf(FILES), `http://other.test/blog/${path}`);
    assert.equal(elsewhere, await pageOf(blogOf(FILES), path));
  }
});

Deno.test("a body is parsed when a page first needs it, and only once", async () => {
  const seen = [];
  const transform = (tree) => void seen.push(tree.children[0].children[0].value);
  const blog = blogOf(FILES, { markdown: { plugins: [{ transform }] } });
  JSON.stringify(blog.posts);
  assert.deepEqual(seen, []);
  await pageOf(blog, "posts/b.html");
  assert.deepEqual(seen, ["Beta"]);
  for (const path of blog.paths()) await pageOf(blog, path);
  assert.deepEqual(seen, ["Beta", "Alpha"]);
});

Deno.test("a cache forgets what was used longest ago, and never holds more than its limit", () => {
  const made = [];
  const cache = createLru(4, (value) => value.length);
  for (const key of ["aa", "bb", "aa", "cc", "aa", "bb", "large", "large", "bb"]) {
    cache.obtain(key, () => (made.push(key), key));
  }
  assert.deepEqual(made, ["aa", "bb", "cc", "bb", "large", "large"]);
});
