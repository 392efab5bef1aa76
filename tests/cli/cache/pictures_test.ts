import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { dated, folderWith } from "../../support/folder.ts";
import { imagesOn, pictureOf } from "../../support/pictures.ts";
import { deno, ROOT, TYPECASE } from "../../support/process.ts";

/** sharp is in the tests' lock file, and must not get into the users'. */
async function build({ path, env }, ...flags) {
  const command = TYPECASE.toSpliced(1, 0, `--lock=${join(ROOT, "tests/deno.lock")}`);
  const { code, err } = await deno([...command, "build", ...flags], { cwd: path, env });
  assert.equal(code, 0, err);
}

const entries = ({ cache }) =>
  readdirSync(cache, { recursive: true }).map((name) => [name, statSync(join(cache, name))])
    .filter(([, stats]) => stats.isFile()).map(([name, { mtimeMs }]) => `${name} ${mtimeMs}`);

Deno.test("a cached page follows the size of its pictures", async () => {
  using site = folderWith({ "posts/p.md": dated("![](a.jpg)", "date: 2020-01-02\ncover: b.jpg") });
  const sizes = { "a.jpg": 40, "b.jpg": 50 };
  for (const change of [{}, { "a.jpg": 41 }, { "b.jpg": 51 }]) {
    for (const [name, width] of Object.entries(Object.assign(sizes, change))) {
      site.write(`posts/${name}`, await pictureOf(width, 30));
    }
    await build(site);
    for (const page of ["dist/posts/p.html", "dist/index.html"]) {
      const shown = imagesOn(site.read(page)).map(({ src, width }) => [src.slice(7), +width]);
      assert.deepEqual(Object.fromEntries(shown), sizes);
    }
  }
});

Deno.test("copies are kept though the config holds code, until their photo changes", async () => {
  using site = folderWith({
    "typecase.config.js": "export default { photos: { widths: [20] }, formatDate: (d) => d };",
    "posts/p.md": dated("![](a.jpg) ![](b.jpg)"),
    "posts/a.jpg": await pictureOf(40, 30),
    "posts/b.jpg": await pictureOf(40, 20),
  });
  await build(site, "--no-cache");
  assert.throws(() => entries(site), /ENOENT/);
  await build(site);
  const [before, copy] = [entries(site), site.read("dist/posts/a.jpg.20w.webp")];
  site.write("posts/a.jpg", await pictureOf(40, 40));
  await build(site);
  const after = entries(site);
  assert.deepEqual([after.length, after.filter((it) => before.includes(it)).length], [2, 1]);
  assert.notEqual(site.read("dist/posts/a.jpg.20w.webp"), copy);
});
