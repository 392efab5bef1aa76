/** With the heap capped at 512 MB, a document is drawn or refused, and the process lives. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { dataTable, post, times } from "../support/big_documents.ts";
import { dated, folderWith } from "../support/folder.ts";
import { deno, TYPECASE } from "../support/process.ts";

const CAP = "--v8-flags=--max-old-space-size=512";

async function draw(way, text) {
  using site = folderWith({ "posts/a.md": dated(text), "a.md": text });
  const args = way === "build"
    ? [...TYPECASE.slice(1), "build", site.path, "--url", "https://example.org/"]
    : ["-A", "tests/memory/draw.ts", way, join(site.path, "a.md")];
  const { code, out, err } = await deno(["run", CAP, ...args], { env: site.env });
  assert.equal(code, 0, err);
  return way === "build" ? site.read("dist/posts/a.html") : out;
}

const countOf = (part, html) => html.split(part).length - 1;

for (const way of ["renderHtml", "Markdown", "build"]) {
  Deno.test(`${way} draws a table of 20,000 rows and 8 columns`, async () => {
    assert.equal(countOf("<td", await draw(way, dataTable(20_000))), 160_000);
  });

  Deno.test(`${way} draws 1.9 MB of prose, lists and code`, async () => {
    assert.equal(countOf('class="token keyword"', await draw(way, times(5800, post))), 5800);
  });
}

const quotedTable = (rows) => dataTable(rows).replace(/^/gm, "> ");

/** Each is near the most that is accepted of its kind. */
const DRAWN = {
  "a table at the limit": [dataTable(29_000), "<tr", 29_001],
  "a table below a long fence": [
    `~~~\n${"a\n\n".repeat(90_000)}~~~\n${dataTable(9000)}`,
    "<tr",
    9001,
  ],
  "a table in a quote, which cannot be cut": [quotedTable(6000), "<tr", 6001],
  "raw tags": ["<p>a".repeat(330_000), "<p>a", 330_000],
  "code with too many tokens to colour": [
    `~~~js\n${"a+1;".repeat(200)}\n~~~\n`.repeat(2400),
    "<pre",
    2400,
  ],
};
for (const [name, [text, part, count]] of Object.entries(DRAWN)) {
  Deno.test(`it draws ${name}`, async () => {
    assert.equal(countOf(part, await draw("Markdown", text)), count);
  });
}

const REFUSED = {
  "a table of 2 MB": dataTable(54_000),
  "a long table in a quote": quotedTable(20_000),
  "a fence of a million lines": "~~~\n" + "a\n".repeat(1e6),
  "a paragraph of a million words": "a ".repeat(1e6),
  "more raw tags": "<p>a".repeat(490_000),
};
for (const [name, text] of Object.entries(REFUSED)) {
  Deno.test(`it refuses ${name}`, async () => {
    assert.equal(await draw("renderHtml", text), "refused: nodes\n");
  });
}
