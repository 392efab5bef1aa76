import assert from "node:assert/strict";
import { highlight } from "../../../lib/plugins/highlight/mod.ts";
import { colorsOf, readBack } from "../../support/pdf.ts";

const styles = { codeKeyword: { color: "#110000" }, codeString: { color: "#002200" } };
const tokenColors = async (lang, options) =>
  [...await colorsOf(`~~~${lang}\nlet a = "b";\n~~~`, { styles, ...options })]
    .filter((color) => ["#110000", "#002200"].includes(color));

Deno.test("code takes the styles of its tokens, if its language is known", async () => {
  assert.deepEqual(await tokenColors("js"), ["#110000", "#002200"]);
  assert.deepEqual(await tokenColors("tea"), []);
  const plugins = [highlight({ aliases: { tea: "js" } })];
  assert.deepEqual(await tokenColors("tea", { plugins }), ["#110000", "#002200"]);
});

Deno.test("a tab stop holds across tokens", async () => {
  const { pages: [{ items }] } = await readBack('```js\nif\t"a"\n\t"b"\n```');
  const [a, b] = ['"a"', '"b"'].map((word) => items.find(({ str }) => str.includes(word)));
  assert.equal((a.transform[4] + a.width).toFixed(1), (b.transform[4] + b.width).toFixed(1));
});
