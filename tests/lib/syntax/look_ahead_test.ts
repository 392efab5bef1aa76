import assert from "node:assert/strict";
import { mmark } from "../../../components/mmark/mod.ts";
import { find } from "../../../lib/tree/walk.ts";
import { parse } from "../../../mod.ts";

const formulaIn = (text) =>
  find(parse(text, { extensions: { math: true }, plugins: [mmark()] }), (n) => n.type === "math");

Deno.test("a block in a table's cell looks ahead in the cell, not in the document", () => {
  const table = "|------|\n| head |\n|------|\n| $$   |\n| x    |\n| $$   |\n|------|";
  assert.equal(formulaIn(table).value, "x");
});

Deno.test("a block finds its end after a doubled byte-order mark", () => {
  assert.equal(formulaIn("\uFEFF\uFEFF$$\nx\n$$").value, "x");
});
