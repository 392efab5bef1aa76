import assert from "node:assert/strict";
import { folderWith } from "../../support/folder.ts";
import { move } from "../../support/move.ts";

const BASE = 'base_url = "https://example.org"\ntitle = "Leaves"\n';

const section = (fields = "") => `+++\n${fields}\n+++\n`;
const post = (fields = "", body = "Text") =>
  `+++\ntitle = "Tea"\ndate = 2020-03-04\n${fields}\n+++\n${body}\n`;

Deno.test("a Zola site keeps its name, languages, feeds, files and tags", async () => {
  using site = folderWith({
    "config.toml": `${BASE}default_language = "de"\ngenerate_feeds = true\n` +
      "[markdown]\nrender_emoji = true\n[languages.fr]\ngenerate_feeds = true",
    "static/pot.png": "png",
    "content/blog/_index.md": section("generate_feeds = true"),
    "content/blog/_index.fr.md": section("generate_feeds = true"),
    "content/blog/a.md": post('[taxonomies]\ntags = ["Green"]', '<b style="top:0">:tea:</b>'),
    "content/blog/a.fr.md": post(),
  });
  const { summary, page, missing } = await move(site);
  assert.match(summary, /from Zola/);
  assert.match(page("/blog/a/"), /<html lang="de"[^]*<b style="top:0">🍵/);
  assert.match(page("/tags/green/"), /href="\/blog\/a\/"/);
  assert.match(site.read("dist/atom.xml"), /<feed[^]*<title>Leaves</);
  assert.deepEqual(
    missing("/pot.png", "/fr/blog/a/", "/blog/atom.xml", "/fr/atom.xml", "/fr/blog/atom.xml"),
    [],
  );
});

Deno.test("posts, their files and aliases are where Zola puts them", async () => {
  using site = folderWith({
    "config.toml": BASE,
    "content/blog/2020-03-04_Café & Tea.md": post('aliases = ["old/tea", "was.html"]'),
    "content/blog/2020-03-04-bundle/index.md": post("", "![](pot.png)"),
    "content/blog/2020-03-04-bundle/pot.png": "png",
    "content/blog/茶.md": post(),
    "content/blog/b.md": post('slug = "My Slug"'),
    "content/blog/c.md": post('path = "2020/Own"'),
    "content/blog/d.md": post('path = "2020/folder.html"'),
  });
  const { missing } = await move(site);
  assert.deepEqual(
    missing(
      ...["/blog/cafe-tea/", "/old/tea/", "/was.html", "/blog/bundle/", "/blog/bundle/pot.png"],
      ...["/blog/cha/", "/blog/my-slug/", "/2020/Own/", "/2020/folder.html/"],
    ),
    [],
  );
});

Deno.test("Zola's other ways to spell a path hold", async () => {
  using site = folderWith({
    "config.toml": `${BASE}[slugify]\npaths = "safe"\npaths_keep_dates = true`,
    "content/blog/2020-03-04-Café.md": post(),
  });
  assert.deepEqual((await move(site)).missing("/blog/2020-03-04-Café/"), []);
});

Deno.test("@/ links lead to pages, and shortcodes show and are reported", async () => {
  using site = folderWith({
    "config.toml": BASE,
    "templates/shortcodes/note.html": "",
    "content/blog/_index.md": section('title = "Blog"'),
    "content/blog/b.md": post('slug = "moved"', "## Cup"),
    "content/blog/a.md": post(
      "",
      "[B](@/blog/b.md#cup) [All](@/blog/_index.md)\n\n" +
        '{% note(kind="tip") %}\nWarm the *pot*.\n{% end %}\n\n' +
        '{{ img(src="https://example.com/a.png") }} {{ youtube(id="abc") }}\n\n[Gone](@/gone.md)',
    ),
  });
  const { summary, report, page } = await move(site);
  assert.match(summary, /elements: note/);
  assert.match(page("/blog/a/"), /href="\/blog\/moved\/#cup">B<[^]*href="\/blog\/">All</);
  assert.match(
    page("/blog/a/"),
    /<em>pot<[^]*<img src="https:\/\/example.com\/a.png"[^]*embed\/abc/,
  );
  assert.match(report, /a\.md:8: the shortcode note has no component/);
  assert.match(report, /a\.md:14: broken link "@\/gone\.md"/);
});
