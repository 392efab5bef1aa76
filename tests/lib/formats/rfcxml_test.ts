import assert from "node:assert/strict";
import { parseXml } from "@rgrove/parse-xml";
import { mmark } from "../../../components/mmark/mod.ts";
import { toRfcXml } from "../../../lib/formats/mod.ts";
import { REFUSALS, RFC_SAMPLES } from "../../support/rfcxml.ts";
import { EVERY_NODE } from "../../support/samples.ts";

const onProblem = () => {};
const whole = (text, options) => toRfcXml(text, { onProblem, ...options }).replaceAll("\n", "");
const fragment = (text, options) => whole(text, { fragment: true, ...options });
const assertHas = (xml, part) => assert.ok(xml.includes(part), `${part} is not in ${xml}`);

const CASES = {
  "punctuation stays as typed": ['"a" -- b & 1 < 2', '<t>"a" -- b &amp; 1 &lt; 2</t>'],
  "a bare address is shown once": [
    "a@example.com <b@example.com>",
    '<t>a@example.com <eref target="mailto:b@example.com">b@example.com</eref></t>',
  ],
  "a skipped heading level nests once": [
    "# A\n### B\n## C",
    '<section anchor="a"><name>A</name><section anchor="b"><name>B</name></section><section anchor="c"><name>C</name></section></section>',
  ],
  "an attribute list reaches the XML": [
    '{type="A" spacing="compact"}\n1. a\n\n2. b',
    '<ol spacing="compact" type="A"><li><t>a</t></li><li><t>b</t></li></ol>',
  ],
  "script, namespaces and files do not": [
    '{onclick="a" xmlns="b" xmlns:xi="c" xi:href="d" src="e" keepwithnext="true"}\nText',
    '<t keepWithNext="true">Text</t>',
  ],
  "a list keeps its counter": [
    "b)  x",
    '<ol spacing="compact" start="2" type="%c)"><li>x</li></ol>',
  ],
  "an example is numbered in parentheses": [
    "(@a)  x",
    '<ol spacing="compact" type="(%d)"><li>x</li></ol>',
  ],
  "code cannot end its CDATA": ["```\n]]>\n```", "<artwork><![CDATA[]]]]><![CDATA[>]]></artwork>"],
  "a quotation in a quotation goes into a bare list": [
    "> > a",
    '<blockquote><ul empty="true"><li><blockquote><t>a</t></blockquote></li></ul></blockquote>',
  ],
  "a quotation's caption is its source": [
    "> a\n\nQuote: [Ann](https://example.com)",
    '<blockquote cite="https://example.com" quotedFrom="Ann"><t>a</t></blockquote>',
  ],
};

for (const [name, [text, xml]] of Object.entries(CASES)) {
  Deno.test(name, () => assert.equal(fragment(text), xml));
}

for (const [name, [text, part, report]] of Object.entries(REFUSALS)) {
  Deno.test(`xml2rfc's rules are kept for ${name}`, () => {
    const said = [];
    assertHas(whole(text, { onProblem: ({ message }) => said.push(message) }), part);
    if (report) assert.match(said.join("\n"), report);
    else assert.deepEqual(said, []);
  });
}

Deno.test("an anchor that only resembles one of xml2rfc's stays", () => {
  const anchors = whole("# Name Resolution\n# Tables\n# Copyright Law").match(
    /(?<= anchor=")[^"]*/g,
  );
  assert.deepEqual(anchors, ["name-resolution", "tables", "copyright-law"]);
});

Deno.test("an address keeps its free lines beside its parts", () => {
  const postalOf = (postal) =>
    /<postal>(.*)<\/postal>/.exec(whole(`%%%\n[[author]]\naddress.postal = { ${postal} }\n%%%`))[1];
  assert.equal(postalOf('postalLine = ["Suite 1"]'), "<postalLine>Suite 1</postalLine>");
  assert.equal(
    postalOf('postalLine = ["Suite 1"], street = "Main St", city = "Bern"'),
    "<extaddr>Suite 1</extaddr><street>Main St</street><city>Bern</city>",
  );
});

Deno.test("in a whole document each anchor is unique, and each xref has its target", () => {
  for (const text of [RFC_SAMPLES.bare, RFC_SAMPLES.titled, EVERY_NODE.text]) {
    const xml = whole(text);
    parseXml(xml);
    const anchors = xml.match(/(?<= anchor=")[^"]*/g);
    assert.equal(new Set(anchors).size, anchors.length);
    const targets = xml.match(/(?<=<xref target=")[^"]*/g);
    assert.deepEqual(
      targets.filter((to) => !anchors.includes(to) && !/^(RFC|STD|I-D)/.test(to)),
      [],
    );
  }
});

Deno.test("the title block fills the front", () => {
  const xml = whole(RFC_SAMPLES.titled);
  assertHas(xml, 'category="info" updates="1, 2"><front><title>A &lt;b&gt; &amp; c</title>');
  assertHas(xml, '<date year="2020" month="January" day="2"/><abstract>');
  assertHas(xml, 'Thanks, <contact fullname="Ann">');
});

Deno.test("references are split by kind, and a draft keeps its version", () => {
  const xml = whole("[@!RFC2119] [@I-D.a-b#03]");
  assertHas(xml, '<xref target="I-D.a-b">');
  assert.match(xml, /Normative.*\/reference\.RFC\.2119\.xml.*Informative.*I-D\.draft-a-b-03\.xml/);
});

Deno.test("a reference that is ill-formed, or includes a file, is an error that names it", () => {
  for (const inside of ["<front>", "a & b", '<xi:include href="secret.txt"/>']) {
    const text = `[@A]\n\n<reference anchor="A">${inside}</reference>`;
    assert.throws(() => toRfcXml(text), /reference.*"A"/);
  }
});

Deno.test("include, a Mmark plugin of the caller's and handlers are used", () => {
  const include = (path) => `From ${path}.`;
  assert.equal(fragment("{{a.md}}", { include }), "<t>From a.md.</t>");
  assert.equal(fragment("{{a.md}}", { plugins: [mmark({ include })] }), "<t>From a.md.</t>");
  const handlers = { delete: (node, writer) => `<cref>${writer.children(node)}</cref>` };
  assert.equal(fragment("~~a~~", { handlers }), "<t><cref>a</cref></t>");
});
