import assert from "node:assert/strict";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { ENGLISH_BLOG } from "../../../lib/blog/labels.ts";
import { defaultComponents, IndexPage, Post } from "../../../mod.ts";
import { blogOf, pageOf, post, request } from "../../support/blog.ts";
import { select } from "../../support/html.ts";

const FILES = {
  "posts/a.md": post("## 1\n\n2[^n]\n\n<!-- more -->\n\n3\n\n[^n]: 4", {
    title: "5",
    tags: ["6", "7"],
    updated: "2021-03-01",
    aliases: ["/old.html"],
    toc: true,
  }),
  "posts/b.md": post("## 8", { title: "9", date: "2021-01-17" }),
  "posts/c.md": post("10", { title: "11", date: "2021-01-18", draft: true }),
  "about.md": "---\ntitle: '12'\n---\n13",
};

const hrefs = (html, rel) => select(html, "a").filter((a) => a.rel === rel).map((a) => a.href);
const withClass = (html, name) => select(html, "*").filter((each) => each.class === name);

async function pagesOf(blog) {
  const paths = blog.paths().filter((path) => path.endsWith(".html"));
  return await Promise.all(paths.map(async (path) => await (await request(blog, path)).text()));
}

Deno.test("a post shows its details, tags, contents and neighbours", async () => {
  const blog = blogOf(FILES, { drafts: true, formatDate: (date) => date });
  const [a, b, c] = await Promise.all([..."abc"].map((name) => pageOf(blog, `posts/${name}.html`)));
  const byline = (html) => withClass(html, "byline")[0].text.split(/\s· /);
  assert.deepEqual(byline(a), ["2021-01-16", "1 min read", "Updated 2021-03-01"]);
  assert.deepEqual(byline(c), ["Draft", "2021-01-18", "1 min read"]);
  assert.deepEqual(hrefs(a, "tag"), ["/blog/tags/6.html", "/blog/tags/7.html"]);
  assert.deepEqual([a, b].map((html) => withClass(html, "toc").length), [1, 0]);
  assert.deepEqual(hrefs(b, "prev"), ["/blog/posts/c.html"]);
  assert.deepEqual(hrefs(b, "next"), ["/blog/posts/a.html"]);
  assert.deepEqual(hrefs(a, "next"), []);
});

Deno.test("every word that the layouts add comes from the labels", async () => {
  const labels = Object.fromEntries(Object.keys(ENGLISH_BLOG).map((key) => [key, "語"]));
  const options = { title: "0", labels, drafts: true, pageSize: 2, formatDate: () => "日" };
  const pages = [...await pagesOf(blogOf(FILES, options)), ...await pagesOf(blogOf({}, options))];
  const words = pages.flatMap((html) => select(html.replace(/<script.*?<\/script>/, ""), "*"))
    .map((element) => element.text + (element["aria-label"] ?? "")).join(" ");
  assert.match(words, /語/);
  assert.deepEqual(words.match(/[a-z]+/gi), null);
});

Deno.test("a page has one h1, and no id that a heading could take", async () => {
  const files = { "posts/a.md": post("## Content\n\n## Main\n\n## typecase:content") };
  for (const html of await pagesOf(blogOf(files, { toc: true }))) {
    const ids = select(html, "*").flatMap(({ id }) => id ?? []);
    assert.deepEqual(ids, [...new Set(ids)]);
    assert.equal(select(html, "h1").length, 1);
    assert.equal(withClass(html, "skip-link")[0].href, `#${select(html, "main")[0].id}`);
  }
});

Deno.test("an empty blog says so", async () => {
  assert.match(await pageOf(blogOf({}), ""), /No posts yet\./);
});

Deno.test("a language that runs right to left sets the direction", async () => {
  for (const [language, isRtl] of Object.entries({ he: true, "ar-EG": true, arn: false })) {
    const html = await pageOf(blogOf({}, { language }), "");
    assert.equal(html.includes('dir="rtl"'), isRtl, language);
  }
});

Deno.test("body parts draw their own content, and escape text once", () => {
  const odd = `<b>“a” & $& {tag}`;
  const { site, posts } = blogOf({
    "posts/a.md": post("Some *text*", { title: odd, tags: [odd], author: odd }),
  });
  const page = renderToString(h(Post, { site, post: posts[0] }));
  const list = renderToString(h(IndexPage, { site, posts, tag: site.tags[0] }));
  assert.equal(select(page, "h1")[0].text, odd);
  assert.equal(select(page, "li")[0].text, odd);
  assert.equal(select(list, "h1")[0].text, `Tagged “${odd}”`);
  for (const html of [page, list]) {
    assert.ok(withClass(html, "byline")[0].text.includes(odd));
    assert.equal(select(html, "em")[0].text, "text");
  }
});

Deno.test("the keyboard reaches code and tables, also through a wrapped component", async () => {
  const body = "    code\n\n| a |\n| - |\n\n<table><tr><td><pre>raw</pre></td></tr></table>";
  const code = (props) => h("figure", null, h(defaultComponents.code, props));
  const blog = blogOf({ "posts/a.md": post(body) }, { markdown: { components: { code } } });
  for (const path of ["", "posts/a.html"]) {
    const html = await pageOf(blog, path);
    const blocks = [...select(html, "pre"), ...select(html, "table")];
    assert.deepEqual(blocks.map(({ tabindex }) => tabindex), ["0", "0", "0", "0"]);
  }
});
