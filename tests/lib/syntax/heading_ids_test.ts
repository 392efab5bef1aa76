import assert from "node:assert/strict";
import { slug } from "../../../lib/syntax/auto_heading_ids.ts";
import { renderHtml, sanitizedAnchorName } from "../../../mod.ts";
import { rendersAs, select } from "../../support/html.ts";
import { slug as theirs } from "../../support/packages.ts";

const idsOf = (text, options) =>
  select(renderHtml(text, options), "*").flatMap(({ id }) => id ?? []);

rendersAs({
  "an author chooses a heading's id": ["## *a* {#b}", '<h2 id="b"><em>a</em></h2>'],
  "an id is no Markdown": ["## a {#__init__--x}", '<h2 id="__init__--x">a</h2>'],
  "closing marks may stand on either side of an id": [
    "# a {#b} #\n# c # {#d}\n# C# {#e}",
    '<h1 id="b">a</h1><h1 id="d">c</h1><h1 id="e">C#</h1>',
  ],
  "an underlined heading takes an id, also in a quotation": [
    "> a {#b}\n> ---",
    '<blockquote><h2 id="b">a</h2></blockquote>',
  ],
  "an escaped id, one in code, or one not at the end is text": [
    "# a \\{#b}\n# `{#c}`\n# {#d} e}",
    '<h1 id="a-b">a {#b}</h1><h1 id="c"><code>{#c}</code></h1><h1 id="d-e">{#d} e}</h1>',
  ],
  "with the switches off, an id is text": ["# a {#b}", "<h1>a {#b}</h1>", { preset: "gfm" }],
});

Deno.test("ids are unique, and an automatic one gives way to a chosen one", () => {
  assert.deepEqual(idsOf('# a\n# a\n# a 1\n# b {#a}\n# c {#a}\n\n<p id="a-3">'), [
    "a-2",
    "a-4",
    "a-1-1",
    "a",
    "a-1",
    "a-3",
  ]);
});

Deno.test("an automatic id follows GitHub, or Blackfriday", () => {
  const text = "# What's <i>new</i> in `a_b` -- 1.2?\n# ?!";
  assert.deepEqual(idsOf(text), ["whats-new-in-a_b----12", "section"]);
  const extensions = { autoHeadingIds: "blackfriday" };
  assert.deepEqual(idsOf(text, { extensions }), ["what-s-new-in-a-b-1-2", "section"]);
});

Deno.test("sanitizedAnchorName keeps the letters and numbers of any script", () => {
  const names = ["  -Hello,  世界! ", "main.go", "ΟΔΟΣ İ ½", "?!"].map(sanitizedAnchorName);
  assert.deepEqual(names, ["hello-世界", "main-go", "οδοσ-i-½", ""]);
});

Deno.test("a heading's name is github-slugger's, but for letters that are newer than its table", () => {
  for (let code = 0; code < 0x10000; code++) {
    const text = `A${String.fromCharCode(code).toWellFormed()} b`;
    if (slug(text) === theirs(text)) continue;
    assert.ok(code >= 0x870 && /[\p{L}\p{M}]/u.test(text[1]), code.toString(16));
    assert.equal(theirs(text), "a-b");
  }
});
