import assert from "node:assert/strict";
import { h } from "preact";
import { writeSite } from "../../lib/files/mod.ts";
import { walk } from "../../lib/tree/walk.ts";
import { Markdown, renderHtml } from "../../mod.ts";
import { assembleBlog } from "../../routes/create_blog.ts";
import { blogOf, filesIn, inFolder, pageOf, post, request, SITE_URL } from "../support/blog.ts";

/** Turns "tea" into "TEA", warns of "weak", and fails on "mud". */
function shout(tree, file) {
  walk(tree, (node) => {
    if (node.type !== "text") return;
    const { line } = node.position.start;
    if (node.value.includes("mud")) throw Object.assign(new Error("this is no tea"), { line });
    if (node.value.includes("weak")) file.warn(`${file.path} is weak`, line);
    node.value = node.value.replaceAll("tea", "TEA");
  });
}

const atOnce = { plugins: [{ transform: shout }] };

/** The same plugin, answering later. It lists the files that it is run for in `runs`. */
function later(runs = []) {
  async function transform(tree, file) {
    runs.push(file.path);
    await new Promise((resolve) => setTimeout(resolve));
    shout(tree, file);
  }
  return { plugins: [{ transform }] };
}

const FILES = {
  "about.md": "# About tea\n\nWe like tea.",
  "posts/a.md": post("Green tea.\n\n<!-- more -->\n\nIt is weak.", { tags: ["x"] }),
  "posts/b.md": post("# Black tea\n\nSee [it](a.md#nowhere).", { title: undefined }),
  "posts/c.md": post("More tea.", { summary: "On *tea*, weak", tags: ["x"] }),
  "posts/d.md": post("Fine.\n\nThen mud."),
};

const many = (count, body) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`posts/${n}.md`, post(body)]));

/** Three of these are more than the cache of trees holds. */
const LONG = `Some tea.\n\n\`\`\`\n${"x".repeat(99).concat("\n").repeat(1000)}\`\`\``;

async function siteOf(blog) {
  const answers = await Promise.all(
    blog.paths().map(async (path) => {
      const response = await request(blog, path);
      return [path, response.status, await response.text()];
    }),
  );
  return { answers, problems: blog.check().map((problem) => JSON.stringify(problem)).sort() };
}

for (const content of ["snippet", "full"]) {
  Deno.test(`a blog is the same whether its plugin answers later or at once: ${content}`, async () => {
    const site = (markdown) => siteOf(blogOf(FILES, { markdown, feed: { content } }));
    assert.deepEqual(await site(later()), await site(atOnce));
  });
}

Deno.test("each address is right when it is the first to be asked for", async () => {
  for (const [path, status, text] of (await siteOf(blogOf(FILES, { markdown: atOnce }))).answers) {
    const response = await request(blogOf(FILES, { markdown: later() }), path);
    assert.deepEqual([path, response.status, await response.text()], [path, status, text]);
  }
});

Deno.test("a plugin's warnings and errors have the file and its true line", async () => {
  const blog = blogOf(FILES, { markdown: later() });
  await blog.prepare();
  assert.deepEqual(blog.check().filter(({ kind }) => kind !== "link"), [
    { kind: "warning", file: "posts/a.md", line: 10, message: "posts/a.md is weak" },
    { kind: "warning", file: "posts/c.md", line: undefined, message: "posts/c.md is weak" },
    { kind: "error", file: "posts/d.md", line: 7, message: "this is no tea" },
  ]);
});

Deno.test("a getter that cannot answer yet names prepare, and that is no failure", async () => {
  const runs = [];
  const blog = blogOf(many(1, "Hot tea."), { markdown: later(runs) });
  const [first] = blog.posts;
  for (const read of [() => first.tree, () => first.snippet, () => blog.check()]) {
    assert.throws(read, /posts\/0\.md .* await blog\.prepare\(post\)/);
  }
  assert.equal(renderHtml((await blog.prepare(first)).tree), "<p>Hot TEA.</p>");
  assert.deepEqual([first.description, blog.check(), runs], ["Hot TEA.", [], ["posts/0.md"]]);
});

Deno.test("a prepared post has its heading's title, and a bad one fails only in its tree", async () => {
  const blog = blogOf(FILES, { markdown: later() });
  const [d, c, b] = await Promise.all(blog.posts.map(blog.prepare));
  assert.deepEqual([b.title, c.older.title], ["Black TEA", "Black TEA"]);
  assert.equal(d.wordCount, 0);
  assert.throws(() => d.tree, /this is no tea/);
});

Deno.test("prepared posts keep their trees, though the cache does not", async () => {
  const blog = blogOf(many(5, LONG), { markdown: later() });
  const posts = await Promise.all(blog.posts.map(blog.prepare));
  for (const { tree } of posts) assert.match(renderHtml(tree), /^<p>Some TEA/);
});

Deno.test("a feed that is larger than the cache runs the plugin once for each post", async () => {
  const runs = [];
  const blog = blogOf(many(9, LONG), { markdown: later(runs), feed: { content: "full" } });
  for (const feed of await Promise.all([1, 2].map(() => pageOf(blog, blog.site.feeds.json)))) {
    assert.equal(JSON.parse(feed).items.filter((one) => /TEA/.test(one.content_html)).length, 9);
  }
  assert.equal(runs.length, 9);
});

Deno.test("a page runs the plugin only for the posts that it shows", async () => {
  const runs = [];
  await pageOf(blogOf(many(9, "tea"), { markdown: later(runs), pageSize: 2 }), "");
  assert.deepEqual(runs, ["posts/8.md", "posts/7.md"]);
});

Deno.test("a layout can read all other posts, even one that catches errors", async () => {
  let draws = 0;
  function Sidebar() {
    draws++;
    try {
      return blog.posts.map(({ snippet }) => h(Markdown, { tree: snippet.tree }));
    } catch {
      return "nothing";
    }
  }
  const blog = blogOf(many(200, "Hot tea."), { markdown: later(), layouts: { post: Sidebar } });
  assert.equal((await pageOf(blog, "posts/0.html")).match(/<p>Hot TEA/g).length, 200);
  assert.ok(draws < 30, `${draws} draws`);
});

Deno.test("a build from a store gives the same files and warnings, and reads no body", async () => {
  const entries = new Map();
  const store = {
    digest: (...parts) => parts.join(),
    obtainPage: (key, make) => new TextEncoder().encode(store.obtain(key, make)),
    hold() {},
    obtain(key, make) {
      if (!entries.has(key)) entries.set(key, JSON.stringify(make()));
      return JSON.parse(entries.get(key));
    },
  };
  const files = Object.entries(FILES).slice(0, -1).map(([path, content]) => ({ path, content }));
  const build = (markdown, store) =>
    inFolder({}, async (folder) => {
      const { blog } = assembleBlog({ url: SITE_URL, files, markdown }, { store });
      const { problems } = await writeSite(blog, folder);
      return [JSON.stringify(problems), filesIn(folder)];
    });
  const [wanted, runs] = [await build(atOnce), []];
  assert.deepEqual(await build(later(), store), wanted);
  assert.deepEqual(await build(later(runs), store), wanted);
  assert.deepEqual(runs.sort(), ["about.md", "posts/b.md"], "only the headings are read");
});
