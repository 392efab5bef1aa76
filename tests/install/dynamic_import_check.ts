/**
 * With no lock file, Deno 2.9 resolves a dynamic import's packages one by one, and then looks for
 * Preact in a folder that it never makes. It starts afresh if some package has to step back a
 * version. That is why micromark-util-normalize-identifier is pinned to 2.0.0, whose code is 2.0.1's.
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support/folder.ts";
import { deno, ROOT } from "../support/process.ts";

const entry = JSON.stringify(pathToFileURL(join(ROOT, "mod.ts")).href);

for (const [kind, specifier] of [["literal", entry], ["computed", `String(${entry})`]]) {
  Deno.test(`the main entry loads in a ${kind} dynamic import, with no lock file`, async () => {
    using app = folderWith({
      "main.js": `console.log((await import(${specifier})).renderHtml("a"))`,
    });
    const args = ["run", "-Aq", "--no-lock", "--config", "deno.json", join(app.path, "main.js")];
    const { out, err } = await deno(args);
    assert.equal(out, "<p>a</p>\n", err);
  });
}
