/** Big documents, each made of `n` parts: those that people write, and those that are costly. */
export const times = (n, part) => Array.from({ length: n }, (_, i) => part(i)).join("");
const repeat = (part, before = "", after = "") => (n) => before + part.repeat(n) + after;
const around = (open, middle, close) => (n) => open.repeat(n) + middle + close.repeat(n);

export const post = (i) =>
  `## Part ${i}\n\nTea is *steeped* in water that is just off the boil, for as long as the leaf ` +
  `needs. See [the notes](https://example.org/${i})\nand \`steep()\`, which say "how long" for ` +
  `each kind, and why it matters more than the pot does.\n\n- Warm the pot first\n- Pour **slowly**` +
  ` over the leaves\n\n\`\`\`js\nconst cup = steep(leaves[${i}]);\n\`\`\`\n\n`;

export const ORDINARY = {
  "table": (n) =>
    "| a | b | c |\n|---|---|---|\n" + times(n, (i) => `| ${i} | *tea* | \`x_y\` |\n`),
  "table of numbers": repeat("| 1 | 2 | 3 |\n", "| a | b | c |\n|---|---|---|\n"),
  "list with emphasis": (n) => times(n, (i) => `- item *${i}* and **more**\n`),
  "list of short items": repeat("- *item* **b**\n"),
  "numbered list": (n) => times(n, (i) => `${i + 1}. item *one* and [two](/2)\n`),
  "nested list": repeat("- *one* thing\n    - _two_ things\n"),
  "short lists": repeat("Buy:\n- tea\n\n"),
  "fenced code": repeat("*a_ [b] **c __d [[ ![ `\n", "```\n", "```\n"),
  "indented code": repeat("    *a_ [b] **c __d [[ ![\n"),
  "fence in a list": repeat("  *a_ [b] **c __d [[\n", "- a\n\n  ```\n", "  ```\n"),
  "fence in a quote": repeat("> *a_ [b] **c __d [[\n", "> ~~~\n", "> ~~~\n"),
  "raw table": repeat("<tr><td>a_b</td><td>[*]</td></tr>\n", "<table>\n", "</table>\n"),
  "changelog": (n) => times(n, (i) => `### 1.${i}\n* Fix \`a_b\` ([#1](/1))\n`),
  "underlined headings": repeat("Title\n-----\n\nSome text.\n\n"),
  "references": (n) =>
    times(n / 5, (i) => `- Fix the kettle [#${i}]\n`) + "\n" +
    times(n / 5, (i) => `[#${i}]: https://example.org/pull/${i}\n`),
  "one long paragraph": (n) =>
    "A line of plain words, with no blank line after it.\n".repeat(n / 5),
  "embedded image": repeat("iVBORw0KGgo+/AAAANSUhEUg", "![a](data:image/png;base64,", ")"),
  "posts": (n) => times(n / 8, post),
};

const PARTS = [
  ...["*a_ ", "a*", "*a ", "a_ ", "*a* ", "**a*", "*茶。*", "~a ", "~~a~~ ", "a~", "^a", "*_"],
  ...["[", "]", "[a] ", "[a](", "[a](<b", "[ (](", '[a](b "', "[a](b) ", "![[]()", "[^a] ", "^["],
  ...["`a` ", "\\``", "<a ", "<a b='", "a <!--", "a <?", "a<b></b>", "&a", "&amp;", "\\!", "$a "],
  ...[
    "www.a_",
    "www.a.b ",
    "http://",
    "a@",
    "a@b.c ",
    "a.",
    "a ",
    "\"a' ",
    "1/2 ",
    "--",
    "{",
    "\t",
  ],
  ...["a b\n", "a  \n", "\n", "a\n\n", "a\n=\n", "# a\n", "-\n", "- a\n", "a\n- b\n\n", ">\n\n"],
  ...[">", "- ", "1. ", "> - ", "[^a]: ", "a\n: b\n\n", ": a\n", "a|b\n-|-\n\n", "```\n", "{.a}\n"],
  ...["<div>", "<b>", "<p>", "<a><div>", "<div><br></div>\n\n", "[a]: b\n", "$$\n", "///\n"],
];

export const COSTLY = {
  ...Object.fromEntries(PARTS.map((part) => [JSON.stringify(part), repeat(part)])),
  "nested emphasis": around("*a **a ", "b", " a** a*"),
  "long runs": around("*", "a", "*"),
  "long runs in an image": (n) => `![${around("*", "a", "*")(n)}](b)`,
  "nested brackets": around("[", "a", "]"),
  "nested images": around("![", "a", "](b)"),
  "nested notes": around("^[", "a", "]"),
  "backticks": (n) => times(Math.sqrt(n), (i) => "a " + "`".repeat(i + 1)),
  "words and entities": repeat("a b&amp;"),
  "words in a bracket": repeat("a ", "["),
  "dots in a URL": repeat(".", "www.a.b/", "a"),
  "parentheses in a URL": repeat(")", "www.a.b/", "a"),
  "spaces": repeat(" ", "a", "b"),
  "spaces in a heading": repeat(" ", "# a", "{#b"),
  "medium paragraphs": (n) => ("*a_ ".repeat(200) + "\n\n").repeat(n / 200),
  "small paragraphs": (n) => ("*a_ ".repeat(20) + "\n\n").repeat(n / 20),
  "paragraphs of links": (n) => ("[a](b)".repeat(20) + "\n\n").repeat(n / 20),
  "bullets": repeat("- ", "", "a"),
  "indented lists": (n) => times(Math.sqrt(n), (i) => "  ".repeat(i) + "- a\n"),
  "deep quotes": (n) => (">".repeat(99) + "a\n\n").repeat(n / 50),
  "blank lines in a deep list": repeat("\n", "- ".repeat(99) + "a"),
  "lazy lines": repeat("b\n", "> a\n"),
  "many definitions": (n) => times(n, (i) => `[${i}]: b\n\n[${i}]\n\n`),
  "many footnotes": (n) => times(n, (i) => `[^${i}]: b\n\n[^${i}]\n\n`),
  "long definition": (n) => `[a]: ${"b".repeat(n)}\n\n` + "[a]\n\n".repeat(n),
  "one note": repeat("[^a]\n\n", "[^a]: b\n\n"),
  "padded table": (n) => "|a".repeat(n) + "\n" + "|-".repeat(n) + "\n" + "b\n".repeat(n),
  "dense table": repeat("a|b|c|d\n", "a|b|c|d\n-|-|-|-\n"),
  "attributes": (n) => `<div${times(n, (i) => ` a${i}`)}>`,
  "reopened tags": (n) => `<p>${times(50, (i) => `<b id=${i}>`)}` + "<p>a".repeat(n),
  "fostered tags": repeat("<br>a", "<table>"),
  "adopted tags": repeat("<br>", "<div><b><div>", "</b>"),
  "stale formatting": repeat("<table><td><object></table>"),
};

/** A table of eight columns, with 17 nodes in each row. */
export const dataTable = (rows) =>
  `|a|b|c|d|e|f|g|h|\n${"|-".repeat(8)}|\n` +
  times(rows, (i) => `| ${i} | 1 | 2 | 3 | 4 | 5 | 6 | 7 |\n`);
