import assert from "node:assert/strict";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { Prepared } from "../../../components/client.ts";
import { highlight } from "../../../lib/plugins/highlight/mod.ts";
import { Markdown, prepare } from "../../../mod.ts";
import { holds } from "../../properties/check.ts";
import { markdown } from "../../properties/inputs.ts";
import { page } from "../../support/dom.ts";
import { fc } from "../../support/packages.ts";

/** The words of each `strong` whose override is called for the last of the texts. */
function redrawn(...texts) {
  using browser = page();
  let calls;
  const strong = (
    { node, children },
  ) => (calls.push(node.children[0].value), h("b", null, children));
  for (const text of texts) {
    calls = [];
    browser.draw(<Markdown components={{ strong }}>{text}</Markdown>);
  }
  return calls;
}

Deno.test("text that is appended draws only what it changes", () => {
  assert.deepEqual(redrawn("**a**\n\n**b**", "**a**\n\n**b**\n\n**c**"), ["c"]);
  assert.deepEqual(redrawn("- **a**\n- **b**", "- **a**\n- **b**\n- **c**"), ["c"]);
});

Deno.test("an edit in the middle draws nothing before or after it", () => {
  assert.deepEqual(redrawn("**a**\n\n**b**\n\n**c**", "**a**\n\n**bb**\n\nx\n\n**c**"), ["bb"]);
});

const LATER = {
  "a definition": ["[a] b", "[a] b\n\n[a]: /c"],
  "another definition above": ["x\n\n[a]\n\n[a]: /c", "x\n\n[a]\n\n> [a]: /d\n\n[a]: /c"],
  "another address": ["# [a]\n\n[b]\n\n[a]: /c\n\n[b]: /c", "# [a]\n\n[b]\n\n[a]: /cd\n\n[b]: /c"],
  "a definition for a footnote's text": [
    "a[^1]\n\n[^1]: [b]\n\nc\n\n[b]: /",
    "a[^1]\n\n[^1]: [b]\n\nc\n\n[b]: /d",
  ],
  "a footnote": ["a[^1]\n\nb[^2]\n\n[^2]: d", "a[^1]\n\nb[^2]\n\n[^2]: d\n[^1]: c"],
  "a second inline footnote": ["a^[b]\n\nc", "a^[b]\n\nc^[d] e^[f]"],
  "an id that an earlier heading had": ["# A\n\nb", "# A\n\nb\n\n# C {#a}"],
  "a heading that repeats": ["b\n\n# A", "# A\n\nb\n\n# A"],
  "an end tag": ["<x>\n\na\n\nb", "<x>\n\na\n\n</x>\n\nb"],
  "a tag that is left open": ["a\n\nb", "<details>\n\na\n\nb"],
  "a blank line in a list": ["- a\n- b", "- a\n- b\n\n- c"],
};

// Attributes that are added later come in another order, and Preact leaves a removed one empty.
const describe = (node) =>
  node.tagName
    ? `<${node.tagName} ${
      [...node.attributes].filter((it) => it.value).map((it) => `${it.name}=${it.value}`).sort()
    }>` +
      `${[...node.childNodes].map(describe).join("")}</>`
    : node.textContent;

function shown(texts, props = {}) {
  using browser = page();
  // A component keeps blocks of its own from its second text on.
  for (const text of texts.length > 1 ? ["", ...texts] : texts) {
    browser.draw(<Markdown {...props}>{text}</Markdown>);
  }
  return describe(browser.body);
}

for (const [name, texts] of Object.entries(LATER)) {
  Deno.test(`${name} changes the blocks that were drawn before it came`, () => {
    assert.notEqual(shown([texts[0]]), shown([texts[1]]));
    assert.equal(shown(texts), shown([texts[1]]));
    assert.equal(shown(texts.toReversed()), shown([texts[0]]));
  });
}

Deno.test("an override that shows its position hears of a move, and a handler gets the latest", () => {
  using browser = page();
  let lineOfLink;
  const components = {
    strong: ({ node }) => h("b", null, node.position.start.line),
    link: ({ node }) => void (lineOfLink = () => node.position.start.line),
  };
  for (const text of ["**a**\n\n[b](c)", "x\n\n**a**\n\n[b](c)"]) {
    browser.draw(<Markdown components={components}>{text}</Markdown>);
  }
  assert.deepEqual([browser.body.querySelector("b").textContent, lineOfLink()], ["3", 5]);
});

Deno.test("code above the end is not coloured again", () => {
  using browser = page();
  let readings = 0;
  const word = { lastIndex: 0, exec: (code) => (readings++, /tea/.exec(code)) };
  const tea = (prism) => void (prism.languages.tea = { keyword: { pattern: word } });
  const plugins = [
    highlight({ languages: [Object.assign(tea, { displayName: "tea", aliases: [] })] }),
  ];
  const readingsFor = (end) => {
    readings = 0;
    browser.draw(<Markdown plugins={plugins}>{`~~~tea\ntea\n~~~\n\n${end}`}</Markdown>);
    return readings;
  };
  assert.deepEqual(["a", "a b", "a b *c*"].map(readingsFor), [1, 1, 0]);
  assert.equal(browser.body.querySelector("code span").textContent.trim(), "tea");
});

Deno.test("new options finish every block again", () => {
  using browser = page();
  for (const [text, urlPrefix] of [["", "/a"], ["[b](c)\n\nd", "/a"], ["[b](c)\n\nde", "/f"]]) {
    browser.draw(<Markdown urlPrefix={urlPrefix}>{text}</Markdown>);
  }
  assert.equal(browser.body.querySelector("a").getAttribute("href"), "/f/c");
});

Deno.test("new overrides or classes draw every block again", () => {
  using browser = page();
  for (const strong of ["a", "b"]) browser.draw(<Markdown classes={{ strong }}>**c**</Markdown>);
  assert.equal(
    browser.body.innerHTML,
    renderToString(
      <p>
        <strong class="b">c</strong>
      </p>,
    ),
  );
});

Deno.test("a stranger's text that grows meets the limit on output as a whole", () => {
  const start = `[a]: /${"b".repeat(1000)}\n\n`;
  const texts = [20, 40, 60, 80].map((count) => start + "[a]\n\n".repeat(count));
  const props = { untrusted: true, fallback: "Too long." };
  assert.equal(shown(texts, props), "<BODY >Too long.</>");
});

Deno.test("blocks may be added to a prepared tree that has been drawn", async () => {
  using browser = page();
  const tree = await prepare("a");
  for (const text of ["b", "c"]) {
    browser.draw(<Prepared tree={{ ...tree }} />);
    tree.children.push(...(await prepare(text)).children);
  }
  browser.draw(<Prepared tree={{ ...tree }} classes={{ link: "d" }} />);
  assert.equal(browser.body.textContent, "a\nb\nc");
});

holds(
  "after any edits, the page is the one that the last text gives",
  { runs: 100 },
  [fc.array(markdown, { minLength: 3, maxLength: 3 }), fc.nat(), fc.boolean()],
  (parts, cut, withTags) => {
    const [a, b, c] = parts.map((part) => withTags ? part : part.replaceAll("<", ""));
    const whole = `${a}\n\n${b}`;
    const texts = [
      whole.slice(0, cut % (whole.length + 1)),
      whole,
      `${a}\n\n${c}\n\n${b}`,
      `${c}\n\n${b}`,
    ];
    const props = {
      components: { link: ({ node, children }) => <a title={node.url}>{children}</a> },
    };
    for (const count of [2, 3, 4]) {
      assert.equal(shown(texts.slice(0, count), props), shown([texts[count - 1]], props));
    }
  },
);

/** Most are plain, and the others change how the plain ones before them are drawn. */
const TOKENS = [
  ...[
    "a",
    "tea",
    " b",
    " b c",
    " b ",
    ",",
    ".",
    "\nb",
    "\n  b",
    "\n\nb",
    "\n- b",
    "\n# b",
    " 茶",
    " 1",
  ],
  ...[
    " ",
    "\n",
    "'",
    '"',
    " 'a",
    "-",
    " -",
    "!",
    " !",
    " {",
    "#",
    "=",
    ":",
    "/",
    "(",
    ")",
    "|",
    "`",
    "~",
  ],
  ...[
    " <a",
    " www.a.b",
    " *",
    "*",
    " [a]",
    "\n\n[a]: b",
    "[^a]",
    "\n\n[^a]: b",
    "\n```\na",
    "\n- ```\n  a",
  ],
];

holds(
  "each frame of a streamed text is the one that a new component draws",
  { runs: 200 },
  [fc.array(fc.constantFrom(...TOKENS), { maxLength: 16, size: "max" })],
  (tokens) => {
    const texts = tokens.map((_, index) => `Tea${tokens.slice(0, index + 1).join("")}`);
    const frames = texts.map((text) => shown([text], { streaming: true }));
    using browser = page();
    texts.forEach((text, index) => {
      browser.draw(<Markdown streaming>{text}</Markdown>);
      assert.equal(describe(browser.body), frames[index], text);
    });
  },
);
