import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support/folder.ts";
import { deno, ROOT } from "../support/process.ts";

Deno.test("the main entry loads in a dynamic import, with no lock file", async () => {
  using app = folderWith({
    "main.js": "console.log((await import(Deno.args[0])).renderHtml('a'))",
  });
  const args = ["run", "-Aq", "--no-lock", "--config", "deno.json", join(app.path, "main.js")];
  const { out, err } = await deno([...args, pathToFileURL(join(ROOT, "mod.ts")).href]);
  assert.equal(out, "<p>a</p>\n", err);
});
