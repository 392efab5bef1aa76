import assert from "node:assert/strict";
import { fromMarkdown } from "mdast-util-from-markdown";
import { remark } from "../../components/unified/mod.ts";
import { parseText } from "../../lib/syntax/parse.ts";
import { fc } from "../support/packages.ts";
import { remarkGfm, remarkMath } from "../support/unified_packages.ts";
import { parseWhole } from "../support/whole_parse.ts";
import { holds } from "./check.ts";
import { markdown, optionsWith } from "./inputs.ts";

/** Whole lines, most of which reach into the lines around them. */
const LINES = [
  ...["", "", "", "", "", "", "", " ", "a", "b c", " a", "  a", "   a", "    a", "\ta", "\uFEFFa"],
  ...[
    "- a",
    "- a",
    "* a",
    " - a",
    "  - a",
    "-",
    "1. a",
    "2. a",
    "2) a",
    "- 2. a",
    "- [x] a",
    "- - -",
  ],
  ...[
    "> a\n>\n> b",
    ">\n> a",
    "> - a\n>\n> b",
    "> # a",
    ">\n> : a",
    ">\n> [!TIP]",
    ">\n> 2. a",
    ">\n> 'a",
    ">\n> {.a}",
    ">\n> % a",
    "> $$\n>\n> a",
    ">     a",
    "> : a",
    "> [!TIP]\n>\n> a",
    "> 'a",
    "> a|b\n> -|-",
    "> - a\n> - b",
    "> - a\n>\n> - b",
    "> 1. a\n>    - b\n> 2. c",
    "> * a",
    ">   a",
    "> {.a}",
  ],
  ...["> a", ">", "> - a", "> 2. a", "> [!TIP]", "> ```", "- ```", "  ```", "```", "````", "~~~"],
  ...[
    "# a",
    "#a",
    "# a {#b}",
    "===",
    "---",
    "***",
    "///",
    "% a",
    "{.a}",
    "{#b}",
    ": a",
    ":",
    "  : a",
  ],
  ...["a|b\n-|-", "|a|\n|:-|\n|b|\n|c|", "a|b", "| a", "  a|b", "=|=", "-|-", "<a b>", "<div>"],
  ...["<!--", "-->", "> <!--", "<pre>", "</pre>", "a <code>", "</code>", "<?", "?>", "a <kbd>"],
  ...["$$", "$$", "$$a", "a$$", "> $$", "\\[", "a = b\\]", "'a", "'a'", '"a', "*'a*", "1/2 a--b"],
  ...["[a]", "[a]: b", "[A]:", "[b]: c 'd", "[a][b]", "[a] [b]", "> [b]: c", "![a]", "[a\nb]: c"],
  ...[
    "[^a]",
    "[^a]: b",
    "[^b]: [^a]",
    "^['a']",
    "a ^[b <code>] ^[c]",
    "[a b]",
    "茶*。*a",
    "www.a.b",
  ],
];

const lines = fc.array(fc.constantFrom(...LINES), { maxLength: 14, size: "max" });
const text = fc.oneof({ weight: 4, arbitrary: lines.map((all) => all.join("\n")) }, markdown);
const options = optionsWith("sanitize", "trust");

const REPEATING = { plugins: [remark(remarkGfm), remark(remarkMath)] };

holds(
  "with GFM and math from remark, pieces give the tree of the whole",
  { runs: 150 },
  [text],
  (text) => {
    assert.deepEqual(parseText(text, REPEATING, {}), parseWhole(text, REPEATING));
  },
);

holds("a text cut at every block gives the tree of the whole", { runs: 600 }, [text, options], (
  text,
  options,
) => assert.deepEqual(parseText(text, options, {}), parseWhole(text, options)));

holds(
  "a long text in CommonMark gives the tree that mdast-util-from-markdown does",
  { runs: 15 },
  [lines.map((all) => `${all.join("\n")}\nTea.\n`.repeat(200).replaceAll("\uFEFF", ""))],
  (text) => {
    const { source: _, ...tree } = parseText(text, { preset: "commonmark" });
    assert.deepEqual(tree, fromMarkdown(text));
  },
);

const edit = fc.tuple(
  fc.nat(),
  fc.nat(8),
  fc.constantFrom(...LINES),
  fc.constantFrom("", "\n", "\n\n"),
);

holds(
  "after each edit, the pieces that are kept give the tree of the whole",
  { runs: 200 },
  [text, fc.array(edit, { maxLength: 5 }), options],
  (text, edits, options) => {
    const memory = {};
    parseText(text, options, memory);
    for (const [place, removed, line, end] of edits) {
      const at = place % 3 ? place % (text.length + 1) : text.length;
      text = text.slice(0, at) + line + end + text.slice(at + removed);
      assert.deepEqual(parseText(text, options, memory), parseWhole(text, options));
    }
  },
);

/** Most are plain, and the others change what the plain ones before them mean. */
const ADDED = [
  ...[
    "a",
    "a",
    "tea",
    " b",
    " b c",
    "\nb",
    "\n  b",
    "\n    b",
    "\n\nb",
    " 茶",
    "'s",
    ' "a"',
    "--",
    "1",
  ],
  ...[
    "`a`",
    " `b c`",
    "`)>]`",
    "`a `",
    "` a `",
    "`|`",
    "[a](b)",
    "[a](",
    "*a*",
    "<b c='",
    "www.a.b",
  ],
  ...["\n\n", "\n\n# a", "\n\n- a", "\n\n2. a", "\n\n: a", "\n\n> [!TIP]", "\n\n'a", "\n\n  a"],
  ...[
    " ",
    "\n",
    " \n",
    ".",
    ". ",
    ":",
    ";",
    "//",
    "www",
    "(",
    ")",
    '"',
    "-",
    "=",
    "#",
    "$",
    "^",
    "{",
    "}",
  ],
  ...[
    "\t",
    "\u00A0",
    "\0",
    "`",
    "``",
    "~",
    "*",
    "_",
    "&",
    "amp",
    "<",
    ">",
    "[",
    "]",
    "\\",
    "|",
    "@",
  ],
  ...[
    "\n```\na",
    "\n- ```\n  a",
    "\n1. a\n   ```\n   a",
    "\n  ~~~\n  a",
    "\n   a",
    "\n\ta",
    "\n> a",
  ],
];

/** Streaming takes back the marks that it had closed. */
const addition = fc.tuple(fc.constantFrom(0, 0, 0, 0, 1, 2, 4), fc.constantFrom(...ADDED));

function holdsWhileGrowing(text, additions, options) {
  const memory = {};
  for (const [removed, more] of additions) {
    text = text.slice(0, text.length - removed) + more;
    assert.deepEqual(parseText(text, options, memory), parseWhole(text, options));
  }
}

holds(
  "a text that grows by words and lines of code gives the tree of the whole",
  { runs: 300 },
  [text, fc.array(addition, { maxLength: 20, size: "max" }), options],
  holdsWhileGrowing,
);

/** Where words and code can stand, and what they can be. */
const PLACES = [
  "",
  "# ",
  "- ",
  "1. [x] ",
  "> ",
  "- > ",
  "a  \n",
  "a\n===",
  "*a* ",
  "[a](b)",
  "<b> ",
];
const WORDS = [
  "a",
  "b",
  " ",
  " c",
  "\n",
  "\n\n",
  "\nd",
  "`",
  "`e`",
  " `f g`",
  "-",
  "-- ",
  "=",
  ")",
];

holds(
  "words and code that come and go at the end of a block give the tree of the whole",
  { runs: 1000 },
  [
    fc.constantFrom(...PLACES),
    fc.array(
      fc.oneof(addition, {
        weight: 5,
        arbitrary: fc.tuple(fc.constantFrom(0, 0, 0, 1, 2, 4), fc.constantFrom(...WORDS)),
      }),
      { maxLength: 12, size: "max" },
    ),
  ],
  (text, additions) => holdsWhileGrowing(text, additions, {}),
);
