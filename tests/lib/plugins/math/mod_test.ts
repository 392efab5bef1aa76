import assert from "node:assert/strict";
import { mathml } from "../../../../lib/plugins/math/mod.ts";
import { renderHtml } from "../../../../mod.ts";
import { select } from "../../../support/html.ts";

const plugins = [mathml()];
const render = (markdown, options) => renderHtml(markdown, { plugins, ...options });

Deno.test("formulas become MathML, with the switch on or off", { permissions: "none" }, () => {
  for (const math of [true, false]) {
    const html = render("$x<2$ $$y$$\n\n$$\n\\frac12\n$$", { extensions: { math } });
    assert.deepEqual(
      select(html, "math").map(({ display, text }) => [display, text]),
      [[undefined, "x<2"], ["block", "y"], ["block", "12"]],
    );
  }
});

Deno.test("a macro lasts for one formula", () => {
  assert.equal(select(render("$\\gdef\\tea#1{#1#1}\\tea x$"), "math")[0].text, "xx");
  assert.equal(select(render("$\\tea x$"), "code")[0].text, "\\tea x");
});

Deno.test("a label makes no id", () => {
  const html = render("$$x \\tag{1}\\label{top}$$");
  assert.equal(select(html, "math").length, 1);
  assert.deepEqual(select(html, "*").filter(({ id }) => id), []);
});

const SHOWN_AS_SOURCE = {
  "a formula with a mistake": ["\\nope <b>", /\\nope/],
  "a link": ["\\href{javascript:f()}{x}", /href/],
  "a picture": ["\\includegraphics{/a.png}", /includegraphics/],
  "a reference": ["\\eqref{a}", /not supported/],
  "an endless macro": ["\\def\\a{\\a}\\a", /Too many/],
  "a macro that doubles its argument": ["\\def\\a#1{\\a{#1#1}}\\a x", /too much/],
  "very deep nesting": [`${"\\sqrt{".repeat(210)}x${"}".repeat(210)}`, /too deeply/],
};

for (const [name, [tex, cause]] of Object.entries(SHOWN_AS_SOURCE)) {
  Deno.test(`${name} is shown as its source`, () => {
    const [code] = select(render(`$${tex}$`, { html: "trust" }), "code");
    assert.equal(code.text, tex);
    assert.match(code.title, cause);
  });
}
