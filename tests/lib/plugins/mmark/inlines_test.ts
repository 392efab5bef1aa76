import assert from "node:assert/strict";
import { mmark } from "../../../../components/mmark/mod.ts";
import { toText } from "../../../../lib/formats/mod.ts";
import { highlight } from "../../../../lib/plugins/highlight/mod.ts";
import { parse, renderHtml, tableOfContents } from "../../../../mod.ts";

const plugins = [mmark()];
const html = (source, options = {}) => renderHtml(source, { plugins, ...options });

function shows(source, part, options) {
  const page = html(source, options);
  assert.ok(page.includes(part), `${part}\nis not in\n${page}`);
}

Deno.test("text that only resembles Mmark's inlines is read as it is without them", () => {
  for (
    const source of [
      "[a](#b) ![@a](/i) [@user](/u) [@user][r] [@def]\n\n[r]: /r\n[@def]: /d",
      "(#) (# a) (#a b) (!) (!!!) (!?) (!a, b, c) [@] [@ a] [@a; b] <<0>> << 1 >> <<1>",
      "\\(#a) (\\#a) \\(!a) \\[@a] [\\@a] \\<<1>> `(#a) [@a] <<1>>` (!a `b) c`",
      "**must** **MUST REALLY** *MUST*\n\n*[a] b*",
      "```\n<<1>> [@a]\n*[a]: b\n```",
    ]
  ) assert.equal(html(source), renderHtml(source));
});

Deno.test("a cross reference shows its target's heading or caption", () => {
  shows("# Green *tea* {#g}\n\n(#g, use title).", '<a href="#g">Green tea</a></span>.');
  shows("# Use\n\n# Use\n\n(#use-1) (#Use)", '<a href="#use-1">Use</a>');
  shows("# Use\n\n(#Use, below)", '<a href="#p-use">Use</a>, below', { idPrefix: "p-" });
  shows("```\nx\n```\nFigure: A pot {#f}\n\n(#f)", '<a href="#f">A pot</a>');
  shows("(#elsewhere)", '<a href="#elsewhere">elsewhere</a>');
});

Deno.test("the index sorts its items and links to each mention", () => {
  const source = "> (!tea) (!!tea) (!tea,\n> green) (!Water) (!a\\, b)";
  shows(source, '<span id="index-entry-3" class="index-entry"></span>');
  shows(source, 'tea, <a href="#index-entry-1">1</a>, <strong><a href="#index-entry-2">2</a>');
  assert.match(toText(source, { plugins }), /- a, b,.*\n- tea,.*\n {2}- green,.*\n- Water,/);
  shows("# a {#index-entry-1}\n\n(!b)", 'href="#index-entry-1-1"');
});

Deno.test("a citation links each source that is not suppressed", () => {
  shows("[@a, section 5; @-b;\n@!c]", '<a href="#a">[a]</a>, section 5; <a href="#c">[c]</a>');
  shows("[@RFC8948@STD14]", '[RFC8948]</a> of <a href="#STD14">[STD14]</a>');
  shows("[@a, (see) section 5]", "[a]</a> (section 5)");
  shows("[@Two Words]", '<dt id="Two-Words">');
  shows("[@a][@b](!c)", '<dt id="b">');
  shows("Never![@a]", 'Never!<span class="citation">');
  shows("x[@-a]", "<p>x</p>");
  shows("# tea\n\n[@tea]", '<a href="#p-tea-1">[tea]</a>', { idPrefix: "p-" });
});

Deno.test("the IETF's documents get their addresses", () => {
  shows("[@RFC0791]", 'RFC 791, <a href="https://www.rfc-editor.org/info/rfc791">');
  shows("[@I-D.a-b] [@I-D.a-b#02]", 'href="https://datatracker.ietf.org/doc/html/draft-a-b-02"');
});

Deno.test("normative wins, and the bibliography opens the back matter", () => {
  const page = html("[@b] [@-a] [@!B]\n\n{backmatter}\n\n# Appendix");
  assert.deepEqual(
    [...page.matchAll(/<(?:h1|dt) id="(.*?)"/g)].map(([, id]) => id),
    ["normative-references", "b", "informative-references", "a", "appendix"],
  );
});

Deno.test("an author or contact is named, and not listed", () => {
  const page = html('%%%\ntitle = "T"\n[[contact]]\nfullname = "The Editor"\n%%%\n\n[@the editor]');
  assert.match(page, /<span class="citation">The Editor<\/span>/);
  assert.doesNotMatch(page, /References/);
});

Deno.test("an entry shows what its XML says, as text", () => {
  const source = (target) =>
    `[@t]\n\n<reference anchor="t" target="${target}"><front><title>A &lt;b></title>
<author><organization>IETF</organization></author><date month="4" year="2020"/></front></reference>`;
  shows(source("/t"), 'IETF, “A &lt;b>”, April 2020, <a href="/t">/t</a>');
  assert.doesNotMatch(html(source("javascript:x")), /href="javascript/);
});

Deno.test("links do not nest", () => {
  for (const source of ["[*[@a]* (#b)](/u)", "[[@a]][r]\n\n[r]: /u", '<a href="/u">[@a]</a>']) {
    assert.deepEqual(html(source).match(/<a [^>]*>/g), ['<a href="/u">']);
  }
  const [entry] = tableOfContents("# On [@a] (!b)", { plugins });
  assert.doesNotMatch(JSON.stringify(entry.content), /"link"|"id"/);
});

Deno.test("keywords and callouts are marked", () => {
  shows("**MUST\nNOT**", '<strong class="bcp14">MUST\nNOT</strong>');
  shows("<<12>>", '<span class="callout">12</span>');
  for (const all of [plugins, [mmark(), highlight()], [highlight(), mmark()]]) {
    const expected =
      'a <span class="callout">1</span>\nb <span class="callout">2</span> &lt;&lt;3>>';
    shows("```js\na //<<1>>\nb #<<2>> <<3>>\n```", expected, { plugins: all });
  }
});

Deno.test("an abbreviation is marked as a whole word in prose, the longest first", () => {
  assert.equal(
    html("C++ C, CC `C` <code>C</code> 用C写\n*[C]: one\n*[C++]:"),
    '<p><abbr>C++</abbr> <abbr title="one">C</abbr>, CC <code>C</code> <code>C</code> ' +
      '用<abbr title="one">C</abbr>写</p>',
  );
});

Deno.test("a long heading or explanation is not repeated without end", () => {
  const long = "word ".repeat(4000);
  const page = html(`# ${long}{#a}\n\n*[X]: ${long}\n\n${"(#a) X\n\n".repeat(1000)}`);
  assert.ok(page.length < 2_200_000);
});

Deno.test("labels translate the added words, and rendering leaves the tree as it was", () => {
  const options = { plugins: [mmark({ labels: { index: "Register", of: "van" } })] };
  const tree = parse("(!a) [@RFC1@STD1]", options);
  const before = JSON.stringify(tree);
  assert.match(html(tree, options), / van [^]*>Register</);
  assert.equal(JSON.stringify(tree), before);
});
