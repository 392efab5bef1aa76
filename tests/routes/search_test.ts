import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { h } from "preact";
import { mainFile } from "../../cli/deploy/entry_point.ts";
import { peersOf } from "../../cli/deploy/peers.ts";
import { asWords, SEAM } from "../../routes/search/characters.ts";
import { search } from "../../routes/search/mod.ts";
import { blogOf, inFolder, pageOf, post, request, SITE_URL } from "../support/blog.ts";
import { deno, ROOT } from "../support/process.ts";

const FILES = {
  "posts/a.md": post("Green *tea*.", { title: "A", tags: ["Drink"] }),
  "posts/empty.md": post("", { title: "Empty" }),
  "posts/draft.md": post("Secret", { draft: true }),
  "posts/unlisted.md": post("Secret", { unlisted: true }),
  "about.md": "# About\n\nMe.",
  "404.md": "Lost.",
};

const bytesOf = async (blog, path) => Buffer.from(await (await request(blog, path)).arrayBuffer());

Deno.test("each character of a script without spaces becomes a word, and the text can be had back", () => {
  const text = "用Java写。 コーヒー ที่นี่ 한국어";
  assert.equal(asWords(text).replaceAll(`${SEAM} `, "|"), "用|Java|写|。 コ|ー|ヒ|ー ที่|นี่ 한국어");
  assert.equal(asWords(" a\n\u200bb\u00a0c\u00add "), "a b cd");
});

Deno.test("the index holds the words of public posts and pages, and nothing else", async () => {
  const blog = blogOf(FILES, { drafts: true, routes: [search()] });
  const paths = (await blog.folderPaths()).filter((path) => path.endsWith(".pf_fragment"));
  const found = [];
  for (const path of paths) {
    const json = gunzipSync(await bytesOf(blog, path)).toString().replace(/^\w+/, "");
    found.push(...[JSON.parse(json)].flat().map(({ url, content }) => [url, content]));
  }
  assert.deepEqual(found.sort(), [
    ["/blog/about.html", "Me."],
    ["/blog/posts/a.html", "Green tea."],
    ["/blog/posts/empty.html", "Empty"],
  ]);
});

Deno.test("blogs that are indexed at the same time all finish, an empty one too", async () => {
  const blogs = [{}, FILES].map((files) => blogOf(files, { routes: [search()] }));
  for (const paths of await Promise.all(blogs.map((blog) => blog.folderPaths()))) {
    assert.ok(paths.includes("pagefind/pagefind.js"));
  }
});

Deno.test("an index that the site brings is served in place of a new one", async () => {
  const blog = blogOf({ ...FILES, "static/pagefind/pagefind.js": "mine" }, { routes: [search()] });
  assert.equal(await pageOf(blog, "pagefind/pagefind.js"), "mine");
  assert.deepEqual(await blog.folderPaths(), []);
  assert.match(await pageOf(blog, "search.html"), /typecase-search\.js/);
});

Deno.test("the page takes the site's words and layout, and only it has a script", async () => {
  const blog = blogOf(FILES, {
    routes: [search()],
    labels: { search: "Suche", noResults: '"Nichts"' },
    layouts: { search: ({ children }) => h("section", { id: "mine" }, children) },
  });
  const page = await pageOf(blog, "search.html");
  assert.match(page, /<title>Suche.*<section id="mine">.*data-none="&quot;Nichts&quot;"/s);
  assert.match(page, /<noscript>.*href="\/blog\/archive\.html".*<\/noscript>/);
  const home = await pageOf(blog, "");
  assert.match(home, /<a href="\/blog\/search\.html">Suche<\/a>/);
  assert.doesNotMatch(home, /typecase-search/);
});

Deno.test("search: true builds the bytes that a server gives, from the cache too", () =>
  inFolder({
    ...FILES,
    "typecase.config.js": `export default { url: "${SITE_URL}", title: "Notes", search: true };`,
  }, async (site) => {
    const blog = blogOf(FILES, { routes: [search()] });
    const paths = ["search.html", "typecase-search.js", ...await blog.folderPaths()];
    for (const run of ["cold", "cached"]) {
      const { code, err } = await deno(
        ["run", "-Aq", "--lock=tests/deno.lock", join(ROOT, "cli/main.ts"), "build", site],
      );
      assert.equal(code, 0, err);
      for (const path of paths) {
        const built = readFileSync(join(site, "dist", path));
        assert.deepEqual(built, await bytesOf(blog, path), `${path}, ${run}`);
      }
    }
  }));

Deno.test("without Pagefind the pages are served, and the index's error says what to install", async () => {
  const input = `
    import { createBlog } from "@typecase/typecase";
    import { search } from "@typecase/typecase/search";
    const blog = createBlog({ url: "https://example.org/", files: [], routes: [search()] });
    for (const path of ["search.html", "pagefind/pagefind.js"]) {
      console.log((await blog.fetch(new Request("https://example.org/" + path))).status);
    }`;
  // The root's lock file does not name it, and may not change.
  const { out, err } = await deno(["run", "-Aq", "--frozen", "-"], { input });
  assert.equal(out, "200\n500\n");
  assert.match(
    err,
    /pagefind\/: search needs the optional package pagefind: .*npm install pagefind/,
  );
});

Deno.test("a deployed site's entry point names the optional packages that its config uses", async () => {
  for (
    const [config, names] of [
      ["search: true", ["pagefind"]],
      ['routes: [search()], "photos": { widths: [400] }', ["pagefind", "sharp"]],
      ['search: false, title: "My research: photos",\n// photos: true\n', []],
    ]
  ) {
    const files = { "typecase.config.js": `export default { ${config} };` };
    const main = mainFile(await inFolder(files, peersOf));
    assert.deepEqual(main.match(/(?<=import\("npm:)\w+/g) ?? [], names);
  }
});
