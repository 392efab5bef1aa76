import assert from "node:assert/strict";
import { formatProblem } from "../../../lib/errors/problem.ts";
import { blogOf, pageOf, post, request } from "../../support/blog.ts";
import { select } from "../../support/html.ts";

const pathsOf = (files, options, pattern) =>
  blogOf(files, options).paths().filter((path) => pattern.test(path)).sort();

Deno.test("each kind of file is served at its place, and private ones are not", () => {
  const files = Object.fromEntries(
    ("posts/a.md posts/a.csv about.md me.jpg docs/b.md static/c.md README.md " +
      "typecase.config.ts secrets.json _site/d.md").split(" ").map((path) => [path, post("")]),
  );
  const made = new Set(blogOf({}).paths());
  assert.deepEqual(blogOf(files).paths().filter((path) => !made.has(path)).sort(), [
    "about.html",
    "archive.html",
    "c.md",
    "docs/b.html",
    "me.jpg",
    "posts/a.csv",
    "posts/a.html",
  ]);
  assert.deepEqual(blogOf(files).posts.map(({ file }) => file), ["posts/a.md"]);
});

Deno.test("a tag's pages are paginated, in each style of URL", () => {
  const text = post("", { tags: ["Green tea"] });
  const tags = (options) =>
    pathsOf({ "posts/a.md": text, "posts/b.md": text }, { pageSize: 1, ...options }, /^tags\/g/);
  assert.deepEqual(tags({}), ["tags/green-tea.html", "tags/green-tea/1.html"]);
  assert.deepEqual(tags({ extension: "" }), ["tags/green-tea", "tags/green-tea_1"]);
  assert.deepEqual(tags({ prettyUrls: true }), [
    "tags/green-tea/1/index.html",
    "tags/green-tea/index.html",
  ]);
});

Deno.test("drafts and future posts are left out unless asked for, with their own files", () => {
  const files = {
    "posts/d/index.md": post("", { draft: true }),
    "posts/d/secret.png": "",
    "posts/f.md": post("", { date: "2999-01-01" }),
  };
  assert.deepEqual(pathsOf(files, {}, /^posts/), []);
  assert.deepEqual(pathsOf(files, { future: true }, /^posts/), ["posts/f.html"]);
  assert.deepEqual(pathsOf(files, { drafts: true }, /^posts/), [
    "posts/d/index.html",
    "posts/d/secret.png",
  ]);
});

Deno.test("a running blog shows a post once it falls due", async () => {
  const { now } = Date;
  const due = Date.parse("2030-05-01T09:00:00Z");
  try {
    Date.now = () => due - 1;
    const blog = blogOf({ "posts/a.md": post("", { date: "2030-05-01T11:00:00+02:00" }) });
    assert.equal((await request(blog, "posts/a.html")).status, 404);
    Date.now = () => due;
    assert.equal((await request(blog, "posts/a.html")).status, 200);
    assert.equal(blog.posts.length, 1);
  } finally {
    Date.now = now;
  }
});

Deno.test("an alias redirects, in the handler and in the static page", async () => {
  const aliases = ["/old.html", "2019/tea/", "/blog/older", "./near.html"];
  const blog = blogOf({ "posts/a.md": post("", { aliases, slug: "new" }) });
  for (const path of ["old.html", "2019/tea/", "older", "posts/near.html"]) {
    const { status, headers } = await request(blog, path);
    assert.deepEqual([status, headers.get("location")], [301, "/blog/posts/new.html"]);
  }
  const metas = select(await (await request(blog, "old.html")).text(), "meta");
  assert.match(metas.find((meta) => meta["http-equiv"]).content, /^0; ?url=.*posts\/new\.html$/);
});

for (
  const [what, other] of Object.entries({
    "a slug": { "posts/b.md": post("", { slug: "a" }) },
    "an alias": { "posts/b.md": post("", { aliases: ["posts/a.html"] }) },
    "a static file": { "static/posts/a.html": "" },
    "another letter case": { "posts/A.md": post("") },
    "a file in the place of a folder": { "static/posts": "" },
  })
) {
  Deno.test(`a clash through ${what} is an error that names both files`, () => {
    const [problem, ...more] = blogOf({ "posts/a.md": post(""), ...other }).check();
    assert.deepEqual([problem.kind, more], ["error", []]);
    for (const file of ["posts/a.md", ...Object.keys(other)]) {
      assert.ok(formatProblem(problem).includes(file));
    }
  });
}

Deno.test("a site's own home page, 404 page and stylesheet take the place of ours", async () => {
  const blog = blogOf({
    "index.md": "Welcome",
    "404.md": "Lost",
    "static/typecase.css": "b{}",
    "posts/a.md": post("Hi"),
  });
  assert.deepEqual(blog.check(), []);
  assert.match(await pageOf(blog, ""), /Welcome/);
  assert.match(await (await request(blog, "nothing")).text(), /Lost/);
  assert.equal(await pageOf(blog, "typecase.css"), "b{}");
  assert.deepEqual(blog.site.navigation, [{ title: "Posts", url: "/blog/pages/0.html" }]);
});

Deno.test("an empty home page and other generators' machinery are no pages", async () => {
  const blog = blogOf({
    "index.markdown": "---\nlayout: home\n---\n",
    "_posts/2021-01-01-a.md": "Hello",
    "archetypes/default.md": post("", { date: "{{ .Date }}" }),
    "vendor/gem/README.md": "",
  });
  assert.deepEqual([blog.check(), blog.paths().filter((path) => /README/.test(path))], [[], []]);
  assert.match(await pageOf(blog, ""), /Hello/);
});

Deno.test("dated pages on a site with no posts get a warning that names the setting", () => {
  const [{ kind, message }] = blogOf({ "blog/a.md": post(""), "blog/b.md": post("") }).check();
  assert.deepEqual([kind, message.endsWith('set postsFolder to "blog"')], ["warning", true]);
});

Deno.test("a preview image and a navigation link are checked too", () => {
  const navigation = [{ title: "A", url: "gone.md" }];
  const blog = blogOf({ "posts/a.md": post("", { image: "gone.png" }) }, { navigation });
  assert.deepEqual(blog.check().map(formatProblem), [
    'posts/a.md: broken image "gone.png": the site has no posts/gone.png',
    'navigation: broken link "gone.md": the site has no gone.md',
  ]);
});

Deno.test("a slug or a permalink that is percent-encoded is not encoded again", async () => {
  const blog = blogOf({
    "posts/a.md": post("", { slug: "caf%c3%a9", permalink: "/th%C3%A9/" }),
    "posts/b.md": post("", { slug: "100%" }),
    "posts/c.md": post("", { slug: "%2e%2e/x" }),
  });
  assert.deepEqual(blog.posts.map(({ url }) => url), [
    "/blog/posts/100%25.html",
    "/blog/posts/caf%C3%A9.html",
  ]);
  assert.equal((await request(blog, "thé/")).status, 301);
  assert.deepEqual(blog.check().map(({ kind, file }) => [kind, file]), [["error", "posts/c.md"]]);
});

Deno.test("an alias that differs from another address of its post only in case is a warning", () => {
  const blog = blogOf({ "posts/a.md": post("", { aliases: ["/Posts/A.html", "/old/", "/Old/"] }) });
  assert.deepEqual(blog.check().map(({ kind }) => kind), ["warning", "warning"]);
  assert.deepEqual(blog.paths().filter((path) => /posts|old/i.test(path)), [
    "posts/a.html",
    "old/index.html",
  ]);
});

Deno.test("a link needs no ending", async () => {
  const blog = blogOf({
    "posts/a.md": post("[1](b) [2](./b/#x) [3](/posts/b) [4](../v1.2) [5](new) [6](b.html)"),
    "posts/b.md": post("# x", { slug: "new" }),
    "v1.2.markdown": "Text",
  });
  const links = select(await pageOf(blog, "posts/a.html"), "a").filter(({ text }) => +text);
  assert.deepEqual(links.map(({ href }) => href.replace("/blog/", "")), [
    "posts/new.html",
    "posts/new.html#x",
    "posts/new.html",
    "v1.2.html",
    "posts/new.html",
    "posts/new.html",
  ]);
  assert.deepEqual(blog.check(), []);
});
