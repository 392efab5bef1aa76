import assert from "node:assert/strict";
import { h } from "preact";
import { formatProblem } from "../../../lib/errors/problem.ts";
import { blogOf, pageOf, post, request } from "../../support/blog.ts";
import { select } from "../../support/html.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';

const withClass = (html, name) => select(html, "*").filter((each) => each.class === name);
const postPage = (text, options, files) =>
  pageOf(blogOf({ "posts/a.md": text, ...files }, options), "posts/a.html");

Deno.test("a title and its subtitle get the text's quotes, on the post and in lists", async () => {
  const blog = blogOf({ "posts/a.md": post("", { title: `"Tea"`, subtitle: "It's <hot>" }) });
  for (const [path, tag] of [["posts/a.html", "h1"], ["", "h2"]]) {
    const html = await pageOf(blog, path);
    assert.equal(select(html, tag)[0].text, "“Tea”");
    assert.equal(withClass(html, "lede")[0].text, "It’s <hot>");
  }
});

Deno.test("the home page leads with the site's description, and later pages do not", async () => {
  const files = { "posts/a.md": post(""), "posts/b.md": post("") };
  const blog = blogOf(files, { description: "On tea.", pageSize: 1 });
  assert.equal(withClass(await pageOf(blog, ""), "lede")[0].text, "On tea.");
  assert.deepEqual(withClass(await pageOf(blog, "pages/1.html"), "lede"), []);
});

Deno.test("a cover shows once on its post and once in a list", async () => {
  for (const [body, shown] of [["Text", ["cover", "thumbnail"]], ["![](c.svg)", []]]) {
    const blog = blogOf({ "posts/a.md": post(body, { cover: "c.svg" }), "posts/c.svg": SVG });
    const pages = [await pageOf(blog, "posts/a.html"), await pageOf(blog, "")];
    const pictures = pages.flatMap((html) => select(html, "img"));
    assert.deepEqual(pictures.map(({ src }) => src), Array(2).fill("/blog/posts/c.svg"));
    assert.deepEqual(pictures.flatMap((img) => img.class ?? []), shown);
  }
});

Deno.test("a post in another language has its own lang and direction", async () => {
  for (
    const [language, lang, right] of [
      ["en", "he", ["he", "rtl"]],
      ["ar", "en_GB", ["en-GB", "ltr"]],
      ["en", "en", [undefined, undefined]],
      ["en", "plain English", [undefined, undefined]],
    ]
  ) {
    const [article] = select(await postPage(post("", { lang }), { language }), "article");
    assert.deepEqual([article.lang, article.dir], right);
  }
});

Deno.test("favicons in static/ are linked below the site's prefix", async () => {
  const files = { "static/favicon.svg": SVG, "static/apple-touch-icon.png": "" };
  const links = select(await postPage(post(""), {}, files), "link");
  assert.deepEqual(links.filter(({ rel }) => /icon/.test(rel)).map((it) => [it.rel, it.href]), [
    ["icon", "/blog/favicon.svg"],
    ["apple-touch-icon", "/blog/apple-touch-icon.png"],
  ]);
});

Deno.test("the site's picture is the preview of each page that has none", async () => {
  const files = {
    "posts/a.md": post(""),
    "posts/b.md": post("", { image: "https://example.com/b.png" }),
    "static/card.png": "",
  };
  const blog = blogOf(files, { image: "/card.png" });
  const previews = [];
  for (const path of ["", "archive.html", "posts/a.html", "posts/b.html"]) {
    const tags = select(await pageOf(blog, path), "meta");
    previews.push(tags.find(({ property }) => property === "og:image").content);
  }
  const card = "https://example.org/blog/card.png";
  assert.deepEqual(previews, [card, card, card, "https://example.com/b.png"]);
});

Deno.test("the footer's links are resolved, and a broken one is reported", async () => {
  const footer = [{ title: "Me", url: "me.md" }, { title: "Gone", url: "gone.md" }];
  const blog = blogOf({ "me.md": "Me" }, { footer, image: "no.png" });
  assert.match(await pageOf(blog, ""), /<footer.*"\/blog\/me.html">Me</);
  assert.deepEqual(blog.check().map(formatProblem), [
    'footer: broken link "gone.md": the site has no gone.md',
    'image: broken image "no.png": the site has no no.png',
  ]);
  assert.throws(() => blogOf({}, { footer: ["me.md"] }), /each link in footer must be/);
});

Deno.test("headings link to themselves on their page, unless the site sees to that", async () => {
  const anchors = async (...args) =>
    withClass(await postPage(...args), "heading-anchor").map(({ href, text }) => href + text);
  const text = post("## Tea\n\n## [Pot](#pot)");
  assert.deepEqual(await anchors(text), ["#tea"]);
  assert.deepEqual(await anchors(text, { markdown: { headingAnchors: "§" } }), ["#tea§", "#pot§"]);
  assert.deepEqual(await anchors(text, { markdown: { headingAnchors: false } }), []);
  assert.deepEqual(await anchors(text, {}, { "static/typecase.css": "" }), []);
  const heading = ({ children }) => h("h2", null, children);
  assert.deepEqual(await anchors(text, { markdown: { components: { heading } } }), []);
  const blog = blogOf({ "posts/a.md": text }, { feed: { content: "full" } });
  assert.doesNotMatch(await pageOf(blog, "feed.atom"), /heading-anchor/);
});

Deno.test("JSON-LD holds a post's facts, whatever its title", async () => {
  const title = '</script><!-- "&" \u2028';
  const html = await postPage(post("Text", { title: `${title}.`, tags: ["a"] }), { author: "Me" });
  const [script, ...others] = select(html, "script");
  assert.deepEqual([script.type, others], ["application/ld+json", []]);
  const { headline, ...rest } = JSON.parse(script.text);
  assert.ok(headline.startsWith('</script><!-- "&"'));
  assert.deepEqual(rest, {
    "@context": "https://schema.org",
    "@type": "BlogPosting",
    description: "Text",
    url: "https://example.org/blog/posts/a.html",
    datePublished: "2021-01-16",
    author: [{ "@type": "Person", name: "Me" }],
    keywords: "a",
    inLanguage: "en",
  });
});

Deno.test("only with copyButton does a page load a script, and only if it has code", async () => {
  const sources = async (text, options) =>
    select(await postPage(post(text), options), "script").flatMap(({ src }) => src ?? []);
  assert.deepEqual(await sources("> ```\n> a", { copyButton: true }), ["/blog/typecase.js"]);
  assert.deepEqual(await sources("`a`", { copyButton: true }), []);
  assert.deepEqual(await sources("    a"), []);
  assert.equal((await request(blogOf({}), "typecase.js")).status, 404);
});
