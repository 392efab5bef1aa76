import assert from "node:assert/strict";
import { blogOf, post, request } from "../support/blog.ts";
import { fc } from "../support/packages.ts";
import { assertNoScript } from "../support/script.ts";
import { parseXml, textsAt } from "../support/xml.ts";
import { holds } from "./check.ts";
import * as any from "./inputs.ts";

const options = fc.record({
  markdown: any.optionsWith(...any.SAFE_MODES),
  feed: fc.record({ content: fc.constantFrom("full", undefined) }),
});

/** Each way in which a file of the site holds HTML. */
function htmlIn(path, text) {
  if (path.endsWith(".html")) return [text];
  if (path === "feed.json") return JSON.parse(text).items.map((item) => item.content_html);
  if (!/^feed\.|^sitemap\.xml$/.test(path)) return [];
  const root = parseXml(text);
  return ["entry/title", "entry/summary", "entry/content"]
    .concat("channel/item/description", "channel/item/content:encoded")
    .flatMap((place) => textsAt(root, place));
}

async function assertSound(blog) {
  for (const path of blog.paths()) {
    const names = decodeURIComponent(path).split(/[/\\]/);
    assert.ok(names.every((name) => !["", ".", ".."].includes(name) && !name.includes("\0")), path);
    const response = await request(blog, path);
    const text = await response.text();
    assert.ok([200, 301].includes(response.status), `${path}: ${JSON.stringify(blog.check())}`);
    if (response.status === 301) assert.match(response.headers.get("location"), /^\/blog\//);
    (response.status === 301 ? [text] : htmlIn(path, text)).forEach(assertNoScript);
  }
}

holds(
  "whatever a post says, its pages and feeds are well-formed and hold no script",
  { runs: 40 },
  [any.markdown, any.fields, options],
  (text, fields, options) => assertSound(blogOf({ "posts/a.md": post(text, fields) }, options)),
);

holds(
  "no file name, slug, alias or front matter leads outside the site, or costs another post",
  { runs: 40 },
  [any.fileName, any.addresses, any.frontMatter],
  async (name, addresses, frontMatter) => {
    const blog = blogOf({
      "posts/good.md": post("Good", { title: "Good" }),
      [`posts/${name}.md`]: post("Text"),
      "posts/moved.md": post("Text", addresses),
      "posts/odd.md": `${frontMatter}Text`,
    });
    await assertSound(blog);
    assert.ok(blog.posts.some(({ title }) => title === "Good"));
  },
);
