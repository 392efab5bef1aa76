import assert from "node:assert/strict";
import { safeMath } from "../../../lib/formats/latex/math.ts";
import { toLatex } from "../../../lib/formats/latex/mod.ts";

const r = String.raw;

for (
  const [name, markdown, expected] of [
    [
      "escapes the ten special characters",
      "`#$%&\\^_{}~`",
      r`\texttt{\#\$\%\&\textbackslash{}\textasciicircum{}\_\{\}\textasciitilde{}}`,
    ],
    ["parts ligatures", "`a--b<<`", r`\texttt{a{-}-b<{}<{}}`],
    [
      "escapes an address",
      "[a](http://a.test/%20{b}#c)",
      r`\href{http://a.test/\%20\%7Bb\%7D\#c}{a}`,
    ],
    ["shows an address that is not for the web", "[a](b.sh)", r`a (\texttt{b.sh})`],
    [
      "shows alt text for an image outside the folder",
      "![a](b/%2E%2E/../c.png) ![b](/c.png)",
      "a b",
    ],
    [
      "writes a note once",
      "a[^n] b[^n]\n\n[^n]: c",
      r`a\textsuperscript{1}\footnotetext[1]{c} b\textsuperscript{1}`,
    ],
  ]
) Deno.test(`LaTeX ${name}`, () => assert.equal(toLatex(markdown), `${expected}\n`));

Deno.test("code cannot end its LaTeX environment", () => {
  assert.equal(toLatex("    \\end{flushleft}").split(r`\end{`).length, 2);
});

Deno.test("a note outlives a handler for its paragraph", () => {
  const handlers = { paragraph: (node, writer) => writer.children(node) };
  assert.match(toLatex("a[^n]\n\n[^n]: c", { handlers }), /footnotetext\[1\]\{c\}/);
});

Deno.test("a formula is kept only if it is whole and only draws", () => {
  assert.equal(safeMath(r`\frac12 + x_i^2`), r`\frac{1}{2} + x_{i}^{2}`);
  const refused = r`\input{a} \write18{a} \csname ^^5c \end{document} { } $ \) % # a^b^c \frac{a}
    \left( \def\a{} \text{\input{a}} \begin{document}\end{document} \begin{cases}a&b&c\end{cases}`;
  for (const tex of refused.split(/\s+/)) assert.equal(safeMath(tex), undefined, tex);
});

Deno.test("LaTeX columns that do not fit go on in a second table", () => {
  const count = (word) =>
    toLatex(`${`|${word}`.repeat(8)}|\n${"|-".repeat(8)}|`).match(/begin\{longtable/g).length;
  assert.deepEqual([count("a"), count("Performance")], [1, 2]);
});
