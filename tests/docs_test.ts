/**
 * Holds the manual to the code. Each `ts` or `tsx` block is type-checked, unless it is marked
 * `ignore`. One that is marked `run` must also print the `text` block that follows it.
 */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defaultComponents, parse, walk } from "../mod.ts";
import { inFolder } from "./support/blog.ts";
import { deno, ROOT, typecase } from "./support/process.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"));
const CONFIG = ["-q", "--config", join(ROOT, "deno.json"), "--lock", join(ROOT, "tests/deno.lock")];

const examples = PAGES.flatMap((page) => {
  const found = [];
  walk(parse(readFileSync(join(ROOT, page), "utf8")), (node, parent) => {
    if (node.type !== "code" || !/^tsx?$/.test(node.lang) || node.meta === "ignore") return;
    found.push({
      name: `${page.replace(/\W/g, "_")}_${node.position.start.line}.${node.lang}`,
      code: `${node.value}\nexport {};\n`,
      runs: node.meta === "run",
      prints: parent.children[parent.children.indexOf(node) + 1]?.value,
    });
  });
  return found;
});

Deno.test("the manual's examples type-check", () =>
  inFolder(Object.fromEntries(examples.map(({ name, code }) => [name, code])), async (folder) => {
    assert.ok(examples.length > 0);
    const { code, err } = await deno([
      "check",
      ...CONFIG,
      ...examples.map(({ name }) => join(folder, name)),
    ]);
    assert.equal(code, 0, err);
  }));

for (const { name, code, prints } of examples.filter(({ runs }) => runs)) {
  Deno.test(`the example ${name} prints what the manual says`, () =>
    inFolder({ [name]: code }, async (folder) => {
      const { out, err } = await deno(["run", ...CONFIG, join(folder, name)]);
      assert.equal(out.trimEnd(), prints, err);
    }));
}

Deno.test("the manual's table has a row for each node type", () => {
  const page = readFileSync(join(ROOT, "docs/overriding.md"), "utf8");
  const listed = [...page.matchAll(/^\| `(\w+)` /gm)].map(([, type]) => type);
  assert.deepEqual(listed.sort(), Object.keys(defaultComponents).sort());
});

Deno.test("the manual builds as a site, with no broken link or anchor", () =>
  inFolder({}, async (out) => {
    const { code, err } = await typecase(["build", "docs", "--out", out, "--strict", "--no-cache"]);
    assert.equal(code, 0, err);
    assert.ok(readdirSync(out).includes("architecture.html"));
  }));

Deno.test("the README links to each page of the manual", () => {
  const linked = new Set(["README.md"]);
  walk(parse(readFileSync(join(ROOT, "README.md"), "utf8")), (node) => {
    if (node.type === "link" && node.url.endsWith(".md")) linked.add(node.url);
  });
  assert.deepEqual([...linked].sort(), PAGES.toSorted());
});
