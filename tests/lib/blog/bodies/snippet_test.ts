import assert from "node:assert/strict";
import { highlight } from "../../../../lib/plugins/highlight/mod.ts";
import { renderHtml } from "../../../../mod.ts";
import { blogOf, pageOf, post } from "../../../support/blog.ts";
import { assertHtml, select } from "../../../support/html.ts";
import { deno } from "../../../support/process.ts";

const read = (body, fields, options) =>
  blogOf({ "posts/a.md": post(body, fields) }, options).posts[0];
const TABLE = '<table tabindex="0"><thead><tr><th>a</th></tr></thead></table>';
const words = (count, word = "word") => Array(count).fill(word).join(" ");
const trimmed = (tree) => renderHtml(tree).replace(/\s*(<\/?p>)\s*/g, "$1");

for (
  const [name, [body, snippet, rest]] of Object.entries({
    "a more comment": ["a\n\n<!-- more -->\n\nb", "<p>a</p>", "<p>a</p><p>b</p>"],
    "a more comment in any case": ["a\n<!--MORE  -->\nb", "<p>a</p>", "<p>a</p><p>b</p>"],
    "a more comment in a sentence": ["*a<!--more-->b*", "<p><em>a</em></p>", "<p><em>ab</em></p>"],
    "a /// line": ["a\n\n///\n\nb", "<p>a</p>", "<p>a</p><p>b</p>"],
    "a /// line in a paragraph": ["a\n///\nb", "<p>a</p>", "<p>a</p><p>b</p>"],
    "a /// line below a list": [
      "- a\n///\nb",
      "<ul><li>a</li></ul>",
      "<ul><li>a</li></ul><p>b</p>",
    ],
    "a /// line below a table": ["|a|\n|-|\n///\nb", TABLE, `${TABLE}<p>b</p>`],
    "two /// lines, which keep it out of the body": ["a\n///\n///\nb", "<p>a</p>", "<p>b</p>"],
    "the second /// line, if nothing is above the first": [
      "///\na\n///\nb",
      "<p>a</p>",
      "<p>b</p>",
    ],
  })
) {
  Deno.test(`a snippet ends at ${name}`, () => {
    const made = read(body, { summary: "unused" });
    assert.deepEqual([trimmed(made.snippet.tree), trimmed(made.tree)], [snippet, rest]);
    assert.equal(made.snippet.hasMore, true);
  });
}

Deno.test("marks in code, and slashes in a sentence, cut nothing", () => {
  const { snippet, tree } = read("a /// b `<!-- more -->`\n\n```\n///\n```\n\nc");
  assert.equal(renderHtml(snippet.tree), renderHtml(tree));
  assert.equal(snippet.hasMore, false);
});

Deno.test("a more comment works where raw HTML is skipped or escaped", () => {
  for (const html of ["skip", "escape"]) {
    const { snippet, tree } = read("a\n\n<!-- more -->\n\nb", {}, { markdown: { html } });
    assert.deepEqual([trimmed(snippet.tree), trimmed(tree)], ["<p>a</p>", "<p>a</p><p>b</p>"]);
  }
});

Deno.test("with no mark, a summary field is the snippet and the description", () => {
  const { snippet, description } = read("Body", { description: "*Short* [one](a.md)" });
  assertHtml(
    renderHtml(snippet.tree),
    '<p><em>Short</em> <a href="/blog/posts/a.html">one</a></p>',
  );
  assert.equal(description, "Short one");
});

Deno.test("otherwise it ends with the block that reaches 50 words", () => {
  const { snippet } = read(`${words(30, "a")}\n\n${words(30, "b")}\n\nc`);
  assertHtml(renderHtml(snippet.tree), `<p>${words(30, "a")}</p><p>${words(30, "b")}</p>`);
  assert.equal(snippet.hasMore, true);
});

Deno.test("a snippet does not end on a heading, or take the whole of a long list", () => {
  assert.doesNotMatch(renderHtml(read(`${words(49)}\n\n## Next\n\nb`).snippet.tree), /Next/);
  const { snippet } = read(`<div>\n\n${`- ${words(10)}\n`.repeat(100)}\n</div>`);
  assert.equal(select(renderHtml(snippet.tree), "li").length, 5);
});

Deno.test("a snippet keeps a link whose definition is below the cut, and closes its tags", () => {
  const { snippet } = read("<details>\n\n[a]\n\n<!-- more -->\n\nb\n\n</details>\n\n[a]: /x");
  assert.equal(renderHtml(snippet.tree), '<details><p><a href="/x">a</a></p></details>');
});

Deno.test("a snippet's marks and fragments lead to the post, and no id repeats", async () => {
  const text = post("# Same\n\na[^n] [b](#same)\n\n[^n]: note");
  const html = await pageOf(blogOf({ "posts/a.md": text, "posts/b.md": text }), "");
  const ids = select(html, "*").flatMap(({ id }) => id ?? []);
  assert.equal(new Set(ids).size, ids.length);
  const hrefs = select(html, "a").map(({ href }) => href);
  assert.ok(hrefs.includes("/blog/posts/a.html#fn-1") && hrefs.includes("/blog/posts/b.html#same"));
  assert.equal(select(html, "h3").length, 2);
});

Deno.test("words and reading time are counted, in Chinese and Japanese too", () => {
  const length = (body) => [read(body).wordCount, read(body).readingMinutes];
  assert.deepEqual(length("It's *one*-off -- see\n\n- a\n- b"), [5, 1]);
  assert.deepEqual(length("<div>a<p>b</p></div>"), [2, 1]);
  assert.deepEqual(length(words(920)), [920, 4]);
  assert.deepEqual(length("喝茶。".repeat(750)), [1500, 3]);
  assert.deepEqual(length("Denoでコーヒー"), [6, 1]);
});

for (
  const [name, [body, snippet]] of Object.entries({
    "Chinese, after a sentence": [
      "我们每天都喝绿茶。".repeat(120),
      `<p>${"我们每天都喝绿茶。".repeat(7)}</p>`,
    ],
    "Chinese with no full stop": ["茶，".repeat(1000), `<p>${"茶，".repeat(49)}茶…</p>`],
    "English with marks in it": [
      `${words(49)} *a b* c. ${words(200, "Next")}`,
      `<p>${words(49)} <em>a b</em> c.</p>`,
    ],
    "a paragraph with line breaks": [
      `a<br>${words(49)} *b.* ${words(200)}`,
      `<p>a<br/>${words(49)} <em>b.</em></p>`,
    ],
    "Japanese, before a quotation": [
      `${"茶".repeat(60)}。「${"茶".repeat(200)}」`,
      `<p>${"茶".repeat(60)}。</p>`,
    ],
    "one endless word": ["a".repeat(9000), `<p>${"a".repeat(1000)}…</p>`],
    "a fence": [
      `~~~\n${"}\n".repeat(500)}~~~`,
      `<pre tabindex="0"><code>${"}\n".repeat(17)}</code></pre>`,
    ],
  })
) {
  Deno.test(`a snippet cuts a long block: ${name}`, () => {
    const made = read(body).snippet;
    assert.deepEqual([trimmed(made.tree).trim(), made.hasMore], [snippet, true]);
  });
}

Deno.test("a snippet cuts coloured code, and lists and tables that have few words", () => {
  const markdown = { plugins: [highlight()] };
  const count = (body, tag) =>
    select(renderHtml(read(body, {}, { markdown }).snippet.tree), tag).length;
  assert.equal(count(`~~~js\n${"null\n".repeat(500)}~~~`, "span"), 17);
  assert.equal(count("- ![](a.png)\n".repeat(500), "li"), 17);
  assert.equal(count(`|a|\n|-|\n${"|✓|\n".repeat(500)}`, "tr"), 17);
});

Deno.test("Thai is counted by its words", () => {
  assert.equal(read("ฉันชอบกินข้าว".repeat(10)).wordCount, 40);
});

for (
  const [body, description] of [
    ["![A cup](a.png)\n\nGreen ![leaf](b.png) tea[^n].\n\n[^n]: Note", "Green tea."],
    ["## Intro\n\n```\nx\n```\n\nUse <code>tea</code>.", "Use tea."],
    ['<figure><img src="a.png" alt="A"><figcaption>B</figcaption></figure>\n\nTea', "Tea"],
    ["![A cup](a.png)\n\n<!-- more -->\n\nTea", "Tea"],
    ["```\nonly code\n```", "only code"],
    [`${"茶".repeat(159)}👩‍🌾茶`, `${"茶".repeat(159)}…`],
  ]
) {
  Deno.test(`the description of ${JSON.stringify(body.slice(0, 60))} is its prose`, () => {
    assert.equal(read(body).description, description);
  });
}

Deno.test("a snippet does not keep the text of its post in memory", async () => {
  const input = `
    import { createBlog } from "@typecase/typecase";
    const body = "A sentence, with a [link](https://example.com/a/page). " + "Word. ".repeat(5000);
    const files = Array.from({ length: 300 }, (_, n) => ({
      path: "posts/2020-01-02-" + n + ".md",
      content: new TextEncoder().encode("---\\ntitle: Tea\\n---\\n" + body),
    }));
    const blog = createBlog({ url: "https://example.org/", title: "Notes", files });
    const used = () => (gc(), Deno.memoryUsage().heapUsed);
    const before = used();
    blog.check();
    console.log((used() - before) / (300 * body.length), blog.posts.length);`;
  const { out, err } = await deno(["run", "-Aq", "--v8-flags=--expose-gc", "-"], { input });
  assert.ok(parseFloat(out) < 0.8, `the heap grew by this share of the text: ${out} ${err}`);
});
