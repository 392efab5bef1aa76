import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/folder.ts";

const DRAFT = '%%%\ntitle = "Tea"\n%%%\n\n{{parts/a.md}}\n';
const FILES = { "doc/draft.md": DRAFT, "doc/parts/a.md": "A> Hosts **MUST** wait.\n" };

Deno.test("an .xml file gets RFC XML, with includes from the document's folder", async () => {
  using folder = folderWith(FILES);
  const { err } = await folder.run("convert", "doc/draft.md", "--out", "a.xml");
  assert.match(err, /^doc\/draft\.md: a status is required.*\ndoc\/draft\.md: an author.*\n$/);
  assert.match(folder.read("a.xml"), /<title>Tea<\/title>.*<aside><t>Hosts <bcp14>MUST/s);
});

Deno.test("rfcxml2 is version 2, and reads Mmark too", async () => {
  using folder = folderWith(FILES);
  const { out } = await folder.run("convert", "doc/draft.md", "--to", "rfcxml2");
  assert.match(out, /<title>Tea<\/title>.*<list style="empty">\s*<t>Hosts MUST wait/s);
});

Deno.test("an attribute that reaches the XML is not reported as removed", async () => {
  using folder = folderWith({ "a.md": '{empty="true"}\n- a\n' });
  const { out, err } = await folder.run("convert", "a.md", "--to", "rfcxml", "--fragment");
  assert.match(out, /<ul [^>]*empty="true"/);
  assert.equal(err, "");
});

Deno.test("--mmark is for the other formats too", async () => {
  using folder = folderWith(FILES);
  const run = async (...flags) =>
    (await folder.run("convert", "doc/draft.md", "--mmark", ...flags)).out;
  assert.match(await run(), />Tea<\/h1>.*<aside/s);
  assert.match(await run("--to", "text"), /^Tea\n.*Hosts .*MUST.* wait/s);
  assert.equal(JSON.parse(await run("--part", "metadata")).title, "Tea");
});

Deno.test("a first line that looks like a field is text", async () => {
  using folder = folderWith({ "a.md": "Title: Tea\n\nHot.\n" });
  const { out } = await folder.run("convert", "a.md", "--to", "rfcxml", "--fragment");
  assert.equal(out, "<t>Title: Tea</t>\n<t>Hot.</t>\n");
});

Deno.test("no include leads out of the document's folder", async () => {
  using folder = folderWith({ ...FILES, "outside.md": "Hidden" });
  const outside = join(folder.path, "outside.md");
  symlinkSync(outside, join(folder.path, "doc/link.md"));
  for (const path of ["../outside.md", outside, "link.md"]) {
    folder.write("doc/a.md", `{{${path}}}\n`);
    const { code, out, err } = await folder.run("convert", "doc/a.md", "--mmark");
    assert.deepEqual({ code, out }, { code: 1, out: "" });
    assert.match(err, /doc\/a\.md.*(outside|link)\.md/);
  }
});

Deno.test("Mmark is not formatted as Markdown", async () => {
  using folder = folderWith(FILES);
  const { err } = await folder.run("convert", "doc/draft.md", "--mmark", "--write");
  assert.match(err, /would lose Mmark's syntax/);
  assert.equal(folder.read("doc/draft.md"), DRAFT);
});
