import assert from "node:assert/strict";
import { Parser } from "parse5";
import { renderHtml } from "../../../mod.ts";
import { rendersAs } from "../../support/html.ts";

rendersAs({
  "a block tag wraps Markdown": [
    "<details><summary>a</summary>\n\n- *b*\n\n</details>\n\nc",
    "<details><summary>a</summary><ul><li><em>b</em></li></ul></details><p>c</p>",
  ],
  "an inline tag wraps Markdown": ["<kbd>**a**</kbd>", "<p><kbd><strong>a</strong></kbd></p>"],
  "a raw table's cell holds Markdown": [
    "<table><tr><td>\n\n*a*\n\n</td></tr></table>",
    "<table><tbody><tr><td><p><em>a</em></p></td></tr></tbody></table>",
  ],
  "tags that overlap Markdown nest as in a browser": [
    "*a <b>b* c</b>",
    "<p><em>a <b>b</b></em><b> c</b></p>",
  ],
  "a tag left open in a cell stays in the cell": [
    "|<b>a|b|\n|-|-|",
    "<table><thead><tr><th><b>a</b></th><th>b</th></tr></thead></table>",
  ],
  "an unfinished comment does not swallow the next block": [
    "> <!-- a\n\nb",
    "<blockquote><p>&lt;!-- a</p></blockquote><p>b</p>",
  ],
  "skip drops the code in a script within a line": [
    "a<script>b *c*</script> d",
    "<p>a d</p>",
    { html: "skip" },
  ],
  "a select does not swallow Markdown": ["a <select id=a> *b*", "<p>a  <em>b</em></p>"],
  "a URL as the text of a raw link is not linked again": [
    '<a href="/a">https://example.org</a>',
    '<p><a href="/a">https://example.org</a></p>',
  ],
  "a blank first line of a pre survives": ["<pre>\n\na</pre>", "<pre>\n\na</pre>"],
  "escape shows tags as text": [
    "<div>\n\na <b>b</b>",
    "<p>&lt;div&gt;</p><p>a &lt;b&gt;b&lt;/b&gt;</p>",
    { html: "escape" },
  ],
  "skip drops tags and keeps Markdown": ["<div>\n\na <b>b</b>", "<p>a b</p>", { html: "skip" }],
});

const KEPT = {
  "scripts and styles unescaped": '<script>a < b && "c"</script><style>a > b {}</style>',
  "event handlers": '<div onclick="go()" style="top:0">a</div>',
  "attributes that are named like props": '<div key="a" ref="b" children="c" node="d">e</div>',
  "an id that repeats": '<div id="a"></div><div id="a"></div>',
  "comments": "<!-- a -->",
  "SVG with its camel-cased names":
    '<div><svg viewBox="0 0 1 1"><use xlink:href="#a"/></svg></div>',
  "any URL": '<div><a href="javascript:go()">a</a></div>',
};
for (const [what, html] of Object.entries(KEPT)) {
  rendersAs({ [`trust keeps ${what}`]: [html, html] }, { html: "trust" });
}

Deno.test("a document with no raw HTML starts no HTML parser", () => {
  const original = Parser.getFragmentParser;
  let started = 0;
  Parser.getFragmentParser = (...args) => (started++, original.apply(Parser, args));
  try {
    renderHtml("a < b, `<i>` and <https://example.org>");
    assert.equal(started, 0);
    renderHtml("<i>a</i>");
    assert.equal(started, 1);
  } finally {
    Parser.getFragmentParser = original;
  }
});
