import assert from "node:assert/strict";
import { toMarkdown } from "../../../lib/formats/markdown/mod.ts";
import { reformat } from "../../../lib/formats/markdown/reformat.ts";
import { finish } from "../../../lib/transforms/finish.ts";
import { parse, renderHtml } from "../../../mod.ts";
import { EVERY_NODE } from "../../support/samples.ts";

const on = (...names) => ({ extensions: Object.fromEntries(names.map((name) => [name, true])) });

/** Each case: what it shows, the input, the result, and the options. */
const FORMATTED = [
  ["headings and rules", "Tea\n===\n## Hot ##\n***", "# Tea\n\n## Hot\n\n---\n"],
  ["lists", "*  a\n   + b\n\n3) c\n3) d", "- a\n  - b\n\n3. c\n4. d\n"],
  ["a loose list", "- a\n- b\n\n- c", "- a\n\n- b\n\n- c\n"],
  ["emphasis", "_a_ __b__ c*d*e", "*a* **b** c*d*e\n"],
  ["the style options", "- *a* b*c*", "+ _a_ b*c*\n", { bullet: "+", emphasis: "_" }],
  ["emphasis in CJK text", "**注意：**这里", "**注意：**这里\n"],
  ["code", "    a\n\n~~~ts\nb\n~~~", "```\na\n```\n\n```ts\nb\n```\n"],
  ["a lazy line", "> a\nb  \nc", "> a\n> b  \n> c\n"],
  [
    "wide characters",
    "a|b\n-|-:\n茶茶|`\\|`",
    "| a    |    b |\n| ---- | ---: |\n| 茶茶 | `\\|` |\n",
  ],
  ["definition lists", "a\nb\n:   c\n\nd\n:  e", "a\nb\n: c\n\nd\n: e\n"],
  ["alerts", ">[!tip]\n>a", "> [!TIP]\n> a\n"],
  ["heading ids", "a {#__b__}\n---", "## a {#__b__}\n"],
  ["inline notes", "a^[_b_] c[^d]\n\n[^d]:   e", "a^[*b*] c[^d]\n\n[^d]: e\n"],
  ["attributes", "{.a}\n{#b c='\"'}\n* d", '{.a #b c="\\""}\n- d\n', on("attributes")],
  ["math", "$a_b$ $5\n\n$$\nc\n$$", "$a_b$ $5\n\n$$\nc\n$$\n", on("math")],
  ["scripts", "_a_^b\\ c^ H~2~O", "*a*^b\\ c^ H~2~O\n", on("superSubscript")],
  ["no-break spaces", "_a_\\ b", "*a*\\ b\n", on("nonBreakingSpace")],
  ["hard line breaks", "_a_\nb", "*a*\nb\n", on("hardLineBreaks")],
  ["summary lines", "a\n///\nb", "a\n\n///\n\nb\n", on("summaryLines")],
  [
    "table footers",
    "a|b\n-|-\nc|d\n===|===\ne|f",
    "| a   | b   |\n| --- | --- |\n| c   | d   |\n| === | === |\n| e   | f   |\n",
    on("tableFooters"),
  ],
];

for (const [name, input, result, options = {}] of FORMATTED) {
  Deno.test(`Markdown is formatted: ${name}`, () => {
    assert.equal(toMarkdown(input, options), result);
    assert.deepEqual(reformat(input, options), { text: result, kept: 0 });
    assert.equal(toMarkdown(result, options), result);
    const { bullet: _bullet, emphasis: _emphasis, ...shared } = options;
    assert.equal(renderHtml(result, shared), renderHtml(input, shared));
    const fromTree = toMarkdown(parse(input, shared), options);
    assert.equal(renderHtml(fromTree, shared), renderHtml(input, shared));
  });
}

Deno.test("punctuation, escapes, links and raw HTML stay as they were typed", () => {
  const lines = [
    `"a" \\"b\\" &quot;c&quot; it's -- \\-- ... \\.\\.\\. 1/2 1\\/2 &copy;`,
    "snake_case 2 * 3 [x] a&b ~5 https://a.b/c_d www.a.b <https://a.b> <B  id=a>b</B>",
    "[`a`] [b][`A`] [`a`][] ![c][`a`] [d](/e?f&g=(h) 'i')",
    "[`a`]: </a> 'T'\n[b]: /b\n\n[c]: /c",
    "<div>\n  *a*\n</div>",
  ].join("\n\n");
  assert.deepEqual(reformat(`* a\n\n${lines}`, on("smartFractions")), {
    text: `- a\n\n${lines}\n`,
    kept: 0,
  });
});

Deno.test("front matter stays as it is, in each form, and with an error in it", () => {
  const heads = [
    "---\ntitle:   _a_\n---\n",
    "+++\ntitle='a'\n+++\n\n",
    '{"title":  "a"}\n',
    "% _a_\n% b\n\n",
    "Title:  _a_\nDate: 2021-01-16\n\n",
    "---\ntitle: [\n* a\n---\n",
    "\uFEFF---\ntitle: a\n---\n",
  ];
  for (const head of heads) assert.equal(toMarkdown(`${head}* b`), `${head}- b\n`);
  assert.equal(toMarkdown("---\ntitle: a\n* b"), "---\ntitle: a\n* b");
});

Deno.test("two rules at the top do not become front matter", () => {
  assert.equal(toMarkdown("***\n***\n"), "***\n***\n");
});

Deno.test("a file keeps its kind of line end", () => {
  assert.equal(
    toMarkdown("---\r\ntitle: a\r\n---\r\n* a\r\n* b"),
    "---\r\ntitle: a\r\n---\r\n- a\r\n- b\r\n",
  );
});

Deno.test("only the block that would change its meaning stays as it was written", () => {
  assert.equal(toMarkdown("* a\n\n_b *c_\n\n_d_"), "- a\n\n_b *c_\n\n*d*\n");
});

Deno.test("one long cell does not pad all the rows of its table", () => {
  const long = "a".repeat(200);
  assert.equal(toMarkdown(`|b|\n|-|\n|${long}|\n|c|`), `| b |\n| - |\n| ${long} |\n| c |\n`);
});

Deno.test("a tree with every node, parsed or finished, gives the same HTML, and is not changed", () => {
  const { text, options } = EVERY_NODE;
  const tree = parse(text, options);
  assert.equal(renderHtml(toMarkdown(tree, options), options), renderHtml(text, options));
  assert.deepEqual(tree, parse(text, options));
  const plain = text.replace(/<kbd>.*<\/kbd>| <!--.*-->/g, "");
  assert.equal(renderHtml(toMarkdown(finish(plain, options)), options), renderHtml(plain, options));
});

Deno.test("a tree's text never becomes syntax", () => {
  const options = on(
    ..."attributes math smartFractions summaryLines superSubscript titleBlock nonBreakingSpace"
      .split(" "),
  );
  const values = [`"a" 'b' -- --- .... 1/2`, "a\n: b", "a\n///", "% a", "$a$ ^b^ ~c~ ^[d] e\\ f"];
  for (const value of values) {
    const paragraph = { type: "paragraph", children: [{ type: "text", value }] };
    const tree = { type: "root", children: [paragraph] };
    assert.equal(renderHtml(toMarkdown(tree, options), options), renderHtml(tree, options));
  }
});

Deno.test("a tree keeps its bare URLs, its words with underscores, and its headings' ids", () => {
  assert.equal(
    toMarkdown(parse("# a -- b\n\n# c\n\nsnake_case at https://a.b/c_d.")),
    "# a – b {#a----b}\n\n# c\n\nsnake_case at https://a.b/c_d.\n",
  );
});

Deno.test("handlers override by node type, and can write children or wrap the default", () => {
  const handlers = {
    emphasis: (node, writer) => `<i>${writer.children(node)}</i>`,
    heading: (node, writer) => `${writer.byDefault(node)} #`,
    inlineCode: ({ value }, writer) => writer.write({ type: "text", value }),
    tableCell: (node, writer) => writer.byDefault(node).toUpperCase(),
  };
  assert.equal(
    toMarkdown("# _a **b**_ `*`\n\n|c|\n|-|", { handlers }),
    "# <i>a **b**</i> \\* #\n\n| C |\n| - |\n",
  );
});

Deno.test("a bad style or input is refused", () => {
  assert.throws(() => toMarkdown("a", { bullet: "x" }), /bullet cannot be "x"/);
  assert.throws(() => toMarkdown(undefined), /takes text or a tree/);
});

Deno.test("a node that a handler has changed is written anew, not copied", () => {
  const handlers = {
    link: (node, writer) => writer.byDefault({ ...node, url: "/new" }),
    text: (node, writer) => writer.byDefault({ ...node, value: node.value.toUpperCase() }),
  };
  assert.equal(toMarkdown('"a" [b](/old)', { handlers }), '"A" [B](/new)\n');
});

Deno.test("text that the parser has replaced is still copied, with no escape added", () => {
  assert.equal(toMarkdown("__a__*\0\n"), "__a__*\0\n");
});
