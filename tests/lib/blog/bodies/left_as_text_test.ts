import assert from "node:assert/strict";
import { blogOf, post } from "../../../support/blog.ts";

const linesOf = (body, options = { permalink: "/:slug/" }) =>
  blogOf({ "posts/a.md": post(body) }, options).check().map(({ line }) => line);

Deno.test("on a site that has moved in, a table that shows as pipes is reported", () => {
  const uneven = "| a | *b* |\n|---|:-:|--|\n| 1 | 2 |";
  assert.deepEqual(linesOf(`Tea\n\n${uneven}\n\n> a | b | c\n> --- | ---`), [7, 11]);
  assert.deepEqual(linesOf(uneven, {}), []);
  assert.deepEqual(linesOf(`a | b\n--- | ---\n\n~~~\n${uneven}\n~~~\n\na | b\nc - d | e`), []);
});

Deno.test("on a site that has moved in, a picture that shows as code is reported", () => {
  const picture = "![](https://example.com/a.png)";
  assert.deepEqual(linesOf(`Tea\n\n    ${picture}\n\n- a\n\n      b\n      * ${picture}`), [7, 11]);
  assert.deepEqual(linesOf(`    ${picture}`, {}), []);
  assert.deepEqual(linesOf(`~~~\n${picture}\n~~~\n\n    f("${picture}")`), []);
});
