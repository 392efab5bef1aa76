import assert from "node:assert/strict";
import { join } from "node:path";
import { addNativeParser } from "../../cli/native_package.ts";
import manifest from "../../package.json" with { type: "json" };
import { folderWith } from "../support/folder.ts";
import { deno, ROOT } from "../support/process.ts";

Deno.test("init makes a site whose own task builds it with no problems", async () => {
  using folder = folderWith();
  assert.equal((await folder.run("init", "my site")).code, 0);
  const { code, err } = await deno(
    ["task", "build", "--strict", "--url", "https://example.org/"],
    { cwd: join(folder.path, "my site"), env: folder.env },
  );
  assert.equal(code, 0, err);
  assert.match(folder.read("my site/dist/index.html"), /Hello, world/);
  assert.match(JSON.parse(folder.read("my site/deno.json")).links[0], /^\.\.\//);
});

Deno.test("init overwrites nothing, and adds no samples to a folder with posts", async () => {
  using site = folderWith({ ".gitignore": "mine", "deno.json": "{}", "posts/a.md": "A" });
  assert.equal((await site.run("init")).code, 0);
  assert.deepEqual([site.read(".gitignore"), site.read("deno.json")], ["mine", "{}"]);
  assert.ok(site.has("typecase.config.tsx") && !site.has("posts/hello.md"));
  const again = await site.run("init");
  assert.equal(again.code, 1);
  assert.match(again.err, /already a site/);
});

Deno.test("in a Deno project of the user's own, init names a command that works there", async () => {
  using site = folderWith({ "deno.json": "{}" });
  const { out } = await site.run("init");
  assert.ok(out.includes(`"deno run -A ${join(ROOT, "cli/main.ts")} serve"`), out);
});

for (
  const [file, text, hint] of [
    ["_posts/2020-01-01-a.md", "A"],
    ["content/post/a/index.md", "A", "content/post"],
    ["notes/a.md", "---\ndate: 2020-01-01\n---\nA", "notes"],
  ]
) {
  Deno.test(`init adds no samples beside ${file}`, async () => {
    using site = folderWith({ [file]: text });
    const { out } = await site.run("init");
    assert.deepEqual([site.has("posts"), site.has("about.md")], [false, false]);
    assert.equal(/postsFolder: "(.*)"/.exec(out)?.[1], hint);
  });
}

Deno.test("a site made with npm gains the native parser, unless it names a version", () => {
  const own = '{ "devDependencies": { "satteri": "0.11.8" } }';
  using folder = folderWith({ "a.json": '{\n\t"name": "a"\n}\n', "b.json": own });
  for (const name of ["a.json", "b.json"]) addNativeParser(join(folder.path, name));
  const optionalDependencies = { satteri: manifest.peerDependencies.satteri };
  const wanted = JSON.stringify({ name: "a", optionalDependencies }, null, "\t");
  assert.deepEqual([folder.read("a.json"), folder.read("b.json")], [`${wanted}\n`, own]);
});
