import assert from "node:assert/strict";
import { toText } from "../../../lib/formats/text/mod.ts";
import { EVERY_NODE } from "../../support/samples.ts";

const lines = (input, options = {}) => toText(input, options).slice(0, -1).split("\n");

Deno.test("text keeps the words of every node type", () => {
  const output = toText(EVERY_NODE.text, EVERY_NODE.options);
  const lost = EVERY_NODE.text.match(/[a-z]{3,}/gi).filter((word) => !output.includes(word));
  assert.deepEqual(lost, ["kbd", "kbd", "comment", "TIP"]);
});

Deno.test("a width of 0 is the terminal's, and a negative one is relative to that", () => {
  const widthOf = (options) => lines("***", options)[0].length;
  assert.deepEqual([{}, { columns: 40 }, { width: -9 }, { width: 5 }].map(widthOf), [
    79,
    40,
    70,
    5,
  ]);
  assert.throws(() => toText("", { width: NaN }), /width must be a whole number/);
});

Deno.test("sections are indented under their headings, and /// is not shown", () => {
  assert.equal(
    toText("# A\na\n///\n### B\n- b\n  1. c\n# C\n> d"),
    "--[ A ]--\n\n    a\n\n    --[ B ]--\n\n        - b\n          1. c\n\n--[ C ]--\n\n    > d\n",
  );
  assert.deepEqual(lines("a b c", { width: 6, firstIndent: "1: ", indent: " " }), ["1: a b", " c"]);
});

Deno.test("wide characters, emoji and combining marks wrap by their columns", () => {
  assert.deepEqual(lines("日本語。です", { width: 6 }), ["日本", "語。で", "す"]);
  assert.deepEqual(lines("👩‍👩‍👧".repeat(3), { width: 4 }), ["👩‍👩‍👧👩‍👩‍👧", "👩‍👩‍👧"]);
  assert.deepEqual(lines("e\u0301 e\u0301 x", { width: 3 }), ["e\u0301 e\u0301", "x"]);
});

Deno.test("a table reflows, and is stacked when its columns cannot fit", () => {
  const table = "| a | b |\n|-|-:|\n| one two | three |";
  assert.deepEqual(lines(table, { width: 15 }).slice(2, 5), [
    "+=====+=======+",
    "| one | three |",
    "| two |       |",
  ]);
  assert.deepEqual(lines(table, { width: 10 }).slice(1, 3), ["a: one two", "b: three"]);
});

Deno.test("a cell cuts a long word only after its punctuation", () => {
  const rows = lines("| path/to/file |\n|-|", { width: 10 });
  assert.deepEqual(rows.slice(1, -1), ["| path/  |", "| to/    |", "| file   |"]);
});

Deno.test("colours take no room, and end with each line", () => {
  assert.deepEqual(lines("> **aa bb cc**", { width: 7, color: { strong: "red" } }), [
    "> \x1b[31maa bb\x1b[0m",
    "> \x1b[31mcc\x1b[0m",
  ]);
  assert.throws(() => toText("", { color: { link: "pink" } }), /unknown style "pink"/);
});

Deno.test("no control character gets through, from any place", () => {
  const bad = "\x1b\x07\x9b\u202e\u2066";
  const text = EVERY_NODE.text.replace(/(?<=[a-z])(?=[a-z])/g, bad) + `\n[a](b "${bad}")`;
  const output = toText(text, { ...EVERY_NODE.options, indent: bad, headingPrefix: bad });
  assert.doesNotMatch(output, /(?!\n)[\p{Cc}\p{Bidi_Control}]/u);
});

Deno.test("code is coloured by its tokens, line by line, and only when colour is on", () => {
  const code = '```js\nlet a =\t"b"; /* c\nd */\n```';
  const shown = (options) => toText(code, options).replaceAll("\x1b", "");
  assert.equal(shown({}), '    let a = "b"; /* c\n    d */\n');
  assert.equal(
    shown({ color: true }),
    '    [35mlet[0m a = [32m"b"[0m; [2m/* c[0m\n    [2md */[0m\n',
  );
  assert.equal(
    shown({ color: { code: "blue" } }),
    '    [34mlet a = "b"; /* c[0m\n    [34md */[0m\n',
  );
  assert.match(shown({ color: { codeKeyword: "bold" } }), /\[1mlet/);
});

Deno.test("a linked badge is its alt text, and the link's address", () => {
  const link = "https://ci.example/tea";
  assert.equal(toText(`[![Build](b.svg)](${link})`), `[Build] ${link}\n`);
  assert.equal(
    toText(`<a href="${link}">\n<b><img src="b.svg" alt="Build"></b>\n</a>`),
    `[**Build**] ${link}\n`,
  );
  assert.equal(toText(`[![](b.svg)](${link})`), `${link}\n`);
});

Deno.test("Chinese that touches a URL wraps, and the URL stays whole", () => {
  assert.equal(
    toText("请先访问我们的网站<https://example.org/tea>了解更多关于茶的信息", { width: 24 }),
    "请先访问我们的网站\nhttps://example.org/tea\n了解更多关于茶的信息\n",
  );
  assert.equal(
    toText("请看看这一页<https://a.org/wiki/中文维基>。", { width: 34 }),
    "请看看这一页\nhttps://a.org/wiki/中文维基。\n",
  );
});
