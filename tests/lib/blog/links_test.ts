import assert from "node:assert/strict";
import { formatProblem } from "../../../lib/errors/problem.ts";
import { renderHtml } from "../../../mod.ts";
import { blogOf, pageOf, post } from "../../support/blog.ts";
import { select } from "../../support/html.ts";

const OTHERS = {
  "posts/bar.md": post("## Part", { date: "2020-01-01" }),
  "posts/my post.md": post("", { date: "2020-01-01" }),
  "posts/чай.md": post("## Зелёный", { date: "2020-01-01" }),
  "posts/renamed.md": post("", { date: "2020-01-01", slug: "new" }),
  "posts/trip/index.md": post("", { date: "2020-01-01", tags: ["Travel"] }),
  "posts/hidden.md": post("", { draft: true }),
  "posts/a.md.txt": "",
  "posts/cup.png": "",
  "posts/100%.png": "",
  "about.md": "About",
  "static/img/logo.png": "",
};

const siteWith = (body, options) => blogOf({ ...OTHERS, "posts/foo.md": post(body) }, options);
const hrefOf = (link, options) =>
  select(renderHtml(siteWith(`[x](<${link}>)`, options).posts[0].tree), "a")[0].href;

for (
  const [link, href] of Object.entries({
    "./bar.md#part": "/blog/posts/bar.html#part",
    "bar.md": "/blog/posts/bar.html",
    "bar.html": "/blog/posts/bar.html",
    "bar.md?from=x.md": "/blog/posts/bar.html?from=x.md",
    "../about.md": "/blog/about.html",
    "/about.md": "/blog/about.html",
    "/blog/about.html": "/blog/about.html",
    "/": "/blog/",
    "/feed.atom": "/blog/feed.atom",
    "/img/logo.png": "/blog/img/logo.png",
    "../static/img/logo.png": "/blog/img/logo.png",
    "../tags/travel.html": "/blog/tags/travel.html",
    "/login": "/login",
    "a.md.txt": "/blog/posts/a.md.txt",
    "100%.png": "/blog/posts/100%25.png",
    "my post.md": "/blog/posts/my%20post.html",
    "my%20post.md": "/blog/posts/my%20post.html",
    "чай.md#зелёный": encodeURI("/blog/posts/чай.html#зелёный"),
    "renamed.md": "/blog/posts/new.html",
    "trip/": "/blog/posts/trip/",
    "trip/index.md": "/blog/posts/trip/",
    "?page=2": "/blog/posts/foo.html?page=2",
    "https://example.com/README.md": "https://example.com/README.md",
    "//example.com/README.md": "//example.com/README.md",
  })
) {
  Deno.test(`a link to ${link} leads to ${href}, and is not reported`, () => {
    assert.equal(hrefOf(link), href);
    assert.deepEqual(siteWith(`[x](<${link}>)`).check(), []);
  });
}

Deno.test("links follow the settings for host, folder and ending", () => {
  assert.equal(hrefOf("bar.md", { url: "https://other.example" }), "/posts/bar.html");
  assert.equal(hrefOf("bar.md", { extension: "htm" }), "/blog/posts/bar.htm");
  assert.equal(hrefOf("bar.md", { prettyUrls: true }), "/blog/posts/bar/");
  assert.equal(hrefOf("cup.png", { prettyUrls: true }), "/blog/posts/cup.png");
  assert.equal(hrefOf("cup.png", { postsOutput: "p/q" }), "/blog/p/q/cup.png");
  assert.equal(hrefOf("../about.md", { postsOutput: "" }), "/blog/about.html");
});

Deno.test("raw URLs resolve alike on the post's page and in its snippet", async () => {
  const blog = siteWith(
    '<img src="cup.png" srcset="cup.png 1x, /img/logo.png 2x"><video poster="cup.png"></video>',
  );
  for (const path of ["posts/foo.html", ""]) {
    const html = await pageOf(blog, path);
    const [{ src, srcset }] = select(html, "img");
    assert.deepEqual([src, srcset, select(html, "video")[0].poster], [
      "/blog/posts/cup.png",
      "/blog/posts/cup.png 1x, /blog/img/logo.png 2x",
      "/blog/posts/cup.png",
    ]);
  }
});

Deno.test("the site's resolveUrl comes first, and its answer is resolved too", () => {
  const markdown = { resolveUrl: (url) => url.replace(/^wiki:(.*)/, "$1.md") };
  assert.equal(hrefOf("wiki:bar", { markdown }), "/blog/posts/bar.html");
});

Deno.test("a check names the file and line of each broken link and each removal", () => {
  const blog = siteWith(
    "[a](gone.md)\n![b](gone.png)\n[c](bar.md#no) [ok](#top)\n[d](#no)\n[e](hidden.md)\n" +
      '[f](../../x)\n\n<div>\n<iframe src="/x"></iframe>\n<a href="/blog/no" style="x">g</a></div>',
  );
  assert.deepEqual(blog.check().map(formatProblem), [
    'posts/foo.md:5: broken link "gone.md": the site has no posts/gone.md',
    'posts/foo.md:6: broken image "gone.png": the site has no posts/gone.png',
    'posts/foo.md:7: broken anchor "bar.md#no": posts/bar.md has no id "no"',
    'posts/foo.md:8: broken anchor "#no": posts/foo.md has no id "no"',
    'posts/foo.md:9: broken link "hidden.md": posts/hidden.md is a draft',
    'posts/foo.md:10: broken link "../../x": it leads out of the site folder',
    'posts/foo.md:13: removed the tag <iframe>; to keep it, use markdown: { allow: { tags: ["iframe"] } }',
    'posts/foo.md:14: removed the attribute style; to keep it, use markdown: { allow: { attributes: { a: ["style"] } } }',
    'posts/foo.md:14: broken link "/blog/no": the site has no blog/no',
  ]);
});

Deno.test("a whole URL of the site, a missing .md at the root and a private file are reported", () => {
  const text = "[a](https://example.org/blog/no.html) [b](/posts/typo.md) [c](../data.csv)";
  const messages = blogOf({ "posts/a.md": post(text), "data.csv": "" }).check().map((p) =>
    p.message
  );
  assert.deepEqual(messages.map((message) => message.split('": ')[1]), [
    "the site has no blog/no.html",
    "the site has no posts/typo.md",
    "data.csv is not published; move it into static/",
  ]);
});

Deno.test("a component keeps its id in a snippet", async () => {
  const markdown = { elements: { "you-tube": ({ id }) => `video ${id}` } };
  assert.match(await pageOf(siteWith('<you-tube id="abc" />', { markdown }), ""), /video abc/);
});

Deno.test("on a site that has moved in, a link stops at the host's root, as in a browser", () => {
  for (const [url, link] of [["https://e.org/", "../../b"], ["https://e.org/x/", "../../../x/b"]]) {
    const blog = blogOf({ "posts/a.md": post(`[B](${link})`), "posts/b.md": post("") }, {
      url,
      permalink: "/:slug/",
    });
    assert.deepEqual(blog.check(), []);
  }
});
