import assert from "node:assert/strict";
import { dated, folderWith } from "../../support/folder.ts";

const lume = (rest) =>
  `import lume from "lume/mod.ts";
const site = lume({ location: new URL("https://example.org/") });
${rest}
export default site;`;

Deno.test("a Lume site keeps its name, files, feed and addresses", async () => {
  using site = folderWith({
    "_config.ts": lume('import "lume/plugins/extract_date.ts";\nsite.add("assets", ".");'),
    "_data.yml": "metas: { site: Leaves }\nlang: de",
    "assets/site.css": "",
    "feed.page.ts": 'export const url = "/rss";\nexport default () => `<rss version="2.0">`;',
    "posts/2020-01-02_Green_tea.md": "Green",
    "posts/own.md": dated("Own", "date: 2020-01-02\nurl: ./mine.html"),
  });
  await site.run("init");
  const { code, err } = await site.run("build");
  assert.equal(code, 0, err);
  assert.match(site.read("_typecase/posts/Green_tea/index.html"), /<html lang="de"/);
  assert.match(site.read("_typecase/rss"), /<rss[^]*<title>Leaves<\/title>/);
  assert.deepEqual(["_typecase/posts/mine.html", "_typecase/site.css"].map(site.has), [true, true]);
  // Lume would take a `.tsx` file for a page.
  assert.ok(site.has("typecase.config.ts"));
});

Deno.test("Lume's slugify_urls spells the whole address", async () => {
  using site = folderWith({
    "_config.ts": lume('import "lume/plugins/slugify_urls.ts";'),
    "posts/Straße_3.1 (é).md": dated("## A { #b }", "title: T\ndate: 2020-01-02"),
    "posts/b.md": dated("B", "date: 2020-01-02\nurl: /My Tea/x_y.html"),
  });
  await site.run("init");
  await site.run("build");
  assert.match(site.read("_typecase/posts/strasse-3-1-e/index.html"), /<h2 id="b">A</);
  assert.ok(site.has("_typecase/my-tea/x-y.html"));
});

Deno.test("dated files at the top of a site are its posts", async () => {
  const post = dated("Text", "publish_date: 2020-01-02");
  using site = folderWith({ "_config.ts": lume(""), "a.md": post, "b.md": post });
  await site.run("init");
  assert.match((await site.run("build")).out, /\(2 posts\)/);
});

Deno.test("a site of deno_blog keeps its name, pictures, feed and addresses", async () => {
  using site = folderWith({
    "main.tsx": 'import blog from "blog";\nblog({ title: "Leaves", author: "Me", lang: "zh" });',
    "avatar.png": "",
    "posts/tea.md": dated(":tea: [Own](/mine)", "publish_date: 2020-01-02"),
    "posts/own.md": dated("Own", "publish_date: 2020-01-03\npathname: /mine"),
  });
  await site.run("init");
  const { code, err } = await site.run("build", "--strict", "--url", "https://example.org/");
  assert.equal(code, 0, err);
  assert.match(site.read("dist/tea.html"), /<html lang="zh"[^]*🍵 <a href="\/mine">/);
  assert.match(site.read("dist/feed"), /<title>Leaves<\/title>[^]*https:\/\/example.org\/tea"/);
  assert.deepEqual(["dist/mine.html", "dist/avatar.png"].map(site.has), [true, true]);
});

Deno.test("deno_blog's links go in the footer, and a cover in HTML is reported", async () => {
  using site = folderWith({
    "main.ts":
      'import blog from "blog";\nblog({ links: [{ title: "Mail", url: "mailto:a@b.c" }] });',
    "posts/tea.md": dated("Tea", "publish_date: 2020-01-02\ncover_html: <svg></svg>"),
  });
  assert.match((await site.run("init")).out, /No cover_html is shown/);
  await site.run("build");
  assert.match(site.read("dist/tea.html"), /<footer.*<a href="mailto:a@b.c">Mail</);
});
