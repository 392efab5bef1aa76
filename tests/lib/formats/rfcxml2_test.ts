import assert from "node:assert/strict";
import { parseXml } from "@rgrove/parse-xml";
import { toRfcXml, toRfcXml2 } from "../../../lib/formats/mod.ts";
import { REFUSALS, RFC_SAMPLES } from "../../support/rfcxml.ts";
import { EVERY_NODE } from "../../support/samples.ts";

const onProblem = () => {};
const whole = (text, options) => toRfcXml2(text, { onProblem, ...options }).replaceAll("\n", "");
const fragment = (text, options) => whole(text, { fragment: true, ...options });
const assertHas = (xml, part) => assert.ok(xml.includes(part), `${part} is not in ${xml}`);

const CASES = {
  "a span is split around what it cannot hold": [
    "**a `b` [@C] d**",
    '<t><spanx style="strong">a</spanx> <spanx style="verb">b</spanx> <xref target="C"/> <spanx style="strong">d</spanx></t>',
  ],
  "keywords, subscripts and superscripts are text": [
    "**MUST** H~2~O 2^n+1^",
    "<t>MUST H_2O 2^(n+1)</t>",
  ],
  "a line break ends a paragraph, but for in a list": [
    "*a*\\\nb\n\n- c\\\n  d",
    '<t><spanx style="emph">a</spanx></t><t>b</t><t><list style="symbols"><t>c<vspace/>d</t></list></t>',
  ],
  "a cited section is words": ["[@RFC1, section 5]", '<t>Section 5 of <xref target="RFC1"/></t>'],
  "an item's paragraphs are parted by space": [
    "- a\n\n  b\n  1. c",
    '<t><list style="symbols"><t>a<vspace blankLines="1"/>b<list style="numbers"><t>c</t></list></t></list></t>',
  ],
  "a list keeps its counter": ["I)  a", '<t><list style="format %I)"><t>a</t></list></t>'],
  "a list that starts later spells out its labels": [
    "b)  x\nc)  y",
    '<t><list style="hanging"><t hangText="b)">x</t><t hangText="c)">y</t></list></t>',
  ],
  "a group of lists counts on": [
    '{group="g"}\n1. a\n\n{group="g"}\n1) b',
    '<t><list style="numbers"><t>a</t></list></t><t><list style="hanging"><t hangText="2)">b</t></list></t>',
  ],
  "a term hangs, unless it has a link": [
    "*A*\n: a\n\n[@B]\n: b",
    '<t><list style="hanging"><t hangText="A">a</t><t hangText=""><xref target="B"/><vspace blankLines="1"/>b</t></list></t>',
  ],
  "a quotation is indented, with its source": [
    "> a\n\nQuote: Ann",
    '<t><list style="empty"><t>a</t><t>-- Ann</t></list></t>',
  ],
  "code keeps its markers": [
    '{markers="true"}\n```c\na\n```',
    '<figure><artwork type="c">&lt;CODE BEGINS&gt;a&lt;CODE ENDS&gt;</artwork></figure>',
  ],
  "a table fills its spans, and its footer is a row": [
    "a | b\n--|--:\n1 ||\n==|==\n3 | 4\nTable: *Sums*",
    '<texttable title="Sums"><ttcol>a</ttcol><ttcol align="right">b</ttcol><c>1</c><c/><c>3</c><c>4</c></texttable>',
  ],
  "a table in a list is lines": [
    "- a | b\n  --|--\n  1 | 2",
    '<t><list style="symbols"><t><list style="empty"><t>a | b</t><t>1 | 2</t></list></t></list></t>',
  ],
  "a link to bare code leads to its section": [
    "# A\n\n{#c}\n```\nx\n```\n\n(#c)",
    '<section anchor="a" title="A"><figure><artwork>x</artwork></figure><t><xref target="a"/></t></section>',
  ],
};

for (const [name, [text, xml]] of Object.entries(CASES)) {
  Deno.test(name, () => assert.equal(fragment(text), xml));
}

const TEXTS = [
  ...Object.values(RFC_SAMPLES),
  EVERY_NODE.text,
  ...Object.values(REFUSALS).map(([text]) => text),
];

Deno.test("no word of version 3 is missing", () => {
  const wordsOf = (text) => text.match(/\p{L}+|\p{N}+/gu);
  const textsOf = (node) => node.children?.flatMap(textsOf) ?? [node.text];
  for (const text of TEXTS) {
    const kept = new Set(wordsOf(toRfcXml2(text, { onProblem })));
    const words = wordsOf(textsOf(parseXml(toRfcXml(text, { onProblem })).root).join(" "));

    const missing = words.filter((word) => !kept.has(word));
    assert.deepEqual(missing, []);
  }
});

Deno.test("each anchor is unique, and each xref has its target", () => {
  for (const text of TEXTS) {
    const xml = whole(text);
    const anchors = xml.match(/(?<= anchor=")[^"]*/g) ?? [];
    assert.equal(new Set(anchors).size, anchors.length);
    const targets = xml.match(/(?<=<xref target=")[^"]*/g) ?? [];
    assert.deepEqual(
      targets.filter((to) => !anchors.includes(to) && !/^(RFC|W3C|I-D)/.test(to)),
      [],
    );
  }
});

Deno.test("a title spells out its cross references", () => {
  const xml = whole(
    "# A\n## B\n```\nx\n```\nFigure: X {#x}\n\n# On (#b), (#x), (#a, use title), [@RFC1]",
  );
  assertHas(xml, 'title="On Section 1.1, Figure 1, A, [RFC1]"');
});

Deno.test("the front has only what version 2 allows", () => {
  const xml = whole(`%%%
consensus = true
tocDepth = 2
seriesInfo = { name = "RFC", value = "1" }
[[author]]
fullname = "李雷"
ascii = "Lei Li"
address = { emails = ["a@example.com", "b@example.com"], postal = { city = "Bern", pobox = "7" } }
%%%
# One`);
  assertHas(xml, '<?rfc tocdepth="2"?>');
  assertHas(
    xml,
    'ipr="trust200902" number="1" submissionType="IETF" category="info" consensus="yes">',
  );
  assertHas(
    xml,
    '<author fullname="Lei Li"><organization>(李雷)</organization><address><postal><street>7</street><city>Bern</city></postal><email>a@example.com, b@example.com</email></address></author>',
  );
});

Deno.test("a published source is an entity", () => {
  const xml = whole("[@!RFC2119] `&reference.RFC.1;`");
  assertHas(
    xml,
    '<!DOCTYPE rfc [<!ENTITY reference.RFC.2119 SYSTEM "https://bib.ietf.org/public/rfc/bibxml/reference.RFC.2119.xml">]>',
  );
  assertHas(xml, '<references title="Normative References">&reference.RFC.2119;</references>');
  assertHas(xml, "&amp;reference.RFC.1;");
  assert.doesNotMatch(xml, /xi[:=]/);
});

Deno.test("a group of references is taken apart", () => {
  const front = '<front><title>T</title><seriesInfo name="RFC" value="1"/></front>';
  const member = `<reference anchor="M">${front}<refcontent>C</refcontent></reference>`;
  const xml = whole(`[@G] [@BCP14]\n\n<referencegroup anchor="G">${member}</referencegroup>`);
  assertHas(xml, '<reference anchor="BCP14" target="https://www.rfc-editor.org/info/bcp14">');
  assertHas(
    xml,
    '<title>G</title><author/><date/></front><annotation><xref target="M"/></annotation>',
  );
  assertHas(xml, '<date/></front><seriesInfo name="RFC" value="1"/><annotation>C</annotation>');
});

Deno.test("what changes on the way is reported", () => {
  const said = [];
  toRfcXml2('{numbered="false"}\n# Thanks\n\n- a | b\n  --|--', {
    onProblem: ({ message }) => said.push(message),
  });
  assert.match(said.join("\n"), /"Thanks" got a number[^]*a table within another block/);
});

Deno.test("handlers write version 3, which must be well-formed", () => {
  assert.equal(
    fragment("~~a~~", { handlers: { delete: () => "<em>b</em>" } }),
    '<t><spanx style="emph">b</spanx></t>',
  );
  assert.throws(
    () => fragment("~~a~~", { handlers: { delete: () => "<em>" } }),
    /the handlers wrote/,
  );
});
