import assert from "node:assert/strict";
import { h } from "preact";
import { render } from "preact-render-to-string";
import { Markdown as ClientMarkdown } from "../../components/client.ts";
import { highlight } from "../../lib/plugins/highlight/mod.ts";
import { LimitError, Markdown } from "../../mod.ts";

const MATH = { extensions: { math: { brackets: true } } };
const draw = (text, props = {}, entry = Markdown) => render(h(entry, props, text));
const stream = (text, props, entry) => draw(text, { ...props, streaming: true }, entry);

/** Each `[what has arrived, the finished text that it is drawn like, props?]`. */
const MENDED = {
  "open emphasis is closed": [
    ["Some **bol", "Some **bol**"],
    ["Some **bold*", "Some **bold**"],
    ["Some **bold ", "Some **bold**"],
    ["_a __b", "_a __b___"],
    ["***both", "***both***"],
    ["**a *b", "**a *b***"],
    ["~~gone~", "~~gone~~"],
    ["> - **a\n>   b", "> - **a\n>   b**"],
    ["> **a\n> ", "> **a**"],
    ["## A *b", "## A *b*"],
    ["1. ## A *b", "1. ## A *b*"],
    ["这是**重点", "这是**重点**"],
    ["a\r\n\r\n**b\r\n", "a\n\n**b**"],
  ],
  "open code is closed": [
    ["Run `a *b", "Run `a *b`"],
    ["**Run ``a ` b`", "**Run ``a ` b``**"],
  ],
  "a mark with nothing after it is held back": [
    ...["*", "**", "_", "~", "`", "\\", "&am", "<", "<b", '<a href="x', "<!-- a", "[", "!", "[^1"]
      .map((mark) => [`Tea ${mark}`, "Tea"]),
    ["Tea^[a no", "Tea"],
    ["## Tea {#t", "## Tea"],
    ["<div>\nTea </di", "<div>\nTea "],
  ],
  "a line that may yet be a marker is held back": [
    ...["-", "- ", "==", "#", "1", "1.", ">", "``", "- [ ", "- [x]", "- **", "- ![a", "\n[a]: /b"]
      .map((mark) => [`Steps:\n${mark}`, "Steps:"]),
    ["> - a\n>   -", "> - a"],
    ["> [!NO", ""],
    ["> [!NOTE]", ""],
  ],
  "half a link shows only its words": [
    ...["[docs", "[docs]", "[docs](https://exa", "[docs](/a_(b)", '[docs](/a "b', "[docs][re"]
      .map((link) => [`See ${link}`, "See docs"]),
    ["**See [the `x", "**See the `x`**"],
    ["[![a](/a.png)](/b", "![a](/a.png)"],
    ["See ![a cup](/cu", "See"],
    ["See <https://exa", "See"],
    ["See https://example.", "See https://example.", { extensions: { autolinks: false } }],
    ["**See www.example.co", "**See www.example.co**", { extensions: { autolinks: false } }],
  ],
  "half a table is a table": [
    ["| a | **b", "| a | **b** |\n|-|-|"],
    ["| a | b |\n| --", "| a | b |\n|-|-|"],
    ["a | b\n---", "a | b\n-|-"],
    ["> | a | b |\n> ", "> | a | b |\n> |-|-|"],
    ["- x\n  | a |", "- x\n  | a |\n  |-|"],
    ["| a | b |\n|-|-|\n| *c | `d", "| a | b |\n|-|-|\n| *c | `d` |"],
  ],
  "half a formula is held back": [
    ...["$", "$x^", "$$a *", "\\(a", "\n$$\na\n+ b", "\n\\[\na\n- b"]
      .map((tex) => [`So ${tex}`, "So", MATH]),
  ],
  "half a fence is not shown": [
    ["```js\na\n``", "```js\na\n```"],
    ["> ~~~\n> a\n> ~", "> ~~~\n> a\n> ~~~"],
    ["```pyt", "```\n```"],
    ["```\na\n```\n**b", "```\na\n```\n**b**"],
  ],
  "it works with other props": [
    ["1. **Int", "1. **Int**", { inline: true }],
    ["**", "", { inline: true }],
    ["[a](/b) **c", "[a](/b) **c**", { untrusted: true }],
    ["```js\nlet a\n`", "```js\nlet a\n```", { plugins: [highlight()] }],
    ["**a", "**a**", { plugins: [{ expand: (text) => text }] }],
  ],
};

for (const [name, cases] of Object.entries(MENDED)) {
  Deno.test(`streaming: ${name}`, () => {
    for (const [half, whole, props] of cases) {
      assert.equal(stream(half, props), draw(whole, props), half);
    }
  });
}

Deno.test("streaming leaves code, finished blocks and marks that are no syntax alone", () => {
  for (
    const [text, props] of [
      ...[
        "2 * 3",
        "2*3 and x**2",
        "snake_case",
        "~5 min",
        "Hello!",
        "a[0",
        "i<n and so on",
        "*.md",
      ],
      ...[
        "`**a`",
        "\\*a",
        "a\\*",
        "`a[`",
        "[a](/b)",
        "<https://a.example>",
        "www.a.example ",
        "$x",
      ],
      ...["```\n**a [b", "~~~\na\n\n-", "- ```\n  `a", "    **a", "<div>\n**a [b"],
      ...["**a\n\n", "**a\n\nb", "- **a\n- b", "# **a\n", "# **a\nb", "| a |\n\nb", "a | b"],
      ...["| *a |\n|-|\n", "a**b**", "[a][b]"],
    ].map((text) => [text]).concat([
      ["$5 and $6", MATH],
      ["$a$", MATH],
      ["$a_b *c$ d", MATH],
      ["$HOME is set", MATH],
      ["$$\na\n+ b\n$$\nc", MATH],
      ["| a ~~b", { preset: "commonmark" }],
    ])
  ) assert.equal(stream(text, props), draw(text, props), text);
});

Deno.test("streaming tells a code node that its fence is open", () => {
  const components = { code: ({ node }) => node.open ? "open" : "shut" };
  for (
    const [text, expected] of [
      ["```", "open"],
      ["```js\na\n", "open"],
      ["````\na\n```", "open"],
      ["```\na\n```", "shut"],
      ["~~~\na\n~~~", "shut"],
      ["```\na\n```\n\n~~~\nb", "shut,open"],
      ["1. a\n   ```\n   b\n", "open"],
      ["1. a\n   ```\n   b\n  ", "open"],
      ["> ```\n> a\n> ", "open"],
      ["> ```\n> a\n\nb", "shut"],
      ["    a", "shut"],
    ]
  ) {
    for (const entry of [Markdown, ClientMarkdown]) {
      assert.equal(stream(text, { components }, entry).match(/open|shut/g).join(), expected, text);
    }
    assert.doesNotMatch(draw(text, { components }), /open/);
  }
});

Deno.test("streaming keeps the limits, and its own marks do not count", () => {
  assert.throws(() => stream("Some **bold", { limits: { size: 10 } }), LimitError);
  assert.equal(stream("Some **bol", { limits: { size: 10 } }), "<p>Some **bol</p>");
});

const ANSWER = `## Brewing *green* tea {#green}

Use **soft _filtered_ water**, ~~boiling~~ at \`80 °C\` &amp; see [the **guide**](https://tea.example/a_(b) "Guide")
or https://tea.example/faq. ![A cup](/cup.png) Press <kbd class="key">B</kbd>.<!-- check -->

Steps:
- [x] Warm the ***pot***
  1. Pour $x_1 * y$
  2. Wait

> [!TIP]
> | Tea | Time |
> | :-- | ---: |
> | **Sencha** | \`60\` |

\`\`\`python
brew()
\`\`\`

$$
t = a
+ b
$$
`;

/** The tags, addresses and marks of a page, each with the number of its occurrence. */
function signsIn(html) {
  const prose = html.replace(/<(\w+) class="math.*?<\/\1>|<[^>]*>/gs, "");
  const seen = {};
  return [
    ...html.match(/<(?!p>)\w+|(?:href|src)="[^"]*"|language-\w+/g) ?? [],
    ...prose.match(/[*_~`#|[\]$\\{=]|&\w+;/g) ?? [],
  ].map((sign) => `${sign} ${seen[sign] = (seen[sign] ?? 0) + 1}`);
}

Deno.test("no frame of a streamed answer has a tag, an address or a mark that the last one lacks", () => {
  const last = signsIn(draw(ANSWER, MATH));
  const flashing = (show) =>
    Array.from(ANSWER, (_, end) => ANSWER.slice(0, end))
      .filter((text) => signsIn(show(text, MATH)).some((sign) => !last.includes(sign)));
  assert.deepEqual(flashing(stream).map((text) => text.slice(-30)), []);
  assert.ok(flashing(draw).length > 100);
  assert.equal(stream(ANSWER, MATH), draw(ANSWER, MATH));
});
