import assert from "node:assert/strict";
import { readBack } from "../../support/pdf.ts";

Deno.test("contents of several pages give, and link to, the page of each heading", async () => {
  const titles = Array.from({ length: 70 }, (_, index) => `Tea${index}x`);
  const markdown = titles.map((title) => `## ${title}\n\n${"Steep it. ".repeat(30)}`).join("\n\n");
  const { pages } = await readBack(markdown, { toc: true, extensions: { headingIds: false } });
  const actual = titles.map((title) => pages.findLastIndex(({ text }) => text.includes(title)) + 1);
  const listed = pages.flatMap(({ text }) => [...text.matchAll(/Tea\d+x (\d+)/g)]);
  assert.ok(actual[0] > 1 && actual.at(-1) > actual[0]);
  assert.deepEqual(listed.map(([, page]) => Number(page)), actual);
  assert.deepEqual(pages.flatMap(({ links }) => links), actual);
});

Deno.test("contents follow the title, in the document's language", async () => {
  const options = { toc: true, labels: { contents: "Inhalt" } };
  const { text } = await readBack("# Tee\n\nHeiß.\n\n## [Grün](https://example.org)", options);
  assert.equal(text, "Tee Inhalt Grün 1 Heiß. Grün");
  assert.equal((await readBack("# A\n\n# B", options)).text, "Inhalt A 1 B 1 A B");
  assert.equal((await readBack("# Tee\n\nHeiß.", options)).text, "Tee Heiß.");
});

Deno.test("right-to-left contents have their numbers on the left", async () => {
  const { pages: [{ items }] } = await readBack("## שלום\n\nשלום עולם", { toc: true });
  const left = (text) => Math.round(items.find(({ str }) => str === text).transform[4]);
  assert.equal(left("1"), 68);
  assert.ok(left("שלום") > 450);
});
