import assert from "node:assert/strict";
import { meaningsOf } from "../../../lib/formats/markdown/meaning.ts";
import { toMarkdown } from "../../../lib/formats/markdown/mod.ts";

const { raw } = String;

/** Syntax within a line, which formatting as Markdown would change. */
const INLINE = {
  "dollars": raw`$\hat{a}_{i} + \hat{b}_{j}$`,
  "dollars with spaces": "$ (a)_1 + (b)_(2) $",
  "double dollars": "$$(a)_1 + (b)_(2)$$",
  "GitHub's dollars": "$` a `$",
  "round brackets": raw`\((a)_1 + (b)_(2)\)`,
  "square brackets": raw`\[(a)_1 \\[2pt] (b)_(2)\]`,
  "an environment": raw`\begin{x} _a_ \end{x}`,
  "Liquid's output": "{{ page.__x__ }}",
  "Liquid's raw": "{% raw %} __x__ {% endraw %}",
  "a shortcode": '{{< ref "__x__" >}}',
  "an attribute list": '[a](b){ title="_c_" }',
  "an expression": "{a.__x__}",
  "a component": "<Key>__x__</Key>",
  "ERB": "<%= __FILE__ %>",
  "a wiki link": "[[__x__]]",
  "a subscript": "H~2~O",
};

for (const [name, text] of Object.entries(INLINE)) {
  Deno.test(`the formatter keeps ${name}, and formats the words around`, () => {
    assert.equal(toMarkdown(`_a_ ${text} _b_`), `*a* ${text} *b*\n`);
    assert.equal(toMarkdown(`>* _a_ ${text}`), `> - *a* ${text}\n`);
    const [dashes, spaces] = ["-", " "].map((mark) => mark.repeat(text.length - 1));
    assert.equal(
      toMarkdown(`|a|\n|-|\n|${text}|`),
      `| a${spaces} |\n| -${dashes} |\n| ${text} |\n`,
    );
  });
}

const BLOCKS = {
  "display math": "$$\na\n- b\n$$",
  "display math with blank lines": "$$\na\n=\n\n    b\n\n+ c\n$$",
  "bracketed math": "\\[\na\n+ b\n\\]",
  "an environment": "\\begin{align*}\n  a \\\\\n\n* b\n\\end{align*}",
  "a formula over two lines": "So $a  \n   + b$.",
  "a formula with pipes in a cell": "a|b\n-|-\n$|x|$|c",
  "code with a pipe in a cell": "a|b\n-|-\n`x|y`|c",
  "an admonition": "!!! note\n    One.\n\n    Two.",
  "details": '???+ tip "A"\n\n    * b',
  "tabs": '=== "A"\n\n    ``` c\n    b\n    ```\n\n=== "B"\n\n\t_c_',
  "snippets": '--8<-- "__init__.py"\n\n--8<--\n__a__.md\n--8<--',
  "a PyMdown block": "/// note | A\n* b\n///",
  "an abbreviation": "*[HTML]: _Hyper_ text",
  "a container": "::: tip\n- a\n:::",
  "nested containers": "::::a\n:::b\n* c\n:::\n\n* d\n::::",
  "a container that shows one": ":::a\n```\n:::\n```\n\n* b\n:::",
  "a directive with options": "::: a.__b__\n    options:\n      c: d",
  "a MyST directive": "~~~{note}\na\n~~~",
  "attributes below a list": "* TOC\n{:toc}",
  "attributes below a heading": "# a\n{: .b }",
  "attributes above a quote": "{: .note }\n> a",
  "attributes below a table": "a|b\n-|-\nc|d\n{.e}",
  "a kramdown extension": "{::nomarkdown}\n* a\n\n__b__\n{:/}",
  "Markdown in HTML": '<div markdown="1">\n\n    a\n\n</div>',
  "Liquid's highlight":
    "{% highlight py %}\nclass A:\n\n    def __x__():\n  # b\n{% endhighlight %}",
  "nested tags": "{%- if a %}\n{% if b %}\n{% endif %}\n\n* c\n\n{%- endif %}",
  "a tag over many lines": '{% include a.html\n    b="\n\n* c" %}',
  "a Jinja comment": "{# a\n\n* b\n#}",
  "a Hugo shortcode": "{{< code >}}\n# a\n  b\n\n* c\n{{< /code >}}",
  "a Zola shortcode": "{% quote(by='a') %}\n* b\n{% end %}",
  "MDX's statements": 'import {\n  a,\n} from "__b__"\n\nexport const c = () => {\n\n    d\n}',
  "JSX": '<Tabs\n  a={[\n    "b",\n  ]}\n>\n\n    <Tab>\n\n* c\n\n    </Tab>\n\n</Tabs>',
  "a list nested by four columns": "* a\n    * b",
  "an item's paragraph at four columns": "1.  a\n\n    b",
  "a definition at four columns": "a\n:   <!-- b -->\n    c\n\n    * d",
  "a definition of what is no term to us": "<!-- a -->\n\n:   b\n    c\n\n    * d",
  "a note's text at two columns": "[^a]:\n  b",
  "a comment within a paragraph, beside other syntax": "{{ a }} b\n<!-- c --> d",
  "definitions that are loose in part": "a\n: b\n\n: c",
  "a component in capitals": "<FAQ\n  a='b'\n/>",
  "an Obsidian comment": "%%\n* a\n%%",
  "indented HTML": "<div>\n\n    <p>a</p>\n</div>",
  "a list that is loose in part, beside other syntax": "* {{ a }}\n* b\n\n* c",
  "each kind of line break": "a  \nb\\\nc",
  "a list at four columns, in line with its item's text": "-   a\n    - b",
  "a spoiler": ">! a",
  "a callout that folds": ">? NOTE: a",
};

for (const [name, text] of Object.entries(BLOCKS)) {
  Deno.test(`the formatter keeps ${name}, and formats the blocks around`, () => {
    const result = `# A\n\n*b*\n\n${text}\n\n**c**\n\n- d\n`;
    assert.equal(toMarkdown(`A\n=\n_b_\n\n${text}\n\n\n__c__\n* d`), result);
    assert.equal(toMarkdown(result), result);
  });

  // A statement counts only at the margin.
  if (text.startsWith("import")) continue;

  Deno.test(`the formatter keeps ${name} in a quote and in a list`, () => {
    for (const [first, prefix] of [["> a\n>\n", "> "], ["- a\n\n", "  "]]) {
      const nested = first +
        text.split("\n").map((line) => (prefix + line).replace(/^(>?) +$/, "$1")).join("\n");
      assert.equal(toMarkdown(`${nested}\n\n_b_`), `${nested}\n\n*b*\n`);
    }
  });
}

Deno.test("the formatter keeps math as typed where math is switched on too", () => {
  for (const text of ["$$c$$", "> $$ a\n> b $$", "So\n$$\n  a\n$$\nholds."]) {
    assert.equal(toMarkdown(`${text}\n\n* d`, { extensions: { math: true } }), `${text}\n\n- d\n`);
  }
});

Deno.test("prices, code and marks that are never closed do not stop the formatter", () => {
  const texts = ["$5 or $6", "`$a` `{%`", "Vec<String>", "{{< a >}}", "a {", "^[a-z]+", "a $$ b"];
  for (const text of texts) {
    assert.equal(toMarkdown(`${text} _a_\n\n* b } $7`), `${text} *a*\n\n- b } $7\n`);
  }
  assert.equal(toMarkdown("~~~\n$$\n:::a\n~~~\n* b\n\n:::"), "```\n$$\n:::a\n```\n\n- b\n\n:::\n");
});

Deno.test("a list is formatted below what only looks like one, and does not join it", () => {
  assert.equal(toMarkdown("$$\n- a\n$$\n\n+  _b_"), "$$\n- a\n$$\n\n* *b*\n");
});

Deno.test("a price does not take the dollar of the formula after it", () => {
  assert.equal(toMarkdown("$5 ($a(b)_1 (c)_(2)$) _d_"), "$5 ($a(b)_1 (c)_(2)$) *d*\n");
});

Deno.test("a stray pair of dollars does not turn formulas inside out", () => {
  const text = "Costs: $$\n\n$$\na\n+ b\n$$\n";
  assert.equal(toMarkdown(`${text}\n* c`), `${text}\n- c\n`);
});

Deno.test("code is not formatted as prose after a fence that another dialect pairs differently", () => {
  const starts = [
    "<Tab>\n```js\na\n\nb\n```\n</Tab>",
    "</div>\n```js\na\n\nb\n```",
    "```js{% raw %}\na\n{% endraw %}```",
    "{% highlight md %}\n```\n{% endhighlight %}",
  ];
  for (const start of starts) {
    const text = `${start}\n\n\`\`\`\n__c__\n\`\`\`\n`;
    assert.equal(toMarkdown(`* a\n\n${text}`), `- a\n\n${text}`);
  }
});

Deno.test("the read-back check tells apart what only another dialect would", () => {
  const pairs = [["$a _b_ c$", "$a *b* c$"], ["# a\n{: .b}", "# a\n\n{: .b}"], [
    "!!! a\n    b",
    "!!! a\nb",
  ]];
  for (const [a, b] of pairs) assert.notDeepEqual(meaningsOf(a, {}), meaningsOf(b, {}));
  assert.deepEqual(meaningsOf("$a$ _b_", {}), meaningsOf("$a$ *b*", {}));
});
