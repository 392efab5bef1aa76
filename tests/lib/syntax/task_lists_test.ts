import assert from "node:assert/strict";
import { parse, renderHtml } from "../../../mod.ts";
import { assertHtml } from "../../support/html.ts";

Deno.test("a box in the paragraph after an empty item is text", () => {
  assertHtml(renderHtml("-\n[x] a"), "<ul><li></li></ul><p>[x] a</p>");
  assertHtml(renderHtml("- -\n  [ ] a"), "<ul><li><ul><li></li></ul>\n[ ] a</li></ul>");
});

Deno.test("a box at the start of an item's text makes a task", () => {
  const { children } = parse("- [x] a\n- [ ] b\n-\n  [X] c\n- [d]: e\n  [x] f\n- g").children[0];
  assert.deepEqual(children.map(({ checked }) => checked), [true, false, true, true, null]);
});
