import assert from "node:assert/strict";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { watch } from "../../cli/preview/watch.ts";
import { folderWith } from "../support/folder.ts";

Deno.test("the watcher names each file that is edited, added, replaced or removed", async () => {
  using site = folderWith({ "posts/a.md": "a", "static/b.png": "b", "static/old/c.png": "c" });
  const changes = watch(site.path)[Symbol.asyncIterator]();
  const next = async () => (await changes.next()).value.sort();

  site.write("posts/a.md", "longer");
  site.write("posts/.a.md.swp", "ignored");
  assert.deepEqual(await next(), ["posts/a.md"]);
  site.write("static/b.png", "longer");
  assert.deepEqual(await next(), ["static/b.png"]);
  renameSync(join(site.path, "static/old"), join(site.path, "static/new"));
  assert.deepEqual(await next(), ["static/new/c.png", "static/old/c.png"]);
  site.write("out/.typecase-files.json", "{}");
  site.write("out/index.html", "ignored");
  site.remove("posts");
  assert.deepEqual(await next(), ["posts/a.md"]);
});
