import assert from "node:assert/strict";
import { plainText } from "../../../lib/tree/plain_text.ts";
import { parse } from "../../../mod.ts";
import { rendersAs } from "../../support/html.ts";

/** Makes a test of each `name: [markdown, text, settings?]`, with and without GFM's autolinks. */
function readsAs(cases) {
  for (const [name, [markdown, text, smartPunctuation = true]] of Object.entries(cases)) {
    Deno.test(name, () => {
      for (const autolinks of [true, false]) {
        const tree = parse(markdown, { extensions: { smartPunctuation, autolinks } });
        assert.equal(plainText(tree).trim(), text);
      }
    });
  }
}

readsAs({
  "quotes nest": [`"She said 'no', didn't she?"`, "“She said ‘no’, didn’t she?”"],
  "quotes look across nodes": [`"*a*" '\`b\`' **"c"** \`d\`'s "[e](/e)"`, "“a” ‘b’ “c” d’s “e”"],
  "quotes may hold punctuation alone": [`("...") "?" '.' "" x="y"`, "(“…”) “?” ‘.’ “” x=“y”"],
  "a quotation may start with an ellipsis": [`"I said "... no" twice"`, "“I said “… no” twice”"],
  "quotes meet dashes": [`"Wait--" he said--"no"--'so'`, "“Wait–” he said–“no”–‘so’"],
  "a quotation may run over paragraphs": [`"One\n\ntwo."`, "“One\ntwo.”"],
  "an elision opens nothing": [
    `'Tis the '90s, so get 'em the cats' rock 'n' roll`,
    "’Tis the ’90s, so get ’em the cats’ rock ’n’ roll",
  ],
  "a short year opens nothing that a possessive could close": [
    `In '98 the dogs' beds, '42 is it', 'in '99 too'`,
    "In ’98 the dogs’ beds, ‘42 is it’, ‘in ’99 too’",
  ],
  "speech in single quotes may run over paragraphs": [
    `He said, 'It rained.\n\n'It poured.\n\n'Then it stopped.'\n\n'Cause it did.`,
    "He said, ‘It rained.\n‘It poured.\n‘Then it stopped.’\n’Cause it did.",
  ],
  "the marks within Hebrew words are no quotes": [
    `"דו"ח" דו"חות ג'ירפה ו"שלום"`,
    `“דו"ח” דו"חות ג'ירפה ו“שלום”`,
  ],
  "a quoted letter is no elision": [`press 'n' or 's' for 'em'`, "press ‘n’ or ‘s’ for ‘em’"],
  "feet and inches are no quotation": [`5'8" by 2"x4", "a 7"`, "5’8” by 2”x4”, „a 7“", {
    quotes: "de",
  }],
  "CJK quotes need no spaces": [
    `他说"你好。"然后说'再见'了，"好"。`,
    "他说“你好。”然后说‘再见’了，“好”。",
  ],
  "apostrophes keep their shape in every style": [
    `'the cats' bowl isn't here' in '99`,
    "‚the cats’ bowl isn’t here‘ in ’99",
    { quotes: "de-AT" },
  ],
  "angled quotes": [`"a 'b'"`, "«a ‘b’»", { quotes: "angled" }],
  "guillemets have one no-break space": [
    `l'"eau" et " vin "`,
    "l’«\u00A0eau\u00A0» et «\u00A0vin\u00A0»",
    { quotes: "french" },
  ],
  "a region may have its own marks": [`"a"`, "«a»", { quotes: "de-CH" }],
  "four given marks": [`"a 'b'"`, "<<a $&b>>>", { quotes: ["<<", ">>", "$&", ">"] }],
  "quotes can be left": [`"it's"--so`, `"it's"–so`, { quotes: false }],
  "LaTeX dashes": ["a-b - c--d---e-----f....", "a-b - c–d—e—–f…."],
  "classic dashes": ["a-b - c--d---e -1 *f* - g", "a-b – c—d—e -1 f – g", { dashes: "classic" }],
  "dashes can be left": ["--all...", "--all…", { dashes: false }],
  "symbols are off by default": ["(c) (r) (tm) 1/2", "(c) (r) (tm) 1/2"],
  "symbols": [
    "(C) Tea(r)(TM) 501(c)(3) \\(c) 1/2 3/4ths 11/2 1/4/2020",
    "© Tea®™ 501(c)(3) (c) ½ ¾ths 11/2 1/4/2020",
    { symbols: true },
  ],
  "escapes stay": [`\\"a\\" "b" \\\\"c" -\\- .\\.. it\\'s`, `"a" “b” \\“c” -- ... it's`],
  "character references stay": [
    `&quot;a&#34; "b" &#x27; &#45;- &amp;quot; &no; "c"`,
    `"a" “b” ' -- &quot; &no; “c”`,
  ],
  "escapes stay on a quotation's later lines": [`> - "a"\n>   \\"b\\" "c"`, `“a”\n"b" “c”`],
  "escapes stay in a table": [`| "a" \\| \\"b\\" |\n|-|\n| \\'c' |`, `“a” | "b"\n'c’`],
  "escapes stay in text that has no position": [
    `[x](/a-b "t") \\"a\\" "www\\.a-b.org" \\-- "c" &quot;`,
    `x "a" “www.a-b.org” -- “c” "`,
  ],
  "addresses stay": [
    `"https://a.org/b--c...d'e" www.a--b.org a--b@c.org a.org/b--c <xx:y--z> -- so`,
    "“https://a.org/b--c...d'e” www.a--b.org a--b@c.org a.org/b--c xx:y--z – so",
  ],
});

const trust = { html: "trust" };

rendersAs({
  "with the switch off, punctuation stays": [`"a"--b...`, `<p>"a"--b...</p>`, { preset: "gfm" }],
  "code stays": ['`"a"--`\n\n    "b"', '<p><code>"a"--</code></p><pre><code>"b"\n</code></pre>'],
  "text in raw code stays": [
    `"<KBD>--<kbd>'</kbd>*--*</KBD>" <b title="<code>">"a"</b>`,
    `<p>“<kbd>--<kbd>'</kbd><em>--</em></kbd>” <b title="<code>">“a”</b></p>`,
    trust,
  ],
  "raw code may span blocks": [
    `<div><code>\n\n"a"\n\n</code>\n</div>\n\n"b"`,
    `<div><code><p>"a"</p></code></div><p>“b”</p>`,
    trust,
  ],
  "a raw line break is a space": [`"a<br>"b"`, "<p>“a<br>“b”</p>"],
});

Deno.test("a bad setting is refused by name", () => {
  for (
    const [smartPunctuation, message] of [
      ["de", /smartPunctuation must be like \{ quotes: … \}, but received "de"/],
      [{ quotes: "xx" }, /smartPunctuation.quotes cannot be "xx": .* curly, en/],
      [{ quotes: ["«", "»"] }, /an array of four marks/],
      [{ dashes: "em" }, /dashes cannot be "em"; use latex, classic, false/],
      [{ symbols: 1 }, /symbols cannot be 1/],
      [{ quote: "de" }, /quote"; did you mean quotes\?/],
    ]
  ) assert.throws(() => parse("", { extensions: { smartPunctuation } }), message);
});
