import assert from "node:assert/strict";
import { renderHtml } from "../../../mod.ts";
import { blogOf, pageOf, post } from "../../support/blog.ts";

const untitled = (body) => post(body, { title: undefined });

for (
  const [body, title, rest] of [
    ["# Green *tea*\n\nText", "Green tea", "<p>Text</p>"],
    ["Tea\n===\nText", "Tea", "<p>Text</p>"],
    ['<h1 align="center">Tea</h1>\n\nText', "Tea", "<p>Text</p>"],
    ["```\n# no\n```\n## Tea", "Tea", "<pre><code># no\n</code></pre>"],
    ["# [Tea][t]\n\nText\n\n[t]: https://example.com", "Tea", "<p>Text</p>"],
    ['<div align="center">\n\n# Teapot\n\n</div>\n\nText', "Teapot", "<p>Text</p>"],
    ["<header><div><h1>Tea</h1></div>Hot</header>", "Tea", "<header>Hot</header>"],
    ["# ![Logo](/a.png) Tea", "Tea", '<p><img src="/a.png" alt="Logo"/></p>'],
    ["#tag", "a", "<p>#tag</p>"],
  ]
) {
  Deno.test(`the title of ${JSON.stringify(body)} is ${title}, once`, () => {
    const [found] = blogOf({ "posts/a.md": untitled(body) }).posts;
    const shown = [found.tree, found.snippet.tree]
      .map((tree) => renderHtml(tree).trim().replace(/ tabindex="0"| loading="lazy"/, ""));
    assert.deepEqual([found.title, ...shown], [title, rest, rest]);
  });
}

Deno.test("a heading in a wrapper comes before a later one, unless it is in an aside", () => {
  const titleIn = (tag) =>
    blogOf({ "posts/a.md": untitled(`<${tag}>\n\n# Teapot\n\n</${tag}>\n\n## Install`) }).posts[0]
      .title;
  assert.deepEqual(["div", "details", "blockquote"].map(titleIn), ["Teapot", "Install", "Install"]);
});

Deno.test("links to a heading that became the title still work", async () => {
  const blog = blogOf({
    "posts/a.md": untitled("# Tea\n\n[up](#tea) [b](b.md#milk)"),
    "posts/b.md": untitled("# Milk"),
  });
  assert.deepEqual(blog.check(), []);
  assert.match(await pageOf(blog, "posts/a.html"), /id="tea"/);
});

Deno.test("a path gives a date and a title, and the address keeps it", () => {
  const { posts } = blogOf({
    "_posts/2021-01-03-tea.markdown": "Text",
    "posts/2021-1-2-cafe\u0301/INDEX.MD": "Text",
    "posts/2021/01/01/milk.md": "Text",
  });
  assert.deepEqual(posts.map(({ title, date, url }) => [title, date, url]), [
    ["tea", "2021-01-03", "/blog/posts/2021-01-03-tea.html"],
    ["café", "2021-01-02", "/blog/posts/2021-1-2-caf%C3%A9/"],
    ["milk", "2021-01-01", "/blog/posts/2021/01/01/milk.html"],
  ]);
});

Deno.test("spaces part tags in a Jekyll post only", () => {
  const tagsOf = (file, fields) =>
    blogOf({ [file]: post("", { tags: "a b", ...fields }) }).posts[0].tags.map(({ name }) => name);
  assert.deepEqual(tagsOf("_posts/x.md"), ["a", "b"]);
  assert.deepEqual(tagsOf("posts/2021-01-16-x.md", { layout: "post" }), ["a", "b"]);
  assert.deepEqual(tagsOf("_posts/x.md", { tags: "a b, c" }), ["a b", "c"]);
  assert.deepEqual(tagsOf("posts/x.md"), ["a b"]);
});

Deno.test("a future publishDate holds back a post with a past date", () => {
  assert.deepEqual(blogOf({ "posts/a.md": post("", { publishDate: "2999-01-01" }) }).posts, []);
});

Deno.test("_index.md is its folder's page if it has text, and never a post", () => {
  const blog = blogOf({ "posts/_index.md": post(""), "posts/tea/_index.md": post("Text") });
  assert.deepEqual(blog.paths().filter((path) => path.startsWith("posts/")), [
    "posts/tea/index.html",
  ]);
  assert.deepEqual([blog.posts, blog.check()], [[], []]);
});

Deno.test("leftovers and dot-files are not published, but for those made to be", async () => {
  const names = [
    "a.md~",
    "#a.md#",
    ".a.md",
    "a.swp",
    "a.md.bak",
    "a.orig",
    "Thumbs.db",
    "~$a.md",
    ".git/a",
  ];
  const paths = names.flatMap((name) => [`posts/${name}`, `static/${name}`]);
  const blog = blogOf(Object.fromEntries(
    [...paths, "static/.well-known/.x", "static/.well-known/a.txt", "static/.nojekyll"].map((
      path,
    ) => [path, "x"]),
  ));
  const made = blogOf({}).paths();
  assert.deepEqual(blog.paths().filter((path) => !made.includes(path)), [
    ".nojekyll",
    ".well-known/a.txt",
  ]);
  assert.equal(await pageOf(blog, ".well-known/a.txt"), "x");
});

Deno.test("two spellings of one accent are an error, and one post is kept", () => {
  const blog = blogOf({ "posts/e\u0301.md": post("A"), "posts/\u00E9.md": post("B") });
  assert.equal(blog.posts.length, 1);
  assert.match(blog.check()[0].message, /two files have this name/);
});

for (
  const [yaml, ...lost] of [
    ["title: Notes #4", '3 title loses "#4"'],
    ["title: #1 in C#", '3 title loses "#1 in C#"'],
    ["description: Join us\n  in #tea today", '4 description loses "#tea today"'],
    ["tags:\n- a\n- #b", '5 tags loses "#b"'],
    ["title: C# and F#"],
    ['title: "Notes #4" #5'],
    ["title: Notes # see #4"],
    ["description: >\n  Notes #4"],
    ["toc: true #yes"],
  ]
) {
  Deno.test(`in ${JSON.stringify(yaml)}, a comment cuts [${lost}]`, () => {
    const problems = blogOf({ "posts/a.md": `---\ndate: 2021-01-16\n${yaml}\n---\n` }).check();
    assert.deepEqual(problems.map(({ line, message }) => `${line} ${message.split(",")[0]}`), lost);
  });
}

Deno.test("sound and video beside a page are published, whichever table knows their type", () => {
  const paths = blogOf({ "about.md": "Hi", "a.flac": "", "b.m4v": "", "c.xlsx": "" }).paths();
  assert.deepEqual(paths.filter((path) => /^[abc]\./.test(path)), ["a.flac", "b.m4v"]);
});
