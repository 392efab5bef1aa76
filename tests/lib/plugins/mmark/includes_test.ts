import assert from "node:assert/strict";
import { mmarkSyntax } from "../../../../lib/plugins/mmark/plugin.ts";
import { parse, renderHtml } from "../../../../mod.ts";

const FILES = {
  "two.md": "one\n\ntwo\n",
  "lines": "a\nb // from\nc\nd // to\ne\n",
  "ticks.md": "```\n{{two.md}}\n````\n",
  "part/a.md": "{{./deep/../b.md}}\n{{../two.md}}",
  "part/b.md": "b",
  "bytes": new Uint8Array([0xFF, 0xFE, 0xE9, 0, 13, 0, 10, 0]),
  "ping": "{{pong}}",
  "pong": "{{ping}}",
  "lost": "{{nowhere}}",
  "long": "a".repeat(100_000) + "!",
};
const reading = (include) => ({ plugins: [mmarkSyntax({ include })] });
const options = reading((path) => FILES[path]);

const SAME_AS = {
  "a file is read as Markdown": ["{{two.md}}", "one\n\ntwo"],
  "text below an include is a paragraph of its own": ["{{part/b.md}}\nc", "b\n\nc"],
  "a nested include starts from its own folder": ["{{part/a.md}}", "b\n\none\n\ntwo"],
  "bytes are decoded": ["{{bytes}}", "é"],
  "an include stays in its quote": [">{{two.md}}", "> one\n>\n> two"],
  "an include stays in its item": ["10. > {{two.md}}", "10. > one\n    >\n    > two"],
  "an include stays in its aside": ["A> {{two.md}}", "A> one\nA>\nA> two"],
  "an include stays in its note": [
    "[^note]\n\n[^note]: {{two.md}}",
    "[^note]\n\n[^note]: one\n\n    two",
  ],
  "code cannot close its fence": ["<{{ticks.md}}", "~~~md\n```\n{{two.md}}\n````\n~~~"],
  "code takes a caption": ["<{{lines}}[1,2]\nFigure: A", "~~~\na\n~~~\nFigure: A"],
  "a range leaves out its last line": ["{{lines}}[3,5]", "c\nd // to"],
  "a range may be open": ["{{lines}}[5,]", "e"],
  "patterns take the lines that they match": ["{{lines}}[/from/,/t[o,]/]", "b // from\nc\nd // to"],
  "a match at a line's start ends before it": ["{{lines}}[/^c/, /^d/]", "c"],
  "a prefix goes before each line": ['{{lines}}[prefix="> ;";3,5]', "> ;c\n> ;d // to"],
};
for (const [name, [source, plain]] of Object.entries(SAME_AS)) {
  Deno.test(name, () => assert.equal(renderHtml(source, options), renderHtml(plain, options)));
}

Deno.test("what only resembles an include reads no file", () => {
  const unread = reading(() => assert.fail("a file was read"));
  const sources = [
    "a\n{{x}}",
    "{{x}} a",
    "`{{x}}`",
    "    {{x}}",
    "~~~\n{{x}}",
    "\\{{x}}",
    "{{ x }}",
  ];
  for (const source of sources) assert.match(renderHtml(source, unread), /\{\{ ?x ?\}\}/);
});

const fanOut = reading((path) => path.length > 5 ? "" : `{{${path}x}}\n\n`.repeat(9));
const ERRORS = {
  "a cycle": ["{{ping}}", /ping -> pong -> ping: .*cycle/],
  "a missing file": ["{{lost}}", /lost -> nowhere: there is no such file/],
  "no reader": ["{{a}}", /a: .*the option include/, reading(undefined)],
  "a reader's refusal": ["{{../a}}", /\.\.\/a: outside/, reading(() => assert.fail("outside"))],
  "endless nesting": ["{{a}}", /a -> ax -> .* 20 deep/, reading((path) => `{{${path}x}}`)],
  "a fan of empty files": ["{{a}}", /a -> ax -> .* 2,000 includes/, fanOut],
  "too much text": ["<{{long}}\n".repeat(21), /long: the included text is longer/],
  "a malformed address": ["{{lines}}[3]", /lines: cannot read the address \[3\]/],
  "a start past the end": ["{{lines}}[9,]", /the last line is 5/],
  "a backward range": ["{{lines}}[4,2]", /before its start/],
  "a malformed pattern": ["{{lines}}[/(/,]", /lines: .*missing closing \)/],
  "a pattern that would backtrack for ever": ["{{long}}[/^(a+)+$/,]", /long: no line matches/],
  "a huge search": ["{{long}}[/a{900}b/,]", /long: the addresses take too long/],
};
for (const [name, [source, message, own]] of Object.entries(ERRORS)) {
  Deno.test(`${name} is an error with the chain and the line`, () => {
    assert.throws(() => parse(`Text\n\n${source}`, own ?? options), (error) => {
      assert.match(error.message, message);
      return error.line >= 3;
    });
  });
}
