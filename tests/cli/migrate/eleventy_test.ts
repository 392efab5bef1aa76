import assert from "node:assert/strict";
import { dated, folderWith } from "../../support/folder.ts";

const CONFIG = `
import { writeFileSync } from "node:fs";
writeFileSync("ran", "");
export default function (config) {
  config.addPassthroughCopy({ public: "/" });
  config.addPassthroughCopy("src/img");
  config.addPairedShortcode("note", (text) => text);
  return { dir: { input: "src" }, pathPrefix: "/tea/" };
}`;

const FEED = `---
permalink: "{{ metadata.feed }}"
---
<feed xmlns="http://www.w3.org/2005/Atom"><title>{{ metadata.title }}</title></feed>`;

Deno.test("an Eleventy site keeps its name, files, feed and addresses, and its code is not run", async () => {
  using site = folderWith({
    "eleventy.config.js": CONFIG,
    "public/robots.txt": "Allow",
    "src/img/pot.png": "",
    "src/_data/metadata.js":
      'export default { title: "Thé", url: "https://example.org", language: "fr", feed: "/f.xml" };',
    "src/feed.njk": FEED,
    "src/about.md": "[{{ metadata.title }}](posts/pot/pot.md) [All](/posts/)",
    "src/posts/tags.njk": "---\npagination: { data: collections }\n---\n{{ tag }}",
    "src/posts/2020-01-02-Green.md": dated('{% note "x" %}Warm *it*.{% endnote %}\n\n<b id="b">'),
    "src/posts/pot/pot.md": dated("Pot"),
    "src/posts/own.md": dated(
      "Own",
      'date: 2020-01-02\ntitle: A & B\npermalink: "/{{ title | slugify }}/"',
    ),
    "src/notes/notes.11tydata.js": 'export default { permalink: "n/{{ page.fileSlug }}/" };',
    "src/notes/cup/2020-01-02-index.md": "Cup",
  });
  const { out } = await site.run("init");
  assert.match(out, /components in markdown.elements: note\./);
  assert.match(out, /not built: src\/posts\/tags.njk\./);
  const { code, err } = await site.run("build");
  assert.equal(code, 0, err);
  for (const path of ["posts/pot/", "a-and-b/", "n/cup/", "about/"]) {
    assert.ok(site.has(`dist/${path}index.html`), path);
  }
  const page = site.read("dist/posts/2020-01-02-Green/index.html");
  assert.match(
    page,
    /<html lang="fr"[^]*href="https:\/\/example.org\/tea\/posts\/2020-01-02-Green\/"/,
  );
  assert.match(page, /Warm <em>it<\/em>\./);
  assert.match(
    site.read("dist/about/index.html"),
    /"\/tea\/posts\/pot\/">Thé<.*"\/tea\/posts\/">All/,
  );
  assert.equal(site.read("dist/posts/index.html"), site.read("dist/index.html"));
  assert.doesNotMatch(site.read("dist/sitemap.xml"), /posts\/</);
  assert.match(site.read("dist/f.xml"), /<title>Thé<\/title>/);
  assert.deepEqual(
    ["dist/robots.txt", "dist/img/pot.png", "dist/posts/tags.njk", "ran"].map(site.has),
    [true, true, false, false],
  );
});

for (
  const [where, files, title] of [
    ["its feed's front matter", {
      "feed.njk": FEED.replace("---\n<", "metadata: { title: Leaves }\n---\n<"),
    }, "Leaves"],
    ["a layout", { "_includes/a.njk": "<title>Pots &amp; pans</title>" }, "Pots & pans"],
    ["the home page", { "index.njk": "---\ntitle: Cups\n---\n" }, "Cups"],
    ["what a layout puts after each page's", {
      "index.njk": "---\ntitle: Home\n---\n",
      "_includes/a.njk": "<title>{% if title %}{{ title }} | {% endif %}Steam</title>",
    }, "Steam"],
  ]
) {
  Deno.test(`a site's title is found in ${where}`, async () => {
    using site = folderWith({ ".eleventy.js": "", "posts/a.md": dated("A"), ...files });
    await site.run("init");
    assert.ok(site.read("typecase.config.tsx").includes(`title: "${title}",`));
  });
}

Deno.test("addresses that code works out are taken from the site's own links, or asked for", async () => {
  const links = "[a](/at/2020/01/a/) [b](/at/2021/01/b/#x) <a href='/at/2020/01/a'>" +
    " [b](https://example.com/b/)".repeat(4);
  for (
    const permalink of ['"/at/{{ page.date | toPath }}/{{ page.fileSlug }}/"', "(data) => f(data)"]
  ) {
    using site = folderWith({
      ".eleventy.js": "",
      "posts/posts.11tydata.js": `export default { permalink: ${permalink} };`,
      "posts/2020-01-01-a.md": "A",
      "posts/b/index.md": dated("B", "date: 2021-01-05"),
      "posts/2022-03-04-c.md": links,
    });
    assert.match((await site.run("init")).out, /Check \/at\/:year\/:month\/:undated\/, which/);
    await site.run("build");
    assert.ok(site.has("dist/at/2022/03/c/index.html"));
    site.remove("typecase.config.tsx");
    site.remove("posts/2022-03-04-c.md");
    assert.match((await site.run("init")).out, /in code. Set permalink to match/);
  }
});

Deno.test("computed addresses may follow the titles", async () => {
  const titled = (title, body) => dated(body, `title: ${title}\ndate: 2020-01-02`);
  using site = folderWith({
    ".eleventy.js": "",
    "_data/site.json": '{ "baseUrl": "https://example.org/" }',
    "posts/posts.11tydata.js": "export default { eleventyComputed: { permalink: (d) => f(d) } };",
    "posts/a.md": titled("Green tea", ""),
    "posts/b.md": titled("Thé noir!", "[a](https://example.org/2020/green-tea/) ".repeat(3)),
  });
  await site.run("init");
  await site.run("build");
  assert.ok(site.has("dist/2020/the-noir/index.html"));
});

Deno.test("a feed that is written in a Markdown file is still a feed", async () => {
  const feed = FEED.replace("{{ metadata.feed }}", "/all.xml");
  using site = folderWith({ ".eleventy.js": "", "posts/a.md": dated("A"), "feed.md": feed });
  await site.run("init");
  await site.run("build");
  assert.match(site.read("dist/all.xml"), /^<\?xml[^]*\/posts\/a\//);
});

Deno.test("with no config, another tool's site builds at Typecase's addresses, with a hint", async () => {
  using site = folderWith({ ".eleventy.js": "", "posts/a.md": dated("A") });
  const { out, err } = await site.run("build");
  assert.ok(site.has("dist/posts/a.html"));
  assert.match(out + err, /made with Eleventy.*"typecase init"/);
});

Deno.test("init leaves out a post that would stop the build, and says so", async () => {
  using site = folderWith({
    ".eleventy.js": "",
    "posts/a.md": dated("A"),
    "posts/b.md": "---js\n{ draft: isSecret() }\n---\nB",
  });
  assert.match((await site.run("init")).out, /take it out of exclude: posts\/b.md:1: .*never run/);
  assert.equal((await site.run("build")).code, 0);
  assert.deepEqual(["dist/posts/a", "dist/posts/b"].map(site.has), [true, false]);
});

Deno.test("a URL that names a section of the site is no prefix for all of it", async () => {
  for (const [path, address] of [["blog", "/blog/a/"], ["tea", "/tea/blog/a/"]]) {
    using site = folderWith({
      "eleventy.config.js": 'export default () => ({ dir: { input: "src" } });',
      "src/_data/metadata.json": `{ "url": "https://example.org/${path}" }`,
      "src/blog/a.md": dated("A"),
    });
    await site.run("init");
    await site.run("build");
    assert.ok(site.read("dist/blog/a/index.html").includes(`"https://example.org${address}"`));
  }
});

Deno.test("indentation makes code only where Eleventy read it so", async () => {
  const cases = [["^3.0.0", "", false], ["^1.0.2", "", true], [
    "^2.0.0",
    'md.enable("code")',
    true,
  ]];
  for (const [version, call, isCode] of cases) {
    using site = folderWith({
      "package.json": JSON.stringify({ devDependencies: { "@11ty/eleventy": version } }),
      ".eleventy.js": `module.exports = () => { ${call}; return { dir: { input: "src" } } };`,
      "src/posts/a.md": dated("<div>\n\n    <b>Tea</b>\n\n</div>\n\n```\nfenced\n```"),
    });
    await site.run("init");
    await site.run("build");
    const page = site.read("dist/posts/a/index.html");
    assert.match(page, isCode ? /<code>&lt;b>Tea/ : /<b>Tea<\/b>/);
    assert.match(page, /<code>fenced/);
  }
});
