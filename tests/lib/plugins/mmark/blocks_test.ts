import assert from "node:assert/strict";
import { mmark } from "../../../../components/mmark/mod.ts";
import { parse, renderHtml } from "../../../../mod.ts";
import { blogOf, pageOf, post } from "../../../support/blog.ts";

const options = { plugins: [mmark()] };
const html = (text) => renderHtml(text, options).replace(/(?<=>)\n+|\n(?=<)/g, "");
const first = (text) => parse(text, options).children[0];

const TABLE = "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table>";
const CODE = "<pre><code>x</code></pre>";
const figure = (kind, inside, caption, id) =>
  `<figure${id ? ` id="${id}"` : ""} class="mmark-${kind}">${inside}` +
  `<figcaption>${caption}</figcaption></figure>`;

const CASES = {
  "a special heading takes an id": [
    ".# Abstract {#a}",
    '<div class="special-heading special-abstract"><h1 id="a">Abstract</h1></div>',
  ],
  "a part is named after its text": [
    "-# One *Two*",
    '<div class="part-heading"><h1 id="one-two">One <em>Two</em></h1></div>',
  ],
  "attributes above a special heading are the heading's": [
    "{#k .c}\n.# Thanks",
    '<div class="special-heading special-note"><h1 id="k" class="c">Thanks</h1></div>',
  ],
  "a matter ends a paragraph": [
    "a\n{backmatter}",
    '<p>a</p><div class="matter back-matter"></div>',
  ],
  "a caption below a table is no row, and may have several lines": [
    "|a|\n|-|\n|1|\nTable: it's\nlong {#_t_}",
    figure("table", TABLE, "it’s\nlong", "_t_"),
  ],
  "the id above captioned code names the figure, and the class stays": [
    "{#f .c}\n~~~\nx\n~~~\nFigure: c",
    figure("figure", '<pre class="c"><code>x</code></pre>', "c", "f"),
  ],
  "indented code takes a caption": ["    x\nFigure: c", figure("figure", CODE, "c")],
  "a block takes one caption": [
    "    x\nFigure: c\n\nFigure: d",
    figure("figure", CODE, "c") + "<p>Figure: d</p>",
  ],
  "a caption below a quotation is no lazy line": [
    "> q\nQuote: me",
    figure("quote", "<blockquote><p>q</p></blockquote>", "me"),
  ],
  "an image takes a caption": [
    "![a](b)\nFigure: c",
    figure("figure", '<p><img src="b" alt="a"/></p>', "c"),
  ],
  "a figure holds subfigures": [
    "{#g}\n!---\n~~~\nx\n~~~\nFigure: in\n!---\nFigure: out",
    figure("figure", figure("figure", CODE, "in"), "out", "g"),
  ],
  "an escaped id stays in the caption": ["    x\nFigure: \\{#c}", figure("figure", CODE, "{#c}")],
  "an escaped label is text": ["    x\nFigure\\: c", `${CODE}<p>Figure: c</p>`],
  "a label of another kind is text": ["    x\nTable: c", `${CODE}<p>Table: c</p>`],
  "a label in a paragraph is text": ["a\nFigure: b\nQuote: c", "<p>a\nFigure: b\nQuote: c</p>"],
  "an aside holds blocks and lazy lines": [
    "A> a\nb\nA>\nA> - c\nA> - d\n\nA b",
    '<aside class="aside"><p>a\nb</p><ul><li>c</li><li>d</li></ul></aside><p>A b</p>',
  ],
  "marks with more on their line are text": [
    ".#a\n-#b\n{mainmatter} c\n%%%",
    "<p>.#a\n-#b\n{mainmatter} c\n%%%</p>",
  ],
  "a title block that is not at the top is text": [
    "a\n\n%%%\nb\n%%%",
    "<p>a</p><p>%%%\nb\n%%%</p>",
  ],
  "an unclosed title block swallows nothing": ["%%%\n- a", "<p>%%%</p><ul><li>a</li></ul>"],
  "comments are left out": ["a\n\n<!-- b\n\nc -->\nd", "<p>a</p><p>d</p>"],
};

for (const [name, [text, expected]] of Object.entries(CASES)) {
  Deno.test(name, () => assert.equal(html(text), expected));
}

Deno.test("the title block is JSON with keys in lower case", () => {
  const node = first(
    '%%%\nTitle = "T"\n\ndate = 2020-01-02 03:00:00Z\n[[author]]\nfullName = "B"\n%%%',
  );
  assert.deepEqual(node.fields, {
    title: "T",
    date: "2020-01-02T03:00:00Z",
    author: [{ fullname: "B" }],
  });
  assert.deepEqual(node.children, [
    { type: "titleBlock", title: "T", authors: ["B"], date: "2020-01-02" },
  ]);
});

Deno.test("bad TOML and a reference without an anchor give their line", () => {
  assert.throws(() => first("%%%\na = 1\nb =\n%%%"), { message: /TOML/, line: 3 });
  assert.throws(() => first("a\n\n<reference>\n</reference>"), { message: /anchor/, line: 3 });
});

Deno.test("a reference keeps its blank lines and indentation", () => {
  const inner = "<reference target='x>' anchor='b'>\n\n    <front/>\n- c\n</reference>";
  const group = `<referencegroup anchor="a">\n${inner}\n</referencegroup>`;
  for (const [anchor, xml] of [["b", inner], ["a", group]]) {
    const node = first(`${xml}\nafter`);
    assert.deepEqual([node.type, node.anchor, node.xml], ["reference", anchor, xml]);
  }
});

Deno.test("a post draws Mmark's blocks, and %%% is no Pandoc title", async () => {
  const text = post('%%%\ntitle = "Inner"\n%%%\n\nA> Tea');
  const page = await pageOf(
    await blogOf({ "posts/a.md": text }, { markdown: options }),
    "posts/a.html",
  );
  assert.match(page, /class="title">Inner</);
  assert.match(page, /<aside class="aside"><p>Tea/);
});
