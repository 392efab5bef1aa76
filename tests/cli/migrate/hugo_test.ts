import assert from "node:assert/strict";
import { dated, folderWith } from "../../support/folder.ts";
import { move } from "../../support/move.ts";

const BASE = 'baseURL = "https://example.org/"\ntitle = "Leaves"\n';

const post = (fields, body = "Text") => dated(body, `date: 2020-03-04\n${fields}`);

Deno.test("a Hugo site keeps its name, language, feeds and files, and none is edited", async () => {
  const files = {
    "config.toml": `${BASE}languageCode = "de-de"\ntimeZone = "Asia/Tokyo"\n` +
      'theme = "leaf"\n[params]\nauthor = "Ann"\n[outputFormats.RSS]\nbaseName = "feed"',
    "themes/leaf/layouts/shortcodes/hint.html": "",
    "layouts/shortcodes/note.html": "",
    "static/img/pot.png": "png",
    "assets/img/cup.png": "png",
    "assets/theme.scss": "",
    "content/posts/tea.md": post("title: Tea", "![Pot](img/pot.png) ![Cup](img/cup.png)"),
  };
  using site = folderWith(files);
  const { summary, report, page, missing } = await move(site);
  assert.match(summary, /from Hugo \(config\.toml\)[^]*Asia\/Tokyo[^]*hint, note/);
  assert.match(page("/posts/tea/"), /<html lang="de-DE"[^]*"\/img\/pot.png"[^]*"\/img\/cup.png"/);
  assert.match(site.read("dist/feed.xml"), /<rss[^]*Leaves[^]*https:\/\/example.org\/posts\/tea\//);
  assert.match(site.read("dist/feed.atom"), /<name>Ann</);
  assert.deepEqual(missing("/posts/feed.xml", "/img/cup.png", "/theme.scss"), ["/theme.scss"]);
  assert.doesNotMatch(report, /broken/);
  for (const [name, text] of Object.entries(files)) assert.equal(site.read(name), text);
});

Deno.test("posts, bundles and aliases are where Hugo puts them", async () => {
  using site = folderWith({
    "hugo.toml": `${BASE}[permalinks]\nposts = "/:sections/:year/:slug/"\n` +
      'cut = "/x/:sections[1:]/:filename"\nlast = "/:sections[last]/:monthname/:title/"',
    "content/posts/2020/a.md": post("title: Green Tea"),
    "content/posts/hot/_index.md": dated("", "title: Hot"),
    "content/posts/hot/deep/b.md": post("title: B\nslug: Black"),
    "content/cut/one/_index.md": dated("", "title: One"),
    "content/cut/one/c.md": post("title: C"),
    "content/cut/d.md": post("title: D"),
    "content/last/e.md": post("title: 日本語、です。 & Café?"),
    "content/notes/My File (1).md": post("aliases: [old, /was/node.js, /was.html]"),
    "content/notes/own.md": post("url: /My Own/"),
    "content/notes/Bundle/index.md": post("slug: moved", "![](pot.png)"),
    "content/notes/Bundle/pot.png": "png",
    "content/notes/draft.md": post("draft: true"),
  });
  const { missing } = await move(site);
  assert.deepEqual(
    missing(
      ...["/posts/2020/green-tea/", "/posts/hot/2020/black/", "/x/one/c/", "/x/d/"],
      ...["/last/march/日本語です-café/", "/notes/my-file-1/", "/My Own/"],
      ...["/notes/old/", "/was/node.js/", "/was.html", "/notes/moved/", "/notes/moved/pot.png"],
      "/notes/draft/",
    ),
    ["/notes/draft/"],
  );
});

Deno.test("scripts and whole HTML pages among the content are published", async () => {
  using site = folderWith({
    "hugo.toml": BASE,
    "content/posts/a.md": post("title: A"),
    "content/js/slider.js": "slide()",
    "content/talk.html": "<!DOCTYPE html><p>Talk",
    "content/cv.html": dated("<p>{{< param title >}}</p>", "title: Life"),
    "content/about.html": dated("<p>About</p>", "title: About"),
  });
  assert.deepEqual((await move(site)).missing("/js/slider.js", "/about/"), []);
  assert.match(site.read("dist/cv/index.html"), /<p>Life<\/p>/);
  assert.equal(site.read("dist/talk.html"), "<!DOCTYPE html><p>Talk");
});

Deno.test("uglyURLs and disablePathToLower hold", async () => {
  using site = folderWith({
    "config.yaml": "baseurl: https://example.org\nuglyurls: true\ndisablePathToLower: true",
    "content/post/Green Tea.md": post("title: Tea"),
  });
  assert.deepEqual((await move(site)).missing("/post/Green-Tea.html"), []);
});

Deno.test("the config folder is read, and each language keeps its addresses and feed", async () => {
  using site = folderWith({
    "config/_default/build.toml": "writeStats = true",
    "config/_default/hugo.toml": `${BASE}defaultContentLanguage = "ja"`,
    "config/_default/languages.toml": '[ja]\ntitle = "茶"\n[en]\n[fr]\ncontentDir = "french"',
    "config/_default/permalinks.toml": 'posts = "/:year/:filename/"',
    "config/_default/outputs.toml": 'home = ["html", "rss", "jsonfeed"]',
    "content/posts/a.md": post("title: A"),
    "content/posts/b.md": post("title: B"),
    "content/posts/a.en.md": post("title: A"),
    "content/posts/b.en.md": post("title: B", '[A]({{< ref "a.md" >}})'),
    "french/posts/a.md": post("title: A"),
  });
  const { summary, page, missing } = await move(site);
  assert.match(summary, /config\/_default\/hugo\.toml/);
  assert.match(page("/2020/a/"), /<html lang="ja"[^]*茶/);
  assert.match(page("/en/2020/b/"), /<a href="\/en\/2020\/a\/">A</);
  assert.deepEqual(missing("/fr/2020/a/", "/index.xml", "/en/index.xml", "/feed.json"), []);
});

Deno.test("raw HTML, math and emoji are on only where they were", async () => {
  const body = '<p style="color:red">Hot</p>\n\n:tea: $x^2$';
  using on = folderWith({
    "hugo.toml": `${BASE}enableEmoji = true\n[params]\nmath = true\n` +
      "[markup.goldmark.renderer]\nunsafe = true",
    "content/posts/a.md": post("title: A", body),
  });
  const html = (await move(on)).page("/posts/a/");
  assert.match(html, /style="color:red"[^]*🍵[^]*<math/);
  using off = folderWith({ "hugo.toml": BASE, "content/posts/a.md": post("title: A", body) });
  assert.match((await move(off)).page("/posts/a/"), /<p>Hot<\/p>\s*<p>:tea: \$x\^2\$/);
});

Deno.test("a site from before Goldmark keeps its HTML and its tight headings", async () => {
  using site = folderWith({
    "config.toml": BASE,
    "content/post/a.md": dated(
      '##Tea\n\n<p style="color:red">Hot</p>',
      "title: A\ndate: 2015-01-02",
    ),
  });
  assert.match((await move(site)).page("/post/a/"), /<h2[^>]*>Tea<[^]*style="color:red"/);
});

Deno.test("a hidden post is published but not listed, and each picture field counts", async () => {
  using site = folderWith({
    "hugo.toml": BASE,
    "static/pot.png": "png",
    "content/posts/a.md": post("title: Quiet\nhidden: true\nimages: [/pot.png]"),
    "content/posts/b.md": post("title: Loud\ncover: { image: /pot.png }"),
    "content/posts/c.md": post("title: Loud\nfeaturedImage: /pot.png"),
  });
  const { page } = await move(site);
  assert.match(page("/"), /Loud/);
  assert.doesNotMatch(page("/") + site.read("dist/index.xml"), /Quiet/);
  for (const name of "abc") {
    assert.match(page(`/posts/${name}/`), /og:image" content="https:\/\/example.org\/pot.png/);
  }
});

Deno.test("shortcodes are drawn, or reported once at their line until they get a component", async () => {
  const note = '{{< note kind="tip" >}}\nWarm the *pot*.\n{{< /note >}}';
  using site = folderWith({
    "hugo.toml": BASE,
    "content/posts/posts.md": post("title: Other", note),
    "content/posts/a.md": post(
      "title: A",
      `${note}\n\n[Gone]({{< ref "gone.md" >}}) [All]({{< ref "/posts" >}})\n\n` +
        '[Other]({{< relref "posts.md" >}}) `{{</* note */>}}`\n\n{{< youtube abc >}}',
    ),
  });
  const { report, page } = await move(site);
  assert.match(page("/posts/a/"), /Warm the <em>pot<[^]*"\/posts\/posts\/">Other<[^]*embed\/abc/);
  assert.match(page("/posts/a/"), /<a href="\/posts\/">All<[^]*<code>\{\{&lt; note >\}\}</);
  assert.equal(report.match(/shortcode note/g).length, 1);
  assert.match(report, /a\.md:5: the shortcode note .*2 uses in 2 files/);
  assert.match(report, /a\.md:9: broken link "gone\.md"/);

  const component = "note: ({ kind, children }) => <aside class={kind}>{children}</aside>";
  site.write(
    "typecase.config.tsx",
    site.read("typecase.config.tsx")
      .replace('shortcodes: "hugo",', `$&\nmarkdown: { elements: { ${component} } },`),
  );
  assert.doesNotMatch((await site.run("build")).err, /shortcode note/);
  assert.match(page("/posts/a/"), /<aside class="tip">\s*<p>Warm the <em>pot</);
});
