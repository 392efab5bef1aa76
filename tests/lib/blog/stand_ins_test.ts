import assert from "node:assert/strict";
import { blogOf, pageOf, post } from "../../support/blog.ts";
import { select } from "../../support/html.ts";

const empty = (fields) => post("\n", { date: undefined, ...fields });
const SEARCH = { page: "search", title: "Search", link: true, body: () => "The field" };

const moved = (files, options) =>
  blogOf({ "posts/a.md": post("[All](../old.md)", { title: "Tea", tags: ["hot"] }), ...files }, {
    permalink: "/:slug/",
    pagePermalink: "/:slug/",
    ...options,
  });

const messages = (blog) => blog.check().map(({ file, message }) => `${file}: ${message}`);

Deno.test("a theme's empty archive, tags and search pages give their addresses to ours", async () => {
  const blog = moved({
    "old.md": empty({ layout: "archives" }),
    "categories.md": empty(),
    "topics.md": empty({ template: "tags.html" }),
    "find.md": empty({ layout: "search" }),
    "start.md": empty({ layout: "home", permalink: "/" }),
  }, { routes: [SEARCH] });
  assert.match(await pageOf(blog, "old/"), /<h1>Archive<.*>Tea</s);
  for (const path of ["categories/", "topics/"]) assert.match(await pageOf(blog, path), />hot\b/);
  assert.match(await pageOf(blog, "find/"), /The field/);
  const home = await pageOf(blog, "");
  assert.match(home, /href="\/blog\/old\/">All</);
  assert.deepEqual(
    select(home.slice(0, home.indexOf("<main")), "a").slice(2).map(({ href }) => href),
    ["/blog/old/", "/blog/categories/", "/blog/find/"],
  );
  assert.deepEqual(messages(blog), []);
});

Deno.test("any other page that only its layout filled is reported", () => {
  const blog = moved({
    "old.md": empty({ layout: "gallery" }),
    "search.md": empty(),
    "soon.md": empty(),
  });
  assert.deepEqual(blog.site.navigation, []);
  const cause = "has no text, and the layout that filled it is not run";
  assert.deepEqual(messages(blog), [
    `old.md: ${cause}; write its text, or exclude it`,
    `search.md: ${cause}; set search: true, or exclude it`,
  ]);
});

Deno.test("a page with text, or on a site with no permalink, stays the site's own", async () => {
  const own = { title: "Mine", date: undefined, layout: "archives" };
  const filled = moved({ "old.md": post("Words", own) });
  assert.match(await pageOf(filled, "old/"), /<h1>Mine</);
  const plain = blogOf({ "posts/a.md": post(""), "archive.md": empty(own) });
  assert.match(await pageOf(plain, "archive.html"), /<h1>Mine</);
  assert.deepEqual(messages(plain), []);
});
