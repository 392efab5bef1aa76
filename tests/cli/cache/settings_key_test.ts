import assert from "node:assert/strict";
import { join } from "node:path";
import { settingsKey } from "../../../cli/cache/settings_key.ts";
import { denoProject, nodeProject } from "../../../cli/starter.ts";
import { folderWith } from "../../support/folder.ts";

function keyWith(code) {
  using site = folderWith({ config: code });
  return settingsKey([{ title: "Tea" }], join(site.path, "config"));
}

Deno.test("the configs that init writes have a key", () => {
  assert.match(keyWith(denoProject("/typecase")["typecase.config.tsx"]), /Tea/);
  assert.match(keyWith(nodeProject()["typecase.config.js"]), /Tea/);
});

Deno.test("a config that loads code has none", () => {
  for (const code of ['import "./a.js";', 'await import("./a.js");', 'export * from "./a.js";']) {
    assert.equal(keyWith(code), undefined, code);
  }
});

Deno.test("settings that hold a function or an instance have none", () => {
  assert.equal(settingsKey([{ markdown: { plugins: [{ transform() {} }] } }]), undefined);
  assert.equal(settingsKey([{ highlight: new (class Colours {})() }]), undefined);
});

Deno.test("settings that JSON would confuse have different keys", () => {
  assert.notEqual(settingsKey([{ pageSize: Infinity }]), settingsKey([{ pageSize: null }]));
});
