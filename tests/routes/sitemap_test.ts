import assert from "node:assert/strict";
import { blogOf, pageOf, post, request, SITE_URL } from "../support/blog.ts";
import { parseXml, select, textsAt } from "../support/xml.ts";

/** Each page's address below the site's, with its `lastmod` or `""`. */
async function sitemapOf(blog) {
  const urls = select(parseXml(await pageOf(blog, "sitemap.xml")), "url");
  return Object.fromEntries(
    urls.map((url) => [textsAt(url, "loc")[0].replace(SITE_URL, ""), textsAt(url, "lastmod") + ""]),
  );
}

Deno.test("the sitemap lists posts, pages and lists, and no redirect, file or 404 page", async () => {
  const blog = blogOf({
    "posts/a.md": post("A", { tags: ["tea"], aliases: ["/old.html"] }),
    "posts/b.md": post("B", { updated: "2022-02-03T04:05:06+02:00" }),
    "posts/cup.svg": "<svg/>",
    "about.md": "# About",
    "404.md": "# Lost",
  }, { pageSize: 1 });
  assert.deepEqual(await sitemapOf(blog), {
    "": "",
    "pages/1.html": "",
    "tags/tea.html": "",
    "about.html": "",
    "archive.html": "",
    "tags/": "",
    "posts/a.html": "2021-01-16",
    "posts/b.html": "2022-02-03T04:05:06+02:00",
  });
});

Deno.test("the sitemap leaves out drafts and their tags, even where drafts are served", async () => {
  const blog = blogOf({ "posts/a.md": post("A", { draft: true, tags: ["x"] }) }, { drafts: true });
  assert.deepEqual(await sitemapOf(blog), { "": "" });
});

Deno.test("each address in the sitemap is served, whatever its characters", async () => {
  const url = "https://example.org/a&b/";
  const blog = blogOf({ "posts/茶 & <cups>.md": post("A") }, { url, prettyUrls: true });
  const urls = Object.keys(await sitemapOf(blog));
  assert.deepEqual(urls.map(decodeURIComponent), [
    url,
    `${url}archive/`,
    `${url}posts/茶 & <cups>/`,
  ]);
  for (const url of urls) assert.equal((await request(blog, url)).status, 200);
});

Deno.test("a site's own home page is listed, and its own sitemap wins", async () => {
  assert.deepEqual(await sitemapOf(blogOf({ "static/index.html": "Hi" })), { "": "" });
  assert.equal(await pageOf(blogOf({ "static/sitemap.xml": "mine" }), "sitemap.xml"), "mine");
});
