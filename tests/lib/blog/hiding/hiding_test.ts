import assert from "node:assert/strict";
import { formatProblem } from "../../../../lib/errors/problem.ts";
import { blogOf, pageOf, post, request } from "../../../support/blog.ts";
import { folderWith } from "../../../support/folder.ts";

const secret = (fields) => post("SECRET", fields);
const open = (fields) => post("Open", fields);
const toml = (lines, body = "SECRET") => `+++\ndate = 2021-01-16\n${lines}\n+++\n${body}`;

const MADE = new Set([...blogOf({}).paths(), "archive.html"]);
const ownPaths = (blog) => blog.paths().filter((path) => !MADE.has(path)).sort();

/** Each site, what it publishes, and the files that get a warning. */
const SITES = {
  "published: false in a post that is not Markdown": [
    {
      "_posts/2020-01-04-c.html": secret({ published: false }),
      "_posts/2999-01-04-d.textile": secret({ date: undefined }),
      "posts/e.org": "#+TITLE: E\n#+DRAFT: true\nSECRET",
      "posts/f.njk": "---\ndraft: true\ntitle: [{{ x\n---\nSECRET",
      "posts/g.html": open(),
      "posts/demo.html": "<p>Open</p>",
    },
    ["posts/demo.html", "posts/g.html"],
    ["posts/g.html"],
  ],
  "an underscore, as in Jekyll": [
    {
      "_posts/_2020-01-06-x.md": secret({ date: "{{ date }}" }),
      "_posts/_old/2020-01-06-x.md": secret(),
      "_posts/_DSC1.jpg": "",
      "_drafts/a.md": secret(),
      "tech/_drafts/a.md": secret(),
      "tech/_posts/2999-01-01-a.md": "SECRET",
      "posts/_init.md": open(),
    },
    ["posts/_DSC1.jpg", "posts/_init.html"],
    ["posts/_init.md"],
  ],
  "a name with no date, in Jekyll": [
    {
      "_config.yml": "",
      "_posts/2020-01-01-a.md": open(),
      "_posts/idea.md": secret(),
    },
    ["posts/2020-01-01-a.html"],
    ["_posts/idea.md"],
  ],
  "nothing, where no name has a date, as in Hexo": [
    { "_config.yml": "", "_posts/a.md": open() },
    ["posts/a.html"],
  ],
  "Jekyll's exclude and defaults": [{
    "_config.yml": `exclude: [notes/, "*.wip.md", TODO.md]
include: [_kept]
defaults:
  - { scope: { path: _posts/private, type: posts }, values: { published: false } }
  - { scope: { path: "", type: drafts }, values: { published: false } }
  - { scope: { path: "" }, values: { published: true } }`,
    "notes/a.md": secret(),
    "notes/a.png": "SECRET",
    "TODO.md": "SECRET",
    "docs/_kept/a.md": open(),
    "_posts/2020-01-01-a.wip.md": secret(),
    "_posts/private/2020-01-01-b.md": secret(),
    "_posts/private/2020-01-01-c.md": open({ published: true }),
  }, ["docs/_kept/a.html", "posts/private/2020-01-01-c.html"]],
  "Hugo's headless, build and expiryDate": [{
    "posts/a/index.md": secret({ headless: true }),
    "posts/a/part.md": secret(),
    "posts/a/x.png": "SECRET",
    "posts/b.md": secret({ build: { render: "never" } }),
    "posts/c.md": toml('[_build]\nrender = "link"'),
    "posts/d.md": secret({ _build: { render: false } }),
    "posts/e.md": secret({ expiryDate: "2021-02-01" }),
    "posts/f.md": open({ expiryDate: "2999-01-01", headless: false, build: { render: "always" } }),
  }, ["posts/f.html"]],
  "all of a draft's bundle, in Hugo": [
    {
      "hugo.toml": "",
      "posts/a/index.md": secret({ draft: true }),
      "posts/a/more/part.md": secret(),
    },
    [],
  ],
  "Hugo's cascade": [{
    "_index.md": toml('[[cascade]]\ndraft = true\n[cascade.target]\npath = "/posts/x*"', ""),
    "posts/xa.md": secret(),
    "posts/y.md": open(),
    "posts/p/_index.md": post("", { cascade: { build: { render: "never" } } }),
    "posts/p/a.md": secret(),
    "posts/p/a.png": "SECRET",
    "posts/q/_index.md": post("", { cascade: { draft: true } }),
    "posts/q/a.md": open({ draft: false }),
    "posts/r/_index.md": post("", { cascade: { draft: true, _target: { environment: "dev*" } } }),
    "posts/r/a.md": open(),
  }, ["posts/q/a.html", "posts/r/a.html", "posts/y.html"]],
  "Hugo's ignoreFiles and Zola's ignored_content": [{
    "hugo.toml": "ignoreFiles = ['\\.wip\\.md$']",
    "config.toml": 'ignored_content = ["*.{xlsx,ods}", "temp.*"]',
    "posts/a.wip.md": secret(),
    "posts/temp.md": secret(),
    "posts/b.ods": "SECRET",
    "posts/contemp.md": open(),
  }, ["posts/contemp.html"]],
  "Hugo's disabled languages, unmounted files and unused resources": [{
    "hugo.yaml": `disableLanguages: [fr]
module: { mounts: [{ source: posts, excludeFiles: "wip/*" }] }`,
    "posts/a.fr.md": secret(),
    "posts/wip/a.md": secret(),
    "posts/b/index.md": post("![](my%20cup.png)", { build: { publishResources: false } }),
    "posts/b/my cup.png": "",
    "posts/b/original.png": "SECRET",
  }, ["posts/b/index.html", "posts/b/my%20cup.png"]],
  "Zola's render = false, and a section that is a draft": [
    {
      "posts/a.md": toml("render = false"),
      "posts/s/_index.md": toml("draft = true"),
      "posts/s/deep/a.md": toml("draft = false"),
      "posts/s/a.png": "SECRET",
      "posts/t/_index.md": toml("render = false"),
      "posts/t/a.md": open(),
    },
    ["posts/t/a.html"],
    ["posts/s/_index.md"],
  ],
  "Eleventy's data files": [{
    "posts/posts.json": '{ "layout": "post", "note": "SECRET" }',
    "posts/wip/wip.json": '{ "draft": true }',
    "posts/wip/a.md": secret(),
    "posts/wip/a.png": "SECRET",
    "posts/off/off.11tydata.json": '{ "permalink": false }',
    "posts/off/a.md": secret(),
    "posts/off/b.md": open({ permalink: "/posts/off/b.html" }),
    "posts/c.md": secret(),
    "posts/c.json": '{ "draft": true }',
    "posts/d.md": secret({ permalink: false }),
    "posts/chart.md": open(),
    "posts/chart.json": '{ "title": "Sales", "layout": {} }',
  }, ["posts/chart.html", "posts/chart.json", "posts/off/b.html"]],
  "Eleventy's global data": [
    {
      "_data/draft.json": "true",
      "_data/permalink.js": "export default false;",
      "_data/eleventyComputed.js": "export default { permalink: (data) => !data.secret };",
      "posts/a.md": secret({ permalink: "/posts/a.html" }),
      "posts/b.md": secret({ draft: false }),
      "posts/c.md": open({ draft: false, permalink: "/posts/c.html" }),
    },
    ["posts/c.html"],
    ["_data/eleventyComputed.js"],
  ],
  "a folder's computed draft, where a post computes other fields": [{
    "posts/wip/wip.json": '{ "eleventyComputed": { "draft": true } }',
    "posts/wip/a.md": secret({ draft: false, eleventyComputed: { title: "A" } }),
  }, []],
  "data that is code, or cannot be read": [
    {
      "posts/a/a.11tydata.js": "export default { draft: true, x: f() };",
      "posts/a/x.md": secret(),
      "posts/e/e.11tydata.js": "// Plain data.\nmodule.exports = { draft: true };",
      "posts/e/x.md": secret(),
      "posts/b/b.11tydata.js": "// draft: true\nexport default { x: (d) => d.draft ? false : 1 };",
      "posts/b/x.md": open(),
      "posts/c/c.json": '{ "draft": true',
      "posts/c/x.md": secret(),
      "posts/d.11ty.js": "SECRET",
    },
    ["posts/b/x.html"],
    [
      "posts/a/a.11tydata.js",
      "posts/b/b.11tydata.js",
      "posts/c/c.json",
      "posts/d.11ty.js",
    ],
  ],
  "Eleventy's ignore lists": [{
    ".eleventyignore": "# Notes\n./posts/wip/\n**/*.old.md",
    ".gitignore": "posts/local.md",
    "eleventy.config.js": 'config.ignores.add("posts/c.md");',
    "posts/wip/a.md": secret(),
    "posts/b.old.md": secret(),
    "posts/c.md": secret(),
    "posts/local.md": secret(),
    "posts/wipe.md": open(),
  }, ["posts/wipe.html"]],
  "Lume's means": [
    {
      "_config.ts": 'site.ignore("posts/c.md", "x");\nsite.ignore((path) => path > "z");',
      "posts/wip/_data.yml": "draft: true",
      "posts/wip/a.md": secret(),
      "posts/_a.md": secret(),
      "posts/b.md": secret({ url: false }),
      "posts/c.md": secret(),
    },
    [],
    ["_config.ts"],
  ],
  "the files of a hidden post": [{
    "posts/a/a.md": secret({ draft: true }),
    "posts/a/x.png": "SECRET",
    "posts/b.md": secret({ draft: true }),
    "posts/b/x.png": "SECRET",
    "posts/c/index.en.md": secret({ draft: true }),
    "posts/c/notes.md": "SECRET",
    "posts/c/demo/index.html": "SECRET",
    "posts/d/index.md": secret({ draft: true }),
    "posts/d/one.md": open(),
    "posts/d/one.png": "",
  }, ["posts/d/one.html", "posts/d/one.png"]],
};

for (const [name, [files, published, warned = []]] of Object.entries(SITES)) {
  Deno.test(`a site hides ${name}`, async () => {
    const blog = blogOf(files);
    assert.deepEqual(ownPaths(blog), published);
    for (const path of blog.paths()) {
      assert.doesNotMatch(await (await request(blog, path)).text(), /SECRET/, path);
    }
    assert.deepEqual(
      blog.check().map(({ kind, file }) => `${kind} ${file}`).sort(),
      warned.map((file) => `warning ${file}`),
    );
  });
}

Deno.test("an unlisted post is served, but is in no list, feed or sitemap", async () => {
  const blog = blogOf({
    "posts/a.md": post("", { eleventyExcludeFromCollections: true }),
    "posts/b.md": post("", { build: { list: "never" }, date: undefined }),
    "c.md": post("", { unlisted: true }),
    "posts/d.md": post("", { sitemap: false }),
  });
  assert.deepEqual(ownPaths(blog), ["c.html", "posts/a.html", "posts/b.html", "posts/d.html"]);
  assert.deepEqual(blog.posts.map(({ file }) => file), ["posts/d.md"]);
  assert.deepEqual([blog.site.navigation, blog.check()], [[], []]);
  assert.doesNotMatch(await pageOf(blog, "sitemap.xml"), /\/[a-d]\.html/);
});

Deno.test("the drafts option shows a folder's drafts as drafts, and nothing else that is hidden", () => {
  const files = {
    "posts/posts.json": '{ "draft": true }',
    "posts/a.md": post(""),
    "posts/b.md": post("", { headless: true }),
  };
  const { posts } = blogOf(files, { drafts: true, future: true });
  assert.deepEqual(posts.map(({ file, draft }) => [file, draft]), [["posts/a.md", true]]);
});

Deno.test("a posts folder may itself start with an underscore", () => {
  const blog = blogOf({ "_config.yml": "", "_notes/a.md": post("") }, { postsFolder: "_notes" });
  assert.equal(blog.posts.length, 1);
});

Deno.test("a link to a hidden post says why it is broken", () => {
  const blog = blogOf({ "posts/a.md": post("[b](b)"), "posts/b.md": post("", { headless: true }) });
  assert.deepEqual(blog.check().map(formatProblem), [
    'posts/a.md:5: broken link "b": posts/b.md is headless',
  ]);
});

Deno.test("a running blog takes a post down when it expires", async () => {
  const { now } = Date;
  const end = Date.parse("2030-05-01T09:00:00Z");
  try {
    Date.now = () => end - 1;
    const blog = blogOf({ "posts/a.md": post("", { expiryDate: "2030-05-01T09:00:00Z" }) });
    assert.equal((await request(blog, "posts/a.html")).status, 200);
    Date.now = () => end;
    assert.equal((await request(blog, "posts/a.html")).status, 404);
  } finally {
    Date.now = now;
  }
});

Deno.test("build heeds the lists in and above the site folder, and says what it left out", async () => {
  using project = folderWith({
    "hugo.toml": "ignoreFiles = ['content/posts/a']",
    ".eleventyignore": "content/posts/b.md\nposts/d.md",
    "content/.eleventyignore": "posts/c.md",
    ...Object.fromEntries([..."abcd"].map((name) => [`content/posts/${name}.md`, post("")])),
  });
  const { out } = await project.run("build", "content", "--verbose");
  assert.deepEqual([..."abcd"].filter((name) => project.has(`content/dist/posts/${name}.html`)), [
    "d",
  ]);
  assert.match(out, /^Left out 3 hidden files:\nposts\/a.md is excluded by ..\/hugo.toml$/m);
});
