import assert from "node:assert/strict";
import { mmarkSyntax } from "../../../../lib/plugins/mmark/plugin.ts";
import { parse, renderHtml } from "../../../../mod.ts";

const options = { plugins: [mmarkSyntax()] };
const ol = (attributes, ...items) =>
  `<ol${attributes}>${items.map((item) => `<li>${item}</li>`).join("")}</ol>`;

const CASES = {
  "letters give the start": ["C.  x\nD.  y", ol(' start="3" type="A"', "x", "y")],
  "numerals give the start": ["iv)  x\nv)  y", ol(' start="4" type="i"', "x", "y")],
  "i after h is a letter": ["h.  x\ni.  y", ol(' start="8" type="a"', "x", "y")],
  "another kind of label starts another list": [
    "a.  x\nI.  y\n1. z",
    ol(' type="a"', "x") + ol(' type="I"', "y") + ol("", "z"),
  ],
  "a nested list leaves the outer start alone": [
    "3. x\n   a.  y\n4. z",
    ol(' start="3"', "x" + ol(' type="a"', "y"), "z"),
  ],
  "an attribute line keeps the letters": ["{#k}\na.  x", ol(' type="a" id="k"', "x")],
  "an initial is text": ["A. Lincoln", "<p>A. Lincoln</p>"],
  "a word is text": ["is.  So", "<p>is.  So</p>"],
  "an escaped label is text": ["a\\.  x", "<p>a.  x</p>"],
  "a later letter does not break a paragraph": ["plan \nB.  So", "<p>planB.  So</p>"],
  "examples are numbered through the document": [
    "(@) x\n\n(@b) and (@c)\n\n(@b)  y",
    ol("", "x") + '<p><a href="#example-b">(2)</a> and (@c)</p>' +
    '<ol start="2"><li id="example-b">y</li></ol>',
  ],
  "a reference in a link adds no second link": [
    "(@b)  y\n\n[see (@b)](/u)",
    '<ol><li id="example-b">y</li></ol><p><a href="/u">see (1)</a></p>',
  ],
};
for (const [name, [source, html]] of Object.entries(CASES)) {
  Deno.test(name, () => assert.equal(renderHtml(source, options).replaceAll("\n", ""), html));
}

Deno.test("a list notes a parenthesis after its numbers", () => {
  const { children } = parse("1) a\n\n1. b\n\na)  c\n\n- d", options);
  assert.deepEqual(children.map((list) => list.delimiter), [")", undefined, ")", undefined]);
});
