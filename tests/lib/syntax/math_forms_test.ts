import assert from "node:assert/strict";
import { toMarkdown } from "../../../lib/formats/mod.ts";
import { mathml } from "../../../lib/plugins/math/mod.ts";
import { renderHtml } from "../../../mod.ts";
import { rendersAs } from "../../support/html.ts";

const extensions = { math: { brackets: true, fences: true } };
const inline = (tex) => `<span class="math inline">\\(${tex}\\)</span>`;
const display = (tex) => `<span class="math display">\\[${tex}\\]</span>`;
const block = (tex) => `<div class="math display">\\[${tex}\\]</div>`;

rendersAs({
  "parentheses hold a formula": ["\\( a*b*c \\), $d$", `<p>${inline("a*b*c")}, ${inline("d")}</p>`],
  "brackets display within a paragraph": [
    "So \\[x_2\\] or \\[ y \\].",
    `<p>So ${display("x_2")} or ${display("y")}.</p>`,
  ],
  "escaped brackets around plain words are text": [
    "\\[1\\], \\[sic\\], \\[io_buffer.o\\], \\[C++\\], \\[ \\], [\\[2\\]](/u)\n\n\\[TOC\\]",
    '<p>[1], [sic], [io_buffer.o], [C++], [ ], <a href="/u">[2]</a></p><p>[TOC]</p>',
  ],
  "a block interrupts a paragraph, and may hold what looks like a list": [
    "Then:\n\\[\na\n+ b\n- c\n=\n\\]\nDone.",
    `<p>Then:</p>${block("a\n+ b\n- c\n=")}<p>Done.</p>`,
  ],
  "a block may stand in a quote": ["> \\[\n> x\n> \\]", `<blockquote>${block("x")}</blockquote>`],
  "a line break in TeX opens nothing": ["\\[a \\\\[2pt] b=c\\]", block("a \\\\[2pt] b=c")],
  "a formula in brackets may hold one in parentheses": [
    "a \\[\\text{if \\(x\\)}\\]",
    `<p>a ${display("\\text{if \\(x\\)}")}</p>`,
  ],
  "an opener that is not closed is an escape": [
    "\\(a \\(b\\) \\[c=",
    `<p>(a ${inline("b")} [c=</p>`,
  ],
  "an escaped backslash opens nothing": ["\\\\(a\\\\) \\*", "<p>\\(a\\) *</p>"],
  "a mark in code closes nothing": ["\\(a `\\)`", "<p>(a <code>\\)</code></p>"],
  "a fence tagged math is a formula": ["```math\na\n\n- b\n```", block("a\n\n- b")],
}, { extensions });

Deno.test("brackets and fences are each read only if asked for", () => {
  const count = (math) =>
    renderHtml("\\(a\\) \\(b\\)\n\n~~~math\nc\n~~~", { extensions: { math } })
      .split('class="math').length - 1;
  assert.deepEqual([true, { brackets: true }, { fences: true }].map(count), [0, 2, 1]);
});

Deno.test("mathml sets formulas in brackets and fences", () => {
  const html = renderHtml("\\(a\\)\n\n\\[\nb\n\\]\n\n```math\nc\n```", {
    extensions,
    plugins: [mathml()],
  });
  assert.deepEqual(html.match(/(?<=<mi>)\w/g), ["a", "b", "c"]);
});

Deno.test("the formatter keeps each form as it is written", () => {
  const formulas = "\\( a \\)\n\n\\[ b \\]\n\n- \\[\n    c\n  + d\n  \\]\n\n~~~math\n  e $\n~~~\n";
  assert.equal(toMarkdown(`${formulas}\n_f_ $`, { extensions }), `${formulas}\n*f* $\n`);
});
