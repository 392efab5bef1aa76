import assert from "node:assert/strict";
import { remark } from "../../../components/unified/mod.ts";
import { mathml } from "../../../lib/plugins/math/mod.ts";
import { parseText } from "../../../lib/syntax/parse.ts";
import { parse } from "../../../mod.ts";
import { dataTable, ORDINARY } from "../../support/big_documents.ts";
import { remarkDirective, remarkGfm, remarkMath } from "../../support/unified_packages.ts";
import { parseWhole } from "../../support/whole_parse.ts";

/** Parses one text and then another, and tells which blocks are the same objects in both. */
function kept(before, after, options = {}, laterOptions = options) {
  const memory = {};
  const old = parseText(before, options, memory).children;
  const tree = parseText(after, laterOptions, memory);
  assert.deepEqual(tree, parseWhole(after, laterOptions));
  return tree.children.map((block) => old.includes(block));
}

/** A plugin that allows cuts, and notes the length of each tree that is made. */
function counting(lengths) {
  const note = (tree) => void lengths.push(tree.position.end.offset);
  return { fromMarkdown: { transforms: [note] }, ties: () => [] };
}

Deno.test("appending keeps each block above the last, whole lists and tables too", () => {
  const text = "# Tea\n\n- a\n- b\n\na|b\n-|-\nc|d\n\nSome";
  assert.deepEqual(kept(text, `${text} more`), [true, true, true, false]);
});

/** Whether the parser is spared for `added`. It gives each node a `start` of its own. */
function isSpared(text, added) {
  const memory = {};
  const before = parseText(text, {}, memory).children[0].position.start;
  const tree = parseText(text + added, {}, memory);
  assert.deepEqual(tree, parseWhole(text + added));
  return tree.children[0].position.start === before;
}

Deno.test("plain words and code are added without the parser", () => {
  assert.ok(isSpared("Some *hot* te", "a, and it's\nready"));
  assert.ok(isSpared("1. Tea", " is\n   ready"));
  assert.ok(isSpared("## Call", " `brew<T>()` twice"));
  assert.ok(isSpared("[Tea](/a) is\n", "hot.\n\nSo"));
  assert.ok(isSpared("```js\nlet a", " = *b;\n\n  c()"));
  assert.ok(isSpared("1. Run:\n   ```sh\n   brew", " tea\n     --hot"));
});

Deno.test("words that may complete some syntax go to the parser", () => {
  const cases = [["See www", ".a.b"], ["[a](b c", ")"], ["[a]: b 'c", "'"], ["a\n1", ". b"], [
    "```\na",
    "\n```",
  ]];
  assert.deepEqual(cases.filter(([text, added]) => isSpared(text, added)), []);
});

Deno.test("a list in a quotation is cut between its items", () => {
  const lengths = [];
  parseText("> - Tea\n".repeat(100), { plugins: [counting(lengths)] }, {});
  assert.equal(Math.max(...lengths), "> - Tea\n> - T\n".length);
});

Deno.test("an edit in the middle parses that block alone, and moves those below", () => {
  const lengths = [], memory = {}, options = { plugins: [counting(lengths)] };
  parseText("One.\n\nTwo.\n\nThree.\n\nFour.", options, memory);
  lengths.length = 0;
  const edited = "One.\n\nTwo\nand a half.\n\nThree.\n\nFour.";
  assert.deepEqual(parseText(edited, options, memory), parseWhole(edited));
  assert.deepEqual(lengths, ["Two\nand a half.\n\nT\n".length]);
});

Deno.test("a definition that comes or goes changes only the blocks that name it", () => {
  const text = "[a]\n\n[b]\n\n[^c]\n\n---\n\n";
  assert.deepEqual(kept(text, `${text}[a]: /`).slice(0, 3), [false, true, true]);
  assert.deepEqual(kept(`${text}[^c]: Tea`, text).slice(0, 3), [true, true, false]);
});

Deno.test("a definition that is only code defines nothing in a long text", () => {
  const text = `[a]\n\n${"Tea.\n\n".repeat(1000)}~~~\n[a]: /\n~~~`;
  assert.equal(parse(text).children[0].children[0].type, "text");
});

Deno.test("an end mark that comes later makes one block of several", () => {
  assert.deepEqual(kept("<!--\n\na\n\nb", "<!--\n\na\n\nb -->"), [false]);
  assert.deepEqual(kept("$$\n\na\n\nb", "$$\n\na\n\nb\n$$", { plugins: [mathml()] }), [false]);
});

Deno.test("a lone $$ is judged by the line below it", () => {
  const text = "> a\n> $$\n\nb\n> $$\n> c", options = { plugins: [mathml()] };
  assert.deepEqual(parseText(text, options, {}), parseWhole(text, options));
});

Deno.test("a colon is no definition for standing where one did in another piece", () => {
  const memory = {};
  parseText("a\n: b\n: c", {}, memory);
  assert.deepEqual(parseText("# abc\n: d", {}, memory), parseWhole("# abc\n: d"));
});

Deno.test("an open code tag does not reach into an inline note", () => {
  const [, note] = parse('a^["b"] <code>').children;
  assert.equal(note.children[0].children[0].value, "“b”");
});

Deno.test("open code tags and the count of inline notes reach the blocks below", () => {
  assert.deepEqual(kept("a <cods>\n\n'b'", "a <code>\n\n'b'"), [false, false]);
  assert.deepEqual(kept("a [[b]\n\nc^[d]", "a ^[b]\n\nc^[d]"), [false, false, false, false]);
});

Deno.test("other syntax options parse all again, and equal ones do not", () => {
  const text = "~~a~~\n\nb";
  assert.deepEqual(kept(text, text, {}, { preset: "commonmark" }), [false, false]);
  assert.deepEqual(kept(text, text, { plugins: [mathml()] }, { plugins: [mathml()] }), [
    true,
    true,
  ]);
});

Deno.test("resolveReference is asked once a label in each call, and may change its answer", () => {
  const text = "[a][x]\n\n[b][x]\n\n[c][y]", asked = [];
  const answering = (url) => ({
    resolveReference: (label) => (asked.push(label), { url: label === "x" ? url : "/y" }),
  });
  assert.deepEqual(kept(text, text, answering("/1"), answering("/2")), [false, false, true]);
  assert.deepEqual(asked, ["x", "y", "x", "y", "x", "y"]);
});

Deno.test("a plugin's own syntax stops all cuts, but GFM and math from remark do not", () => {
  const plugins = [remark(remarkGfm), remark(remarkMath)];
  assert.deepEqual(kept("a\n\nb", "a\n\nbc", { plugins }), [true, false]);
  plugins.push(remark(remarkDirective));
  assert.deepEqual(kept("a\n\nb", "a\n\nbc", { plugins }), [false, false]);
});

Deno.test("a memory holds only the latest text", () => {
  const memory = {};
  parseText("a\n\nb", {}, memory);
  parseText("c", {}, memory);
  assert.deepEqual(memory.last.pieces.map(({ piece }) => piece.body), ["c"]);
});

Deno.test("a refusal names its line in the whole text", () => {
  assert.throws(() => parse(`${dataTable(500)}\n${">".repeat(200)}`), {
    limit: "depth",
    line: 504,
  });
});

Deno.test("long tables, lists and runs of quotes are read a few thousand characters at a time", () => {
  const indented = "# A\n" + "  * tea\n".repeat(5000);
  for (const text of [dataTable(1000), "- tea\n".repeat(6000), "> a\n\n".repeat(6000), indented]) {
    const lengths = [];
    parse(text, { plugins: [counting(lengths)] });
    assert.ok(Math.max(...lengths) < (text === indented ? 17_000 : 5000), String(lengths));
  }
});

for (const [name, make] of Object.entries(ORDINARY)) {
  Deno.test(`a long document gives the tree of the whole: ${name}`, () => {
    assert.deepEqual(parse(make(600)), parseWhole(make(600)));
  });
}
