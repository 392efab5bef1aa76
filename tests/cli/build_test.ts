import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { dated, folderWith } from "../support/folder.ts";

const URL_FLAG = "--url=https://example.org/blog/";

Deno.test("build needs no config, and says what a missing URL costs", async () => {
  using folder = folderWith({ "site/posts/a.md": dated("Hi") });
  const { code, out, err } = await folder.run("build", "site");
  assert.equal(code, 0, err);
  assert.match(out, /^Wrote \d+ files \(1 post\) to site.dist in [\d.]+ s\n$/);
  assert.match(err, /feeds and canonical links[^]*--url/);
  assert.match(folder.read("site/dist/posts/a.html"), /Hi/);
});

Deno.test("build removes its own stale output, and nothing else", async () => {
  using site = folderWith({ "posts/a.md": dated("A"), "dist/old.png": "mine" });
  await site.run("build");
  assert.ok(site.has("dist/posts/a.html"));
  assert.ok(!site.has("dist/dist"));
  site.remove("posts/a.md");
  assert.equal((await site.run("build", URL_FLAG)).err, "");
  assert.ok(!site.has("dist/posts/a.html"));
  assert.equal(site.read("dist/old.png"), "mine");
});

Deno.test("broken links and removed markup are reported, and fail only --strict", async () => {
  using site = folderWith({ "posts/a.md": dated("[x](gone.md)\n\n<script>1</script>") });
  const strict = await site.run("build", "--strict", URL_FLAG);
  assert.equal(strict.code, 1);
  assert.match(strict.err, /nothing was written, since --strict/);
  assert.ok(!site.has("dist"));
  const { code, err } = await site.run("build", URL_FLAG);
  assert.equal(code, 0);
  assert.match(err, /^posts\/a\.md:4: .*gone\.md/m);
  assert.match(err, /^posts\/a\.md:6: .*script.*trust/m);
});

Deno.test("a bad post fails the build, and is reported once, with no control codes", async () => {
  using site = folderWith({ "posts/a.md": dated("A", 'date: "soon\\e[2J"') });
  const { code, err } = await site.run("build");
  assert.equal(code, 1);
  assert.equal(err.match(/^posts\/a\.md:2: cannot read the date/gm).length, 1);
  assert.ok(!err.includes("\x1b"));
  assert.ok(!site.has("dist"));
});

Deno.test("drafts and future posts each have their flag", async () => {
  using site = folderWith({
    "posts/draft.md": dated("A", "date: 2020-01-01\ndraft: true"),
    "posts/future.md": dated("B", "date: 2999-01-01"),
  });
  const built = async (...flags) => {
    await site.run("build", ...flags);
    return ["draft", "future"].filter((name) => site.has(`dist/posts/${name}.html`));
  };
  assert.deepEqual(await built(), []);
  assert.deepEqual(await built("--drafts"), ["draft"]);
  assert.deepEqual(await built("--future"), ["future"]);
});

Deno.test("an output folder that would mix with the sources is refused", async () => {
  using folder = folderWith({ "site/posts/a.md": dated("A"), "site/docs/b.md": "B", file: "" });
  symlinkSync(join(folder.path, "site/posts"), join(folder.path, "link"), "junction");
  for (
    const [out, reason] of [
      ["site", "is the site itself"],
      [".", "contains the site"],
      ["site/static/new", "lies in static/"],
      ["link/new", "lies in posts/"],
      ["site/docs", "holds docs/b.md"],
      ["file", "is a file"],
    ]
  ) {
    const { code, err } = await folder.run("build", "site", "--out", out);
    assert.equal(code, 2, out);
    assert.ok(err.includes(`${out} ${reason}`), err);
    assert.ok(!folder.has(`${out}/index.html`));
  }
});

Deno.test("a site that is not there is bad input", async () => {
  using folder = folderWith();
  const { code, err } = await folder.run("build", "nowhere");
  assert.equal(code, 1);
  assert.match(err, /nowhere: no such folder/);
});

Deno.test("a broken cover is reported, and passes --strict", async () => {
  using site = folderWith({ "posts/a.md": "---\ndate: 2020-01-02\ncover: x.jpg\n---\nText" });
  const { code, err } = await site.run("build", "--strict", "--url", "https://example.org/");
  assert.equal(code, 0, err);
  assert.match(err, /posts\/a\.md: broken image "x\.jpg"/);
});
