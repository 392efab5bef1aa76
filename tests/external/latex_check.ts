// Needs Debian's texlive-latex-recommended, texlive-fonts-recommended, lmodern and poppler-utils.
import assert from "node:assert/strict";
import * as words from "../../lib/formats/latex/math_words.ts";
import { toLatex } from "../../lib/formats/latex/mod.ts";
import { EVERY_NODE } from "../support/samples.ts";

const PIXEL = Uint8Array.from(
  atob(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  ),
  (character) => character.charCodeAt(0),
);

/** The text of the PDF that pdflatex makes of some Markdown. */
async function printed(markdown, files = {}) {
  const cwd = await Deno.makeTempDir();
  const run = async (program, ...args) => {
    const { success, stdout } = await new Deno.Command(program, { args, cwd }).output();
    const output = new TextDecoder().decode(stdout);
    assert.ok(success, output.slice(-900));
    return output;
  };
  try {
    const latex = toLatex(markdown, { ...EVERY_NODE.options, page: true });
    await Deno.writeTextFile(`${cwd}/a.tex`, latex);
    for (const name in files) await Deno.writeFile(`${cwd}/${name}`, files[name]);
    await run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "a");
    return (await run("pdftotext", "-raw", "a.pdf", "-")).replace(/\s+/g, " ");
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

const MIX = "`a_%#` [l](https://example.com/%20#{a}&~^^5c) ~~x `y z`~~ 中 α ![i](i.png) " +
  "$\\begin{matrix}a&b\\end{matrix}$ <br>[z]";
const row = (cell, count) => `|${` ${cell} |`.repeat(count)}\n`;

for (
  const [name, markdown, expected] of [
    ["every node", EVERY_NODE.text, /Title Author Today Heading.*cell.*note/],
    [
      "special characters",
      "`#$%&\\^_{}~ -- << >> ,, ''` \\!\\` <<",
      /#\$%&\\\^_\{\}~ -- << >> ,, '' !` <</,
    ],
    ["characters with no glyph", "# 中\n\n😀 ą ¸ \u0001 ─", /\[U\+4E2D\] \[U\+1F600\]/],
    ["deep lists", `${"- 1. > ".repeat(20)}deep\n\n- [x] [a]\n-\n- # h\n- - b`, /deep.*\[a\]/],
    [
      "notes and markup in awkward places",
      `# ${MIX}[^a]\n\n| ${MIX}[^b] |\n|-|\n|* |\n\n[t[^a]](#x)\n\n[^a]: one[^c] ${MIX}\n\n` +
      "[^b]: two\n\n    ```\n    \\end{flushleft}\n    ```\n\n    |h|\n    |-|\n    |c|\n\n[^c]: three[^a]",
      /one.*three.*two.*\\end\{flushleft\}/,
    ],
    ["a table in a list", "- |h|\n  |-|\n  |c|\n\n> |h|\n> |-|\n> |d|", /h c.*h d/],
    ["a big table", row("head", 20) + row("-", 20) + row("c", 20).repeat(70), /head.* c .*head/],
    ["a very long line", `*${"some more words ".repeat(14000)}end*`, /end/],
    ["a formula that gives orders", "$\\input{a}$ $^^5c$ $a^b^c$", /\\input\{a\} \^\^5c a\^b\^c/],
  ]
) {
  Deno.test(`pdflatex prints ${name}`, async () => assert.match(await printed(markdown), expected));
}

Deno.test("pdflatex knows each command that a formula may use", async () => {
  const formulas = [
    ...[...words.SYMBOLS].map((name) => `a ${name} _1^2 b`),
    ...[...words.WITH_ONE_ARGUMENT, ...words.WITH_TEXT].map((name) => `${name}{A}_1^2`),
    ...[...words.WITH_TWO_ARGUMENTS].map((name) => `${name}{a}{b}_1^2`),
    ...[...words.OPERATORS].map((name) => `${name}\\limits_1`),
    ...[...words.DELIMITERS].map((name) => `\\left${name} a \\right${name} \\big${name}`),
    ...[...words.SIZES].map((name) => `${name}(`),
    ...[...words.ENVIRONMENTS.keys()].map((name) => `\\begin{${name}}{c}a\\\\ [b]\\end{${name}}`),
  ];
  const markdown = formulas.map((tex) => `$$\n${tex}\n$$`).join("\n\n");
  assert.doesNotMatch(await printed(markdown), /\\[a-z]{3}/);
});

Deno.test("pdflatex shows a picture, and alt text for a missing or false one", async () => {
  const files = { "a b_é.v2.png": PIXEL, "false.png": new TextEncoder().encode("GIF89a") };
  const text = await printed("![real](<a b_é.v2.png>) ![lost](no.png) ![false](false.png)", files);
  assert.equal(text.trim(), "lost false 1");
});
