import assert from "node:assert/strict";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../support/blog.ts";
import { dated, folderWith } from "../../support/folder.ts";
import { deno, ROOT, typecase } from "../../support/process.ts";

const POSTS = {
  "posts/a.md": dated("# Tea\n\n[b](b.md#leaf) [c](c.md) <b style=x>hot</b>\n\n```js\n1\n```"),
  "posts/b.md": dated(
    "## Leaf\n\n'Green'[^n]\n\n[^n]: 茶",
    "title: B\ndate: 2020-01-03\ntags: [x]",
  ),
};

const siteCache = ({ cache }) => join(cache, readdirSync(cache)[0]);
const entries = (site) => readdirSync(siteCache(site)).map((key) => join(siteCache(site), key));
const stamps = (site) => entries(site).map((file) => `${file} ${statSync(file).mtimeMs}`);
/** The file that holds the pages. */
const packOf = (site) => entries(site).find((file) => readFileSync(file).includes("<title>"));
const titlesIn = (text) => [...text.matchAll(/<title>(\w+)/g)].map(([, title]) => title);

async function assertAsUncached(site, ...flags) {
  const [cached, plain] = await Promise.all([
    site.run("build", ...flags),
    site.run("build", "--no-cache", "--out", "_plain", ...flags),
  ]);
  assert.deepEqual([cached.code, cached.err], [0, plain.err]);
  assert.deepEqual(filesIn(join(site.path, "dist")), filesIn(join(site.path, "_plain")));
}

Deno.test("a cached build equals an uncached one, whatever changed in between", async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  await assertAsUncached(site);
  for (
    const [file, text] of [
      ["posts/b.md", dated("No leaf", "title: B\ndate: 2020-01-03\ntags: [x]")],
      ["posts/b.md", dated("No leaf", "title: Renamed\ndate: 2020-01-03\ntags: [x]")],
      ["posts/c.md", dated("A link's target", "title: C\ndate: 2019-01-01")],
      ["typecase.config.js", 'export default { markdown: { preset: "commonmark" } };'],
    ]
  ) {
    site.write(file, text);
    await assertAsUncached(site);
  }
  await assertAsUncached(site, "--url", "https://example.org/other/");
});

const manyPosts = () =>
  Object.fromEntries(Array.from({ length: 12 }, (_, n) => [
    `posts/${n}.md`,
    dated(`Text of ${n}.`, `title: Post${n}\ndate: 2020-01-${10 + n}`),
  ]));

Deno.test("an edit replaces that post's excerpt, page and list in the cache, and nothing else", async () => {
  using site = folderWith({
    ...manyPosts(),
    "typecase.config.js": "export default { title: 'S', feed: { size: 3 } }",
  });
  await site.run("build");
  // This one draws no list, and must keep the excerpts all the same.
  await site.run("build");
  const { size } = statSync(packOf(site));
  site.write("posts/5.md", `${manyPosts()["posts/5.md"]}\nMore.`);
  await assertAsUncached(site);
  const added = readFileSync(packOf(site)).toString("utf8", size);
  assert.deepEqual(titlesIn(added), ["Post5", "S"]);
  assert.equal(added.match(/"snippet":/g).length, 1);
});

Deno.test("a removed output folder is filled from the cache", async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  const { mtimeMs } = statSync(packOf(site));
  rmSync(join(site.path, "dist"), { recursive: true });
  await assertAsUncached(site);
  assert.equal(statSync(packOf(site)).mtimeMs, mtimeMs);
});

Deno.test("a build that fails leaves its pages to the next", async () => {
  using site = folderWith(POSTS);
  assert.equal((await site.run("build", "--strict")).code, 1);
  const { mtimeMs } = statSync(packOf(site));
  await assertAsUncached(site);
  assert.equal(statSync(packOf(site)).mtimeMs, mtimeMs);
});

Deno.test("a page that the site's own code shapes is drawn afresh", async () => {
  using site = folderWith({
    ...POSTS,
    "typecase.config.js": 'export default { formatDate: () => Deno.readTextFileSync("day") };',
  });
  for (const day of ["Monday", "Tuesday"]) {
    site.write("day", day);
    await site.run("build");
    assert.match(site.read("dist/posts/a.html"), new RegExp(day));
  }
});

Deno.test("a damaged cache is made again without a word", async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  for (const file of entries(site)) {
    for (const damage of [(text) => text.replaceAll("e", "a"), (text) => text.slice(9), () => ""]) {
      writeFileSync(file, damage(readFileSync(file, "latin1")), "latin1");
      rmSync(join(site.path, "dist"), { recursive: true });
      await assertAsUncached(site);
    }
  }
  assert.ok(titlesIn(readFileSync(packOf(site), "utf8")).includes("B"));
});

Deno.test("a file in the output that was edited, replaced or removed is written again", async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  const page = site.read("dist/posts/a.html");
  site.write("dist/posts/a.html", page.replace("Tea", "Tee"));
  renameSync(join(site.path, "dist/index.html"), join(site.path, "dist/posts/b.html"));
  await assertAsUncached(site);
});

Deno.test("so is one that another build has written in between", async () => {
  using site = folderWith(POSTS);
  await site.run("build", "--url", "https://example.org/a/");
  await site.run("build", "--url", "https://example.org/b/", "--no-cache");
  await assertAsUncached(site, "--url", "https://example.org/a/");
});

Deno.test("a folder of unchanged pages that has become a link still stops the build", async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  renameSync(join(site.path, "dist/posts"), join(site.path, "_moved"));
  symlinkSync(join(site.path, "_moved"), join(site.path, "dist/posts"), "junction");
  const { code, err } = await site.run("build");
  assert.equal(code, 1);
  assert.match(err, /posts: the output folder has a link/);
});

Deno.test("a page whose file is as it was left is not even read, but stays in the cache", async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  const damaged = readFileSync(packOf(site), "utf8").replace("<title>B", "<title>X");
  writeFileSync(packOf(site), damaged);
  await assertAsUncached(site);
  assert.equal(readFileSync(packOf(site), "utf8"), damaged);
});

Deno.test("a change to Typecase's own code makes the cache stale", async () => {
  using site = folderWith(POSTS);
  using copy = folderWith();
  for (const name of ["cli", "routes", "components", "lib", "deno.json", "deno.lock"]) {
    cpSync(join(ROOT, name), join(copy.path, name), { recursive: true });
  }
  const build = () =>
    deno(["run", "-Aq", "cli/main.ts", "build", site.path], { cwd: copy.path, env: site.env });
  await build();
  copy.write("routes/page.ts", copy.read("routes/page.ts").replace("DOCTYPE", "doctype"));
  await build();
  assert.match(site.read("dist/posts/a.html"), /^<!doctype/);
});

Deno.test("no cache is kept with --no-cache, in the output, or where it cannot be", async () => {
  using site = folderWith({ ...POSTS, file: "" });
  assert.equal((await site.run("build", "--no-cache")).code, 0);
  assert.ok(!existsSync(site.cache));
  for (const folder of ["dist/cache", "file/cache"]) {
    const env = { TYPECASE_CACHE_DIR: folder };
    const { code, err } = await typecase(["build"], { cwd: site.path, env });
    assert.equal(code, 0, err);
    assert.ok(!site.has(folder));
  }
});

Deno.test("a cache that others can write to is left alone", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using site = folderWith(POSTS);
  await site.run("build");
  assert.equal(statSync(siteCache(site)).mode & 0o777, 0o700);
  chmodSync(siteCache(site), 0o777);
  const before = stamps(site);
  site.write("posts/a.md", dated("New"));
  await assertAsUncached(site);
  assert.deepEqual(stamps(site), before);
});

Deno.test("only the last 16 sites keep a cache, and other folders stay", async () => {
  using site = folderWith(POSTS);
  const old = Array.from({ length: 20 }, (_, n) => `.site-${String(n).padStart(64, "0")}`);
  for (const name of [...old, "mine"]) Deno.mkdirSync(join(site.cache, name), { recursive: true });
  await site.run("build");
  const left = readdirSync(site.cache);
  assert.equal(left.filter((name) => old.includes(name)).length, 15);
  assert.equal(left.length, 17);
});
