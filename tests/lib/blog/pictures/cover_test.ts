import assert from "node:assert/strict";
import { renderHtml } from "../../../../mod.ts";
import { blogOf, post, SITE_URL } from "../../../support/blog.ts";
import { imagesOn, pictureOf } from "../../../support/pictures.ts";

const FILES = { "posts/a.jpg": await pictureOf(40, 30), "posts/b.jpg": await pictureOf(8, 8) };
const LOCAL = { url: "/blog/posts/a.jpg", alt: "", width: 40, height: 30 };

const blogWith = (fields, body = "Text") => blogOf({ ...FILES, "posts/p.md": post(body, fields) });

for (
  const [fields, wanted] of [
    [{ image: "a.jpg" }, LOCAL],
    [{ cover: "a.jpg", image: "b.jpg" }, LOCAL],
    [{ cover: { image: "a.jpg", alt: "Tea" } }, { ...LOCAL, alt: "Tea" }],
    [{ image: { path: "/posts/a.jpg", alt: "Tea" } }, { ...LOCAL, alt: "Tea" }],
    [{ featured_image: "a.jpg", featured_image_alt: "Tea" }, { ...LOCAL, alt: "Tea" }],
    [{ header: { teaser: "b.jpg", image: "a.jpg", image_description: "Tea" } }, {
      ...LOCAL,
      alt: "Tea",
    }],
    [{ header: { overlay_image: "a.jpg" } }, LOCAL],
    [{ "header-img": "a.jpg" }, LOCAL],
    [{ teaser: "Read on. It is hot/cold.", header: { og_image: "a.jpg" } }, undefined],
    [{ cover: "https://example.com/a" }, { url: "https://example.com/a", alt: "" }],
    [{ cover: { image: "a.jpg", hidden: true } }, undefined],
    [{ "og:image": "a.jpg", images: ["a.jpg"] }, undefined],
    [{ cover: true, image: null }, undefined],
    [{ cover: "Vol. 2" }, undefined],
    [{ cover: "mailto:tea@example.com" }, undefined],
  ]
) {
  Deno.test(`the cover of ${JSON.stringify(fields)} is ${JSON.stringify(wanted)}`, () => {
    const blog = blogWith(fields);
    assert.deepEqual([blog.posts[0].cover, blog.check()], [wanted, []]);
  });
}

Deno.test("a cover is the picture for link previews too, even if it is hidden", () => {
  const [{ image }] = blogWith({ cover: { image: "a.jpg", hidden: true } }).posts;
  assert.equal(image, `${SITE_URL}posts/a.jpg`);
});

Deno.test("a broken cover is left out and reported once, but only as `image` fails a check", () => {
  const message = 'broken image "c.jpg": the site has no posts/c.jpg';
  for (const [key, checked, heard] of [["cover", [], [message]], ["image", [message], []]]) {
    const told = [];
    const blog = blogOf({ "posts/p.md": post("", { [key]: "c.jpg" }) }, {
      onProblem: ({ message }) => told.push(message),
    });
    assert.equal(blog.posts[0].cover, undefined);
    blog.check();
    assert.deepEqual([blog.check().map(({ message }) => message), told], [checked, heard]);
  }
});

Deno.test("a cover knows whether the text opens with it, and if not, stands first on the page", () => {
  function factsOf(body, fields) {
    const [{ cover, tree }] = blogWith({ cover: "a.jpg", ...fields }, body).posts;
    return [cover.isInText, cover.isInSnippet, imagesOn(renderHtml(tree))[0].loading];
  }
  assert.deepEqual(factsOf("![](./a.jpg#center)"), [true, true, undefined]);
  assert.deepEqual(factsOf("![](a.jpg)", { summary: "Tea" }), [true, false, undefined]);
  assert.deepEqual(factsOf("![](b.jpg)"), [false, false, "lazy"]);
  assert.deepEqual(factsOf(`${"Tea is hot. ".repeat(60)}\n\n![](a.jpg)`), [false, false, "lazy"]);
});

Deno.test("a prepared post has its cover", async () => {
  const blog = blogWith({ cover: "a.jpg" });
  assert.deepEqual((await blog.prepare(blog.posts[0])).cover, LOCAL);
});

Deno.test("no picture gets a height that the site's own stylesheet would stretch it to", () => {
  for (const [css, height] of [["max-width: 100%", undefined], ["height:auto", 30]]) {
    const [{ cover, tree }] = blogOf({
      ...FILES,
      "static/typecase.css": `img { ${css} }`,
      "posts/p.md": post("![](a.jpg)", { cover: "a.jpg" }),
    }).posts;
    assert.equal(cover.height, height);
    assert.equal(imagesOn(renderHtml(tree))[0].height, height?.toString());
  }
});
