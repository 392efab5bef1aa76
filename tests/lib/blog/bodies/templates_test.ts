import assert from "node:assert/strict";
import { walk } from "../../../../mod.ts";
import { blogOf, post } from "../../../support/blog.ts";
import { folderWith } from "../../../support/folder.ts";

/** The body starts on line 5. */
const warnings = (body, options) =>
  blogOf({ "posts/a.md": post(body) }, options).check().filter(({ kind }) => kind === "warning")
    .map(({ line, message }) => `${line} ${message.split(" is left")[0]}`);

for (
  const [body, ...expected] of [
    ["a\nb {% include x.html %}", "6 {% include %}"],
    ["> a\n>\n> - {%- post_url a_b_c -%}", "7 {% post_url %}"],
    ["{% highlight py %}\nx\n{% endhighlight %}", "5 {% highlight %}"],
    ["{% raw %}\n{{ a.b }}\n{% endraw %}\n{{ c.d }}", "5 {% raw %}", "8 {{ c.d }}"],
    ['{{< figure\n  src="a.png" >}}\n\n{{<tweet 1>}}', "5 {{< figure >}}", "8 {{< tweet >}}"],
    ["{{% note %}}\n\na\n\n{{% /note %}}", "5 {{% note %}}"],
    ['[a]({{< ref "b.md" >}})', "5 {{< ref >}}"],
    ["![a]({{site.url}}/a.png)", "5 {{ site.url }}"],
    ['<div>\n<img src="{{ "/a" | relative_url }}">\n</div>', '6 {{ "/a" }}'],
    ['{{ youtube(id="x") }} www.example.com {{ title }}', "5 {{ youtube() }}", "5 {{ title }}"],
    ["```\n$$\n```\n{% toc %} costs $5, or $6", "8 {% toc %}"],
    ["`{% a %}`\n\n```\n{{< b >}}\n```\n\n    {{ c.d }}"],
    ["<code>{% a %}</code> <!-- {% b %} -->\n\n<pre>\n{{ c.d }}\n</pre>"],
    ["$\\frac{{a.b}}{c}$, $${{ abc }}$$, \\({{x|y}}\\) and x^{{2}}"],
    ['The sets {{a}}, {{ x }}, {{1, 2}, {3}}, {%} and {"a":{"b":1}}; ${{ env.HOME }}'],
    ["\\{{ site.url }} and \\{% a %}"],
  ]
) {
  Deno.test(`in ${JSON.stringify(body)}, the tags left as text are [${expected}]`, () => {
    assert.deepEqual(warnings(body), expected);
  });
}

Deno.test("a tag that a plugin has replaced gets no warning", () => {
  const transform = (tree) =>
    walk(tree, (node) => {
      if (node.type === "text") node.value = node.value.replace("{{ site.name }}", "Tea");
    });
  const body = "{{ site.name }}\n\n{{ site.url }}";
  assert.deepEqual(warnings(body, { markdown: { plugins: [{ transform }] } }), [
    "7 {{ site.url }}",
  ]);
});

Deno.test("a build warns of a tag again when the page, or only its tree, is cached", async () => {
  using site = folderWith({ "posts/a.md": post("a\n\n{% toc %}") });
  for (const flags of [[], [], ["--url", "https://example.org/"]]) {
    const { code, err } = await site.run("build", ...flags);
    assert.equal(code, 0);
    assert.match(err, /^posts\/a\.md:7: \{% toc %\} is left as text/m);
  }
});
