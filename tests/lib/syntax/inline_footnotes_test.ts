import assert from "node:assert/strict";
import { parse, renderHtml } from "../../../mod.ts";
import { assertHtml } from "../../support/html.ts";

const SAME_AS_NAMED_NOTES = {
  "a note stands in the text": ["a^[b] c", "a[^1] c\n\n[^1]: b"],
  "a note holds marks, links and brackets": [
    "a^[*b* [c](/c) [d [e]] `]` \\]]",
    "a[^1]\n\n[^1]: *b* [c](/c) [d [e]] `]` \\]",
  ],
  "a note runs over lines in a quote": ["> a^[b\n> c]", "> a[^1]\n\n[^1]: b\nc"],
  "a note may close on a line of its own": ["a^[b\n]", "a[^1]\n\n[^1]: b&#10;"],
  "emphasis does not cross a note's edge": ["*a^[b*c]*", "*a[^1]*\n\n[^1]: b*c"],
  "both kinds are numbered together": [
    "a^[b][^1]^[d]\n\n[^1]: c",
    "a[^x][^1][^y]\n\n[^1]: c\n[^x]: b\n[^y]: d",
  ],
  "a note may cite notes": [
    "a^[b^[c][^n]]\n\n[^n]: d",
    "a[^1]\n\n[^1]: b[^2][^n]\n[^2]: c\n[^n]: d",
  ],
  "a note stands in a link's text": ["[a^[b] c](/u)", "[a[^1] c](/u)\n\n[^1]: b"],
  "a note follows an unclosed one": ["^[a ^[b]", "\\^[a [^1]\n\n[^1]: b"],
  "a note stands beside superscripts": ["x^2^^[y^3^]^[z]", "x^2^[^1][^2]\n\n[^1]: y^3^\n[^2]: z"],
  "escaped, empty and unclosed notes are text": ["\\^[a] ^[] ^[b", "^\\[a] ^\\[] ^\\[b"],
  "a caret before a link is a caret": ["^[a](/u)", "\\^[a](/u)"],
};

for (const [name, [inline, named]] of Object.entries(SAME_AS_NAMED_NOTES)) {
  Deno.test(name, () => {
    const extensions = { superSubscript: true };
    const expected = renderHtml(named, { extensions: { ...extensions, inlineFootnotes: false } });
    assertHtml(renderHtml(inline, { extensions }), expected);
  });
}

Deno.test("both nodes of an inline note say that it is one", () => {
  const tree = parse("ab^[c]");
  const [{ children: [before, mark] }, note] = tree.children;
  assert.equal(before.value, "ab");
  assert.deepEqual([mark.position.start.offset, mark.position.end.offset], [2, 6]);
  assert.deepEqual([mark.inline, note.inline, mark.identifier], [true, true, note.identifier]);
  assert.deepEqual(JSON.parse(JSON.stringify(tree)), tree);
});

Deno.test("inline notes go off with footnotes", () => {
  assertHtml(renderHtml("a^[b]", { extensions: { footnotes: false } }), "<p>a^[b]</p>");
});

for (const pattern of ["^[a-z]+$", "/^[A-Za-z0-9_ ]/", "^[aeiou]{2}", "^[^0-9]*", "^[\\d,]"]) {
  Deno.test(`the character class in ${pattern} is no note`, () => {
    assertHtml(renderHtml(`Try ${pattern} here.`), `<p>Try ${pattern} here.</p>`);
  });
}
