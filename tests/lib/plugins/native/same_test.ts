import assert from "node:assert/strict";
import { nativeParser } from "../../../../lib/plugins/native/mod.ts";
import { parse, renderHtml } from "../../../../mod.ts";
import { holds } from "../../../properties/check.ts";
import { markdown, optionsWith } from "../../../properties/inputs.ts";
import { fc } from "../../../support/packages.ts";

function assertSame(text, options = {}) {
  const native = renderHtml(text, { ...options, parser: nativeParser });
  assert.equal(native, renderHtml(text, options), JSON.stringify(text));
}

function isReadNatively(text, options) {
  let given;
  const parser = (...all) => given = nativeParser(...all);
  return parse(text, { ...options, parser }) === given;
}

const ORDINARY = `# Café 😀 {#top}

> [!NOTE]
> "Tea" 🍵 -- \\"hot\\", **_very_** ~~cold~~[^a], at https://example.org/a_b. Ask (tea@example.org).

> - a
>
> - b
>
>   **d**
>
> — e

<p>x~y, $z</p>

- [x] done 😀 [here][there]

| a | b |
| - | -: |
| é | <b>c</b> |

\`\`\`rust
///
: $x ^[y]
\`\`\`

<!-- aside -->

[there]: /there "There"

[^a]: A note.
`;

Deno.test("an ordinary document is read natively, into the same plain tree and positions", () => {
  const options = { extensions: { summaryLines: true, math: true } };
  assert.ok(isReadNatively(ORDINARY, options));
  const tree = parse(ORDINARY, { ...options, parser: nativeParser });
  assert.deepEqual(tree, parse(ORDINARY, options));
  assert.deepEqual(tree, JSON.parse(JSON.stringify(tree)));
});

const READ_DIFFERENTLY = {
  "a null character": "\0",
  "half a surrogate pair": "\ud800",
  "a byte-order mark": "*\ufeff*",
  "marks after an emoji": "😀_a_",
  "marks before an emoji": "a*😀*",
  "mixed marks left as text": "*b**_",
  "mixed marks in a word": "1*_*",
  "a mark beside an escaped one": "*\\**a",
  "an address after a slash": "/a@b.c",
  "an address with no host": "http://.c",
  "an address that runs into a cell's edge": "http://a|\n-|",
  "an address in open brackets": "[ www.a; p",
  "a note in a note": "[^a]:[^b]:",
  "an indented note in a note": "[^b]:\n    [^a]:",
  "a note that opens with a bullet": "a\n[^a]:-",
  "an empty task": "- [x]  \nb",
  "a task that is a heading": "- [x] a\n  -",
  "a task's box on the next line": "-\n[x] >",
  "a task's box below a definition": "- [a]:u\n[x] b",
  "a task's box after a tab": "> - \t[x] a",
  "a tab inside a code span in an item": "* a\n\t    ```\n\t   ```",
  "a tab in a note's code": "[^a]:```\n\t",
  "new punctuation": "a*\u2427b*",
  "a label with a no-break space": "[a\u00a0]: u\n\n[a]",
  "a label of a no-break space alone": "[\u00a0]: u",
  "a label with a dotless i": "[I]: u\n\n[ı]",
  "a long label": `[${"é".repeat(600)}]: u`,
  "a target with deep parentheses": `[a](${"(".repeat(33)}${")".repeat(34)}`,
  "a long target used often": `[a]: ${"u".repeat(2000)}\n\n${"[a] ".repeat(100)}`,
  "an indented table below a definition": "[a]:x\n\ta|b\n-|-",
  "a line of spaces below an item's HTML": "1. <v>\n    \n2.",
  "a declaration over two quoted lines": ">a<!A\n>/",
  "raw text closed by another tag": "<pre </script>\n",
  "raw text left open": "- <pre\n\n",
  "a lone tag on a lazy line": ">b\n <b>\n",
  "a lone tag below a table": "a|b\n-|-\n<b>",
  "an indented line in an inline comment": "* a<!--\n    -->",
  "a definition that heads a table": "[a]:|b\n-|-",
  "an empty item below indented code": "\ta\n-",
  "an empty item below a definition": "[a]:u\n#\n-",
  "an empty quoted line below an inner list": "> - a\n>   - b\n>\n> - c",
  "an empty quoted line between two lists": "> 1. a\n>\n> - b",
  "two empty quoted lines below a list": "> - a\n>\n>\n> b",
  "an empty quoted line between a list and a quote": "> - a\n>\n> > b",
  "an empty quoted line below an item's empty quote": "> - >\n>\n> - a",
  "an empty quoted line between an inner list and text": "> - a\n>   - b\n>\n>   c",
  "an empty item that ends a quoted list": "- > - a\n  >\n  > -\n\n  > b",
  "an open fence of empty lines in an item": "1. ```\n\n\n- ---",
  "an empty quoted line that ends an open fence": "> ```\n> a\n>\n",
  "two empty items below a definition": "[a]:u\n#\n-\n-",
  "indented code in two parts": "-\n#\n    a\n\tb",
  "a no-break space in an info string": "```a \u00a0",
  "a table's rule behind a tab": "- a|b\n\t  -|-",
  "a table's rule behind spaces and a tab": "* a|b\n  \t-|-",
  "a table's header on a lazy line": "> > a\nb|c\n>> -|-",
  "a table's rule that looks like an item": "|\n.\n- |",
};

for (const [name, text] of Object.entries(READ_DIFFERENTLY)) {
  Deno.test(`${name} goes to the default parser`, () => {
    assert.equal(nativeParser(text, { gfm: true }), undefined);
    assertSame(text);
  });
}

const FILLER = "Plain words, at some length.\n\n".repeat(150);

Deno.test("of a long text with one odd block, only that piece goes to the default parser", () => {
  const text = [
    "    code\n\n[b][^n] [c] [d]",
    READ_DIFFERENTLY["an empty task"],
    "[b]: /b\n\n[^n]: A note.\n\n```\n[c]: /no\n```\n\n> > > > > [d]: /d",
  ].join(`\n\n${FILLER}`);
  const declined = [];
  const parser = (source, options) => nativeParser(source, options) ?? void declined.push(source);
  Object.assign(parser, nativeParser);
  assert.deepEqual(parse(text, { parser }), parse(text));
  const [whole, ...pieces] = declined;
  assert.equal(whole, text);
  assert.ok(pieces.length > 0 && pieces.every((piece) => piece.includes("[x]")));
});

Deno.test("limits hold", () => {
  const refuses = (text, limit, limits) =>
    assert.throws(() => parse(text, { limits, parser: nativeParser }), { limit });
  refuses("abc", "size", { size: 2 });
  refuses(">".repeat(5000), "depth");
  refuses("***a***", "depth", { depth: 1 });
  refuses("a_".repeat(100_000), "work");
});

Deno.test("both parsers refuse nested marks at the same depth, whatever the limit", () => {
  for (const levels of [20, 30, 31, 32, 33, 40, 100]) {
    const text = `${"*a ".repeat(levels)}b${" a*".repeat(levels)}`;
    const read = (depth, parser) => parse(text, { limits: { depth }, parser });
    assert.deepEqual(read(levels, nativeParser), read(levels));
    assert.throws(() => read(levels - 1, nativeParser), { limit: "depth" });
  }
});

const PIECES = [
  ..."* ** _ ~ ~~ [ ] ](u) ![ ( ) [a] [^a] ` \\ | a b é 😀 . \" ' -- &amp; <b> <div>".split(" "),
  ...[" ", " ", "\n", "\n", "\n\n", "\n- ", "\n1. ", "\n> ", "\n  ", "\n    ", "\t", "[x] "],
  ...["\n>", "\n> - ", "\n>   - "],
  ...["\n```", "\n# ", "\n---", "\n[a]: u", "\n[^a]: ", "\n-|-\n", "\n: ", " www.a.b", " a@b.cd"],
];
const plain = fc.array(fc.constantFrom(...PIECES), { maxLength: 20, size: "max" })
  .map((pieces) => pieces.join(""));
const presets = fc.record({ preset: fc.constantFrom("commonmark", "gfm", "common") });

holds(
  "both parsers give the same HTML with each preset",
  { runs: 800 },
  [fc.oneof(plain, markdown), presets],
  (text, options) => assertSame(text, { ...options, html: "trust" }),
);

holds(
  "both parsers give the same HTML with any options",
  { runs: 100 },
  [markdown, optionsWith("sanitize", "escape")],
  assertSame,
);

holds(
  "both parsers give the same HTML for a text that is read in pieces",
  { runs: 40 },
  [fc.array(fc.oneof(plain, markdown), { minLength: 2, maxLength: 4 })],
  (parts) => assertSame(parts.join(`\n\n${FILLER}`), { html: "trust" }),
);
