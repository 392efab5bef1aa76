import assert from "node:assert/strict";
import { join } from "node:path";
import { h } from "preact";
import { writeSite } from "../../lib/files/mod.ts";
import { blogOf, filesIn, inFolder, pageOf, post, request } from "../support/blog.ts";

const FILES = { "posts/a.md": post("Green *tea*.", { title: "A" }), "about.md": "# About\n\nMe." };
const now = { page: "now", title: "Now & then", body: ({ posts }) => h("p", null, posts[0].title) };
const cards = {
  folder: "cards",
  files: ({ posts, pages, textOf }) =>
    Promise.all([...posts, ...pages].map(async (it) => ({
      path: `${it.title} é.txt`,
      content: (await textOf(it)).trim(),
    }))),
};

Deno.test("a file is given as text or bytes, or made by a function, and typed by its ending", async () => {
  const blog = blogOf(FILES, {
    routes: [
      { path: "/robots.txt", content: "Allow: /" },
      [{ path: "a.bin", content: new Uint8Array([65]) }, { path: "raw/", content: "<p>" }],
      { path: "a.json", content: ({ posts }) => Promise.resolve(JSON.stringify(posts[0].url)) },
    ],
  });
  for (
    const [path, type, text] of [
      ["robots.txt", "text/plain; charset=utf-8", "Allow: /"],
      ["a.bin", "application/octet-stream", "A"],
      ["raw/index.html", "text/html; charset=utf-8", "<p>"],
      ["a.json", "application/json", '"/blog/posts/a.html"'],
    ]
  ) {
    const response = await request(blog, path);
    assert.deepEqual([response.headers.get("content-type"), await response.text()], [type, text]);
    assert.ok(blog.paths().includes(path));
  }
});

Deno.test("a page stands in the shell, at an address like the others', and is linked if it asks", async () => {
  const page = await pageOf(blogOf(FILES, { routes: [now] }), "now.html");
  assert.match(page, /<title>Now &amp; then · Notes<\/title>.*site-header.*<p>A<\/p>/s);
  assert.doesNotMatch(page, /href="\/blog\/now/);
  const pretty = blogOf(FILES, { prettyUrls: true, routes: [{ ...now, link: true }] });
  assert.deepEqual(pretty.site.indexes.at(-1), { title: "Now & then", url: "/blog/now/" });
  assert.match(await pageOf(pretty, "now/"), /<p>A<\/p>/);
});

Deno.test("a route gives way to the site's own file, and takes the place of a made one", async () => {
  const blog = blogOf({ ...FILES, "now.md": "Mine.", "static/cards/x.txt": "x" }, {
    routes: [now, cards, { path: "sitemap.xml", content: "<a/>" }],
  });
  assert.match(await pageOf(blog, "now.html"), /Mine\./);
  assert.equal(await pageOf(blog, "sitemap.xml"), "<a/>");
  assert.deepEqual(await blog.folderPaths(), []);
  assert.deepEqual(blog.check().map(({ kind, file }) => [kind, file]), [["warning", "cards/"]]);
});

Deno.test("links to routes are not broken, but others still are", () => {
  const body = "[a](../now.html) [b](/blog/cards/any.txt) [c](../cards/b.txt) [d](../cardsx.txt)";
  const blog = blogOf({ "posts/a.md": post(body) }, { routes: [now, cards] });
  assert.deepEqual(blog.check().map(({ message }) => /"(.*)"/.exec(message)[1]), ["../cardsx.txt"]);
});

Deno.test("a folder is made once, when it is asked for, and no other page waits for it", async () => {
  const { promise, resolve } = Promise.withResolvers();
  let runs = 0;
  const blog = blogOf(FILES, { routes: [{ folder: "f", files: () => (runs++, promise) }] });
  await pageOf(blog, "");
  assert.equal(runs, 0);
  const answers = ["f/", "f/none", "f"].map((path) => request(blog, path));
  await pageOf(blog, "posts/a.html");
  assert.equal((await request(blog, "fx")).status, 404);
  resolve([{ path: "index.html", content: "x" }]);
  assert.deepEqual((await Promise.all(answers)).map(({ status }) => status), [200, 404, 301]);
  assert.equal(runs, 1);
});

Deno.test("a build writes a folder's files", () =>
  inFolder({}, async (out) => {
    await writeSite(blogOf(FILES, { routes: [cards] }), out);
    assert.deepEqual(filesIn(join(out, "cards")), {
      "A é.txt": "Green tea.",
      "About é.txt": "Me.",
    });
  }));

Deno.test("a route sees posts whose plugins answer later", async () => {
  const blog = blogOf(FILES, {
    markdown: { plugins: [{ transform: () => new Promise((done) => setTimeout(done)) }] },
    // deno-lint-ignore require-await
    routes: [{ path: "a.txt", content: async ({ posts }) => posts[0].description }, cards],
  });
  assert.equal(await pageOf(blog, "a.txt"), "Green tea.");
  assert.equal(await pageOf(blog, "cards/About é.txt"), "Me.");
});

Deno.test("a folder that fails answers 500, and is tried again", async () => {
  let runs = 0;
  const files = () => runs++ ? [{ path: "a", content: "" }] : Promise.reject(new Error("no"));
  const blog = blogOf(FILES, { routes: [{ folder: "f", files }] });
  assert.equal((await request(blog, "f/a")).status, 500);
  assert.equal((await request(blog, "f/a")).status, 200);
});

Deno.test("what a route makes wrongly stops a build, with its name and the cause", async () => {
  const folder = (...files) => ({ folder: "f", files: () => files });
  const a = { path: "a", content: "" };
  for (
    const [route, message] of [
      [{ path: "a.json", content: () => ({}) }, /a\.json: .*text or bytes, but is of type object/],
      [folder({ ...a, path: "../a" }), /f\/: a file's path must be .*"\.\.\/a"/],
      [folder(a, a), /f\/: the route makes a twice/],
    ]
  ) {
    await inFolder({}, async (out) => {
      await assert.rejects(writeSite(blogOf(FILES, { routes: [route] }), out), message);
      assert.deepEqual(filesIn(out), {});
    });
  }
});

Deno.test("a malformed route is refused at once", () => {
  for (
    const [routes, message] of [
      [{ "a.txt": "x" }, /routes must be a list/],
      [[{ path: "a" }], /each of routes must be \{ path, content \}/],
      [[null], /each of routes must be/],
      [[{ path: "a", contents: "" }], /did you mean content/],
      [[{ path: "../a", content: "" }], /a route's path must be/],
      [[{ ...cards, folder: "/" }], /a route's folder must be a name/],
      [[now, now], /now\.html clashes with now\.html/],
      [[cards, { path: "cards/a", content: "" }], /cards\/a clashes with cards\//],
    ]
  ) assert.throws(() => blogOf({}, { routes }), message);
});
