import assert from "node:assert/strict";
import { h } from "preact";
import { blogOf, pageOf, post, request } from "../support/blog.ts";
import { select } from "../support/html.ts";

const FILES = {
  "posts/a.md": post("", {
    title: "A <b>",
    date: "2020-12-31T23:00:00-05:00",
    tags: ["Tea", "C#"],
  }),
  "posts/b.md": post("", { title: "B's", date: "2021-01-01T01:00:00Z", tags: ["tea"] }),
  "posts/c.md": post("", { title: "C", date: "2021-03-02", tags: ["tea"] }),
  "posts/draft.md": post("", { title: "Draft", draft: true, tags: ["secret"] }),
  "posts/unlisted.md": post("", { title: "Unlisted", unlisted: true, tags: ["tea"] }),
};

const main = (html) => html.slice(html.indexOf("<main"), html.indexOf("</main>"));
const texts = (html, tag) => select(html, tag).map(({ text }) => text);
const linksIn = (html, tag) =>
  select(new RegExp(`<${tag} class="site.*?</${tag}>`, "s").exec(html)[0], "a").map((a) => a.href);

Deno.test("the archive lists each public post below the year that it names", async () => {
  const html = main(await pageOf(blogOf(FILES), "archive.html"));
  assert.deepEqual(texts(html, "h2"), ["2021 2", "2020 1"]);
  assert.deepEqual(texts(html, "li"), ["Mar 2 C", "Jan 1 B’s", "Dec 31 A <b>"]);
  assert.equal(select(html, "a")[0].href, "/blog/posts/c.html");
});

Deno.test("the archive's days are in the site's language, and in the calendar of its years", async () => {
  for (const [language, day] of [["de", "2. März"], ["ja", "3月2日"], ["fa", "۲ مارس"]]) {
    assert.equal(texts(await pageOf(blogOf(FILES, { language }), "archive.html"), "time")[0], day);
  }
});

Deno.test("the list of tags counts each tag's posts, on however many pages", async () => {
  const html = main(await pageOf(blogOf(FILES, { pageSize: 2 }), "tags/index.html"));
  assert.deepEqual(select(html, "a").map(({ href, text }) => [href, text]), [
    ["/blog/tags/c-sharp.html", "C# 1"],
    ["/blog/tags/tea.html", "tea 3"],
  ]);
});

Deno.test("neither page parses a post", async () => {
  let parsed = 0;
  const blog = blogOf(FILES, { markdown: { plugins: [{ transform: () => void parsed++ }] } });
  for (const path of ["archive.html", "tags/"]) await pageOf(blog, path);
  assert.equal(parsed, 0);
});

Deno.test("pages link to both, in the header too unless the site has chosen its links", async () => {
  const both = ["/blog/archive.html", "/blog/tags/"];
  const usual = await pageOf(blogOf(FILES), "posts/a.html");
  assert.deepEqual(linksIn(usual, "header"), ["/blog/", ...both]);
  const chosen = await pageOf(blogOf(FILES, { navigation: [] }), "posts/a.html");
  assert.deepEqual(linksIn(chosen, "header"), ["/blog/"]);
  assert.deepEqual(linksIn(chosen, "footer"), [...both, "/blog/feed.atom"]);
});

Deno.test("a blog with nothing to list has neither page", () => {
  assert.deepEqual(blogOf({ "about.md": "A" }).site.indexes, []);
  assert.deepEqual(blogOf({ "posts/a.md": post("") }, { prettyUrls: true }).site.indexes, [
    { title: "Archive", url: "/blog/archive/" },
  ]);
});

Deno.test("a site's own page, file, alias or tag keeps its address, with no problem", async () => {
  for (
    const [files, path, own] of [
      [{ "archive.md": "Mine" }, "archive.html", /Mine/],
      [{ "static/Archive.html": "Mine" }, "Archive.html", /Mine/],
      [{ "static/tags/index.html": "Mine" }, "tags/", /Mine/],
      [{ "posts/z.md": post("", { aliases: ["/archive.html"] }) }, "archive.html", /has moved/],
      [{ "posts/z.md": post("", { tags: ["index"] }) }, "tags/", /Tagged “index”/],
    ]
  ) {
    const blog = blogOf({ ...FILES, ...files });
    assert.match(await (await request(blog, path)).text(), own);
    assert.deepEqual(blog.check(), []);
    const links = linksIn(await pageOf(blog, ""), "header");
    assert.deepEqual(links, [...new Set(links)]);
  }
});

Deno.test("each layout can be replaced, and each heading translated", async () => {
  const layouts = {
    archive: ({ site, posts }) => h("p", null, site.labels.archive, posts.length),
    tagIndex: ({ tags }) => h("p", null, tags.map(({ count }) => count).join()),
  };
  const blog = blogOf(FILES, { layouts, labels: { archive: "Arkiv" } });
  assert.match(await pageOf(blog, "archive.html"), /<title>Arkiv · Notes<[^]*<p>Arkiv3</);
  assert.match(await pageOf(blog, "tags/"), /<p>1,3</);
});
