import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dated, folderWith } from "../../support/folder.ts";

const post = (fields = "", body = "Text.") => dated(body, `title: A\n${fields}`);

/** Runs `init` and `build`, and checks that they changed none of the site's files. */
async function moved(files, out = "_typecase") {
  using site = folderWith(files);
  const init = await site.run("init");
  assert.equal(init.code, 0, init.err);
  const build = await site.run("build");
  assert.equal(build.code, 0, build.err);
  for (const [name, text] of Object.entries(files)) assert.equal(site.read(name), text);
  const written = readdirSync(`${site.path}/${out}`, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => `${parentPath}/${name}`.slice(site.path.length + 1));
  const pages = new Map(written.map((file) => [file.slice(out.length + 1), site.read(file)]));
  return {
    summary: init.out,
    report: build.out + build.err,
    names: readdirSync(site.path),
    pages,
    lacks: (...paths) => paths.filter((path) => !pages.has(path)),
  };
}

Deno.test("a Jekyll site keeps its identity, feed and static files, and no code is run", async () => {
  const { pages, summary, names, lacks } = await moved({
    "_config.yml":
      "title: Tea\nurl: https://tea.example\nbaseurl: /blog\nauthor: {name: Editor}\n" +
      "lang: ja\ntimezone: Asia/Tokyo\nplugins: [jekyll-feed, jemoji]\nexclude: [private]\n",
    "_plugins/note.rb": "File.write('ran', '')\nLiquid::Template.register_tag('note', Note)",
    "_layouts/post.html": '<script src="/mathjax.js"></script>{{ content }}',
    "_posts/2020-01-02-a.md": post("date: 2020-01-02 20:00:00 +0000", ":tea: $$x^2$$ <u>b</u>"),
    "_drafts/later.md": post(),
    "about.md": post(),
    "css/site.css": "p {}",
    "private/keys.txt": "secret",
    "CNAME": "tea.example",
    "Gemfile": "",
  });
  assert.deepEqual(lacks("2020/01/03/a.html", "about.html", "css/site.css", "CNAME"), []);
  assert.deepEqual([...pages.keys()].filter((path) => /private|later|Gemfile|\.rb/.test(path)), []);
  assert.match(pages.get("2020/01/03/a.html"), /<html lang="ja".*🍵.*<math.*<u>b<\/u>/s);
  assert.match(pages.get("feed.xml"), /<feed.*<title>Tea<.*Editor/s);
  assert.ok(pages.get("feed.xml").includes("https://tea.example/blog/2020/01/03/a.html"));
  assert.match(summary, /markdown\.elements: note\..*not run: _plugins\/note\.rb/s);
  assert.ok(!names.includes("ran"));
});

Deno.test("posts keep the addresses that Jekyll gives them", async () => {
  const cases = [
    ["_posts/2020-01-02-Green Tea.md", "", "2020/01/02/Green-Tea/"],
    ["_posts/2020-1-3-short.markdown", "", "2020/01/03/short/"],
    ["_posts/old/2020-01-02-茶.mkd", "", "2020/01/02/茶/"],
    ["_posts/2020-01-02-page.html", "", "2020/01/02/page/"],
    ["tech/_posts/2020-01-02-b.md", "categories: Deno Web", "tech/deno/web/2020/01/02/b/"],
    ["_posts/2020-01-02-c.md", "category: Hot Tea", "hot tea/2020/01/02/c/"],
    ["_posts/2020-01-02-d.md", "slug: other\ndate: 2021-05-06", "2021/05/06/other/"],
    ["_posts/2020-01-02-e.md", "permalink: /own/", "own/"],
    ["_posts/notes/2020-01-02-f.md", "", "n/f/"],
    ["_posts/2020-01-02-g.md", 'description: "runs\non"\ntags: [a,\nb\n]', "2020/01/02/g/"],
  ];
  const { lacks } = await moved({
    "_config.yml": "permalink: pretty\n" +
      "defaults: [{scope: {path: _posts/notes}, values: {permalink: '/n/:title/'}}]",
    ...Object.fromEntries(cases.map(([file, fields]) => [file, post(fields)])),
  });
  assert.deepEqual(lacks(...cases.map(([, , address]) => `${address}index.html`)), []);
});

Deno.test("a theme's feed, a pattern in defaults, collections and fields carry over", async () => {
  const { pages, summary, lacks } = await moved({
    "_config.yml": "url: https://tea.example\ntheme: jekyll-theme-chirpy\n" +
      "collections: {tabs: {output: true}}\ndefaults:\n" +
      "- {scope: {path: '', type: posts}, values: {permalink: '/posts/:title/'}}\n" +
      "- {scope: {path: '', type: tabs}, values: {permalink: '/:title/'}}",
    "_posts/2020-01-02-a.md": post("image: {path: /a.png}\nredirect_from: /old/"),
    "_posts/2020-01-03-quiet.md": post("hidden: true"),
    "_posts/2020-01-04-no.md": post("published: false"),
    "_tabs/about.md": post(),
    "a.png": "",
  });
  assert.deepEqual(lacks("posts/quiet/index.html", "about/index.html", "old/index.html"), []);
  assert.ok(!pages.has("posts/no/index.html"));
  assert.match(summary, /addresses: \/posts\/:slug\//);
  assert.match(pages.get("posts/a/index.html"), /og:image" content="https:..tea.example.a.png/);
  assert.match(pages.get("feed.xml"), /posts\/a\//);
  assert.doesNotMatch(pages.get("feed.xml") + pages.get("index.html"), /quiet/);
});

Deno.test("an Octopress site is read from its source folder, below its root", async () => {
  const { pages, lacks } = await moved({
    "_config.yml": "url: http://tea.example\nroot: /x\nsource: source\nmarkdown: rdiscount\n" +
      "permalink: /blog/:year/:title/",
    "source/_posts/2012-01-02-a.markdown": post("", "#Tea\n\n{% img left /images/a.png 1 2 %}"),
    "source/atom.xml": dated("<feed>{{ site.title }}</feed>", "layout: null"),
    "source/images/a.png": "",
  }, "dist");
  assert.deepEqual(lacks("images/a.png", "atom.xml"), []);
  assert.match(
    pages.get("blog/2012/a/index.html"),
    /<h\d id="tea">Tea.*<img src="\/x\/images\/a.png"/s,
  );
});

Deno.test("Liquid and kramdown's forms give what Jekyll shows, or a report", async () => {
  const cases = [
    ["{{ site.title }}, {{ page.mood }}", "Tea, calm"],
    ["{% raw %}`{{ a }}`{% endraw %}", "<code>{{ a }}</code>"],
    ["[b]({% post_url 2020-01-03-b %})", '<a href="/b.html">b</a>'],
    ["[c]({% link about.md %})", '<a href="/about.html">c</a>'],
    ["[d]({{ 'about.html' | relative_url }})", '<a href="/about.html">d</a>'],
    ["{% highlight text %}\n*e*\n{% endhighlight %}", "*e*"],
    ['{% include hi.html who="you" %}', "<b>Hi you</b>"],
    ["{% for it in site.data.teas %}{{ it }};{% endfor %}", "green;black;"],
    ["{% youtube abcdefghijk %}", "/embed/abcdefghijk"],
    ["{% gist 123 %}", "gist.github.com/123.js"],
    ["{% note %}*f*{% endnote %}", "<em>f</em>"],
    [
      "[g]({{ root_url }}/about.html) `{{ sample }}`",
      '<a href="/about.html">g</a> <code>{{ sample }}',
    ],
    ["h{% if paginator.next_page %}more{% endif %}.", "<p>h.</p>"],
    ["i\n{: .wide}", '<p class="wide">i</p>'],
    ["<br>\n**j**", "<strong>j</strong>"],
  ];
  const { pages, report } = await moved({
    "_config.yml": "title: Tea\npermalink: none",
    "_data/teas.yml": "[green, black]",
    "_includes/hi.html": "<b>Hi {{ include.who }}</b>",
    "_posts/2020-01-02-a.md": post("mood: calm", cases.map(([text]) => text).join("\n\n")),
    "_posts/2020-01-03-b.md": post(),
    "about.md": post(),
  });
  assert.deepEqual(cases.filter(([, shown]) => !pages.get("a.html").includes(shown)), []);
  assert.match(report, /a\.md:27: the shortcode note has no component/);
  assert.match(report, /a\.md:29: root_url has no value/);
});

Deno.test("an HTML page with Liquid is built, unless it lists the posts", async () => {
  const { pages, summary } = await moved({
    "_config.yml": "title: Tea\nurl: https://tea.example\npermalink: pretty",
    "_posts/2020-01-02-a.md": post("", "{{ site.github.url }}{{ page.id }}"),
    "about.html": post("layout: page", "<p>About {{ site.title }}</p>"),
    "archive.html": post("layout: page", "{% for it in site.posts %}<hr>{% endfor %}"),
  });
  assert.match(pages.get("about/index.html"), /<p>About Tea<\/p>/);
  assert.match(pages.get("2020/01/02/a/index.html"), />https:..tea.example.2020.01.02.a</);
  assert.match(summary, /not built: archive\.html\./);
});

Deno.test("the pages in a folder that include names are published, and linked", async () => {
  const page = (address, body) =>
    `---\ntitle: P\nlayout: single\npermalink: ${address}\n---\n${body}`;
  const { pages, summary, lacks } = await moved({
    "_config.yml": "include: [.htaccess, _pages/, _posts, _data]",
    "_posts/2020-01-02-a.md": post(),
    "_pages/about.md": page("/about/", "Me"),
    "_pages/deep/cv.html": page("/me/cv/", "<p>{{ page.title }}</p>"),
    "_pages/all.html": page("/all/", "<ul>{% for post in site.posts %}{% endfor %}</ul>"),
    "_pages/_old.md": page("/old/", "Old"),
    "_data/keys.yml": "key: secret",
  });
  assert.deepEqual(lacks("about/index.html", "me/cv/index.html"), []);
  assert.deepEqual([...pages.keys()].filter((path) => /^(?:_|all|old)/.test(path)), []);
  assert.match(summary, /not built: _pages\/all\.html/);
  assert.deepEqual(pages.get("index.html").match(/[^"]*(?=">P<)/g).filter(Boolean), ["/about/"]);
});

Deno.test("the indented HTML that a loop or an include gives is no code", async () => {
  const { pages } = await moved({
    "_config.yml": "",
    "_includes/pot.html":
      '<figure>\n  {% if true %}\n    <img src="https://e.org/a.png">\n  {% endif %}\n</figure>',
    "_posts/2020-01-02-a.md": post(
      "",
      "{% include pot.html %}\n\n<ul>\n  {% for n in (1..2) %}\n    <li>{{ n }}</li>\n" +
        "  {% endfor %}\n</ul>\n\nSo:\n\n    <b>code</b>",
    ),
  });
  assert.match(
    pages.get("2020/01/02/a.html"),
    /<figure>\s*<img src="https:[^]*<ul>\s*<li>1<\/li>\s*<li>2<\/li>[^]*<code>&lt;b>code/,
  );
});
