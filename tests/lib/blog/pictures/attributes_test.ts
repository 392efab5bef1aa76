import assert from "node:assert/strict";
import { h } from "preact";
import { lazyFile } from "../../../../lib/blog/lazy_file.ts";
import { shortcodes } from "../../../../lib/plugins/shortcodes/mod.ts";
import { createBlog, renderHtml } from "../../../../mod.ts";
import { blogOf, pageOf, post, SITE_URL } from "../../../support/blog.ts";
import { imagesOn, pictureOf } from "../../../support/pictures.ts";

const FILES = {
  "posts/a.jpg": await pictureOf(400, 300),
  "posts/té x.png": await pictureOf(20, 10, "png"),
  "posts/shape.svg": '<svg viewBox="0 0 20 10"/>',
  "posts/damaged.png": "not a picture",
};

function firstImage(body, markdown = { html: "trust" }) {
  const [{ tree }] = blogOf({ ...FILES, "posts/p.md": post(body) }, { markdown }).posts;
  const [{ src: _src, alt: _alt, ...rest }] = imagesOn(renderHtml(tree));
  return rest;
}

const WHOLE = { width: "400", height: "300" };
const SHAPE = "aspect-ratio:auto 400/300";

for (
  const [body, wanted] of [
    ["![A](a.jpg)", WHOLE],
    ["![A][a]\n\n[a]: /posts/a.jpg?v=2#center", WHOLE],
    [`![A](${SITE_URL}posts/a.jpg)`, WHOLE],
    ["![A](<té x.png>)", { width: "20", height: "10" }],
    ['<img src="a.jpg">', WHOLE],
    ['<img src="a.jpg" width="100">', { width: "100", height: "75" }],
    ['<img src="a.jpg" height="150px">', { width: "200", height: "150px" }],
    ['<img src="a.jpg" width="10" height="90">', { width: "10", height: "90" }],
    ['<img src="a.jpg" width="50%">', { width: "50%", style: SHAPE }],
    ['<img src="a.jpg" style="max-height:2em">', { style: `${SHAPE};max-height:2em` }],
    ['<img src="a.jpg" style="max-width:90%">', { ...WHOLE, style: "max-width:90%" }],
    ['<picture><source srcset="shape.svg"><img src="a.jpg"></picture>', { style: SHAPE }],
    ["![A](shape.svg)", { width: "20", height: "10", style: "width:100%;height:auto" }],
    ['<img src="shape.svg" width="40">', { width: "40", height: "20" }],
    ["![A](damaged.png)", {}],
    ["![A](missing.png)", {}],
    ["![A](https://example.com/blog/posts/a.jpg)", {}],
  ]
) {
  Deno.test(`${JSON.stringify(body)} gets ${JSON.stringify(wanted)}`, () => {
    assert.deepEqual(firstImage(body), wanted);
  });
}

Deno.test("a shortcode's figure gets its size", () => {
  const markdown = { plugins: [shortcodes({ tool: "hugo" })] };
  assert.deepEqual(firstImage('{{< figure src="a.jpg" >}}', markdown), WHOLE);
});

Deno.test("pictures are lazy below a post's first, and in lists, but not in feeds", async () => {
  const body = '![](a.jpg) ![](https://example.com/b.png) <img src="a.jpg" loading="eager">';
  const blog = blogOf({ ...FILES, "posts/p.md": post(body) });
  const loading = (html) => imagesOn(html).map((image) => image.loading);
  assert.deepEqual(loading(await pageOf(blog, "posts/p.html")), [undefined, "lazy", "eager"]);
  assert.deepEqual(loading(await pageOf(blog, "")), ["lazy", "lazy", "eager"]);
  const [{ content_html }] = JSON.parse(await pageOf(blog, "feed.json")).items;
  assert.deepEqual(loading(content_html), [undefined, undefined, undefined]);
});

Deno.test("an override finds it all on its node", async () => {
  const image = ({ node }) => h("i", null, Object.entries(node.properties ?? {}).join(" "));
  const files = { ...FILES, "posts/p.md": post("![](damaged.png) ![](a.jpg)") };
  const blog = blogOf(files, { markdown: { components: { image } } });
  assert.match(await pageOf(blog, "posts/p.html"), /<i>width,400 height,300 loading,lazy<\/i>/);
});

Deno.test("a picture is read once, and only for a page that shows it", async () => {
  const read = [];
  const lazy = (path) =>
    lazyFile(path, {
      length: FILES["posts/a.jpg"].length,
      read: (target) => read.push(path) && target.set(FILES["posts/a.jpg"]),
    });
  const blog = createBlog({
    url: SITE_URL,
    files: ["a", "b"].flatMap((name) => [
      lazy(`posts/${name}.jpg`),
      { path: `posts/${name}.md`, content: post(`![](${name}.jpg)`, { cover: `${name}.jpg` }) },
    ]),
  });
  assert.deepEqual([blog.check(), blog.paths().includes("posts/a.jpg"), read], [[], true, []]);
  await pageOf(blog, "posts/a.html");
  assert.deepEqual([blog.posts.find(({ file }) => file === "posts/a.md").cover.width, read], [400, [
    "posts/a.jpg",
  ]]);
});
