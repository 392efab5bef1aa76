import assert from "node:assert/strict";
import { h, options } from "preact";
import { useState } from "preact/hooks";
import { renderToString } from "preact-render-to-string";
import { Markdown } from "../../../mod.ts";
import { page } from "../../support/dom.ts";

/** Shows the text that its node had when it was mounted, and the one that it has now. */
function Remembering({ node }) {
  const now = node.value ?? node.url;
  const [first] = useState(now);
  // Precompiled JSX would make a template of this, which only a server can draw.
  return h("span", null, `${first}:${now}`);
}

const Plain = ({ children }) => h("div", null, children);
const fences = (...names) => names.map((name) => `~~~\n${name}\n~~~`).join("\n\n");
const quoted = (text) => text.replace(/^/gm, "> ");

const EDITS = {
  "a paragraph is inserted above": [
    [`x\n\n${fences("A", "B")}`, `y\n\nx\n\n${fences("A", "B")}`],
    "A:A B:B",
  ],
  "a paragraph is removed above": [[`y\n\nx\n\n${fences("A", "B")}`, fences("A", "B")], "A:A B:B"],
  "a block of the same type is inserted above": [
    [fences("A", "B"), fences("C", "A", "B")],
    "C:C A:A B:B",
  ],
  "blocks change places": [[fences("A", "B", "C"), fences("C", "A", "B")], "C:C A:A B:B"],
  "its own text is edited": [[fences("A", "B"), `x\n\n${fences("A1", "B")}`], "A:A1 B:B"],
  "one block goes and another comes elsewhere": [[fences("A", "B"), fences("B", "C")], "B:B C:C"],
  "a fence is typed above, key by key": [
    Array.from("~~~\nB\n~~~_", (_, keys) => `${fences("B").slice(0, keys)}\n\n\`\`\`\nA\n\`\`\``),
    "B:B A:A",
  ],
  "the edit is inside a quotation": [[
    quoted(fences("A", "B")),
    `x\n\n${quoted(`y\n\n${fences("A", "B")}`)}`,
  ], "A:A B:B"],
  "an item is inserted in a list": [
    ["- [a](A)\n- [b](B)", "- [c](C)\n- [a](A)\n- [b](B)"],
    "C:C A:A B:B",
  ],
  "a link is inserted in its line": [["[a](A) [b](B)", "[c](C) *d* [a](A) [b](B)"], "C:C A:A B:B"],
  "text follows a lone image": [["![](A)", "![](B)", "![](B) text", "more ![](C) text"], "A:C"],
  "an image is left alone": [["![](A) text", "![](B) text", "![](B)"], "A:B"],
  "text follows a lone image in an overridden paragraph": [
    ["![](A)", "![](B)", "![](B) text"],
    "A:B",
    { paragraph: Plain },
  ],
};

for (const [name, [texts, shown, more]] of Object.entries(EDITS)) {
  Deno.test(`state stays with its node when ${name}`, () => {
    using browser = page();
    const components = { code: Remembering, link: Remembering, image: Remembering, ...more };
    for (const text of texts) browser.draw(<Markdown components={components}>{text}</Markdown>);
    const spans = [...browser.body.querySelectorAll("span")];
    assert.equal(spans.map((span) => span.textContent).join(" "), shown);
  });
}

Deno.test("an element that needs no override is not made again either", () => {
  using browser = page();
  const open = "<details><summary>a</summary>b</details>";
  browser.draw(<Markdown>{open}</Markdown>);
  const before = browser.body.querySelector("details");
  browser.draw(<Markdown>{`<details>c</details>\n\n${open}`}</Markdown>);
  assert.equal(browser.body.querySelectorAll("details")[1], before);
});

Deno.test("on a server nothing has a key, which Fresh would mark in the page", () => {
  const keys = [];
  const { diffed } = options;
  options.diffed = (vnode) => keys.push(vnode.key);
  try {
    const components = { code: Remembering, image: Remembering };
    renderToString(<Markdown components={components}>{`![](a)\n\n${fences("A")}`}</Markdown>);
  } finally {
    options.diffed = diffed;
  }
  assert.ok(keys.length > 3);
  assert.deepEqual(keys.filter((key) => key != null), []);
});
