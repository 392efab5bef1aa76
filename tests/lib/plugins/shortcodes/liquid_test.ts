import assert from "node:assert/strict";
import { cases, render } from "./support.tsx";

const plain = { extensions: { smartPunctuation: false }, site: { name: "Tea", list: [1, 2] } };

cases("Liquid is run, in code too", [
  ["{{ site.name | upcase }} `{{ site.name }}`", "<p>TEA <code>Tea</code></p>"],
  ["{% for n in site.list %}- {{ n }}\n{% endfor %}", "<ul><li>1</li><li>2</li></ul>"],
  ["{% for n in (1..3) %}{% if n == 2 %}{% break %}{% endif %}{{ n }}{% endfor %}!", "<p>1!</p>"],
  ["{% if site.none %}a{% elsif site.name %}b{% else %}c{% endif %}", "<p>b</p>"],
  ["{% case 2 %}{% when 1 %}a{% when 2 %}b{% endcase %}", "<p>b</p>"],
  ["{% capture a %}*b*{% endcapture %}<div>{{ a | markdownify }}</div>", "<div><em>b</em></div>"],
  ["{{ site.none | default: 'a' }} {%- comment %}{% if {% endcomment %}", "<p>a</p>"],
  ["{% raw %}`{{ a }} {% if %}`{% endraw %}", "<p><code>{{ a }} {% if %}</code></p>"],
  ["{% liquid\nassign a = 2\necho a\n%}", "<p>2</p>"],
  ['{{ "2020-01-02" | date: "%b %-d" }}', "<p>Jan 2</p>"],
], plain);

cases("the simple tags of Nunjucks and Vento are run", [
  ['{% set a = "b" %}{{ a | safe }}', "<p>b</p>"],
  ['[a]({{ "/b" |> url }})', '<p><a href="/b">a</a></p>'],
  ["{{ echo }}{{ site.name }}{{ /echo }}", "<p>{{ site.name }}</p>"],
  ["{{ if a }}b{{ /if }}", "<p>{{ if a }}b{{ /if }}</p>", /{{ if a }} is left/, /\/if/],
  ['{% import "a" as b %}', "<p>{% import &quot;a&quot; as b %}</p>", /not supported/],
], plain);

cases("what Liquid cannot run stays as written, with a warning, and the rest is run", [
  ["{{ site.name }}\n{{ site.a_b_c }}", "<p>Tea\n{{ site.a_b_c }}</p>", /^2: .*a_b_c has no value/],
  ["{{ site.name | shout }}", "<p>{{ site.name | shout }}</p>", /undefined filter: shout$/],
  ["{{ 'a' | append: b }}", "<p>{{ 'a' | append: b }}</p>", /b has no value/],
  ["{% if site.name %}a", "<p>{% if site.name %}a</p>", /has no {% endif %}/],
  ["a{% break %}b", "<p>a{% break %}b</p>", /no block/],
  ["{% raw %}a", "<p>{% raw %}a</p>", /has no {% endraw %}/],
  ["{% for a in b %}c{% endfor %}", "<p>{% for a in b %}c{% endfor %}</p>", /b has no value/],
  ["{% for %}c{% endfor %}", "<p>{% for %}c{% endfor %}</p>", /{% for %} is left/],
], plain);

cases("braces that are no tag of this site's stay, with no warning", [
  ["`{% if user %}a{% endif %}`", "<p><code>{% if user %}a{% endif %}</code></p>"],
  [
    "`${{ secrets.A }}` `{{ .Title }}`",
    "<p><code>${{ secrets.A }}</code> <code>{{ .Title }}</code></p>",
  ],
  ["x^{{10}} {{1, 2}} {%}", "<p>x^{{10}} {{1, 2}} {%}</p>"],
], plain);

cases("only the named tool's syntax is run", [
  [
    "`{% raw %}{{ site.name }}{% endraw %}`",
    "<p><code>{% raw %}{{ site.name }}{% endraw %}</code></p>",
  ],
  ["[a]({{< baseurl >}}/{{< name >}})", '<p><a href="/Tea">a</a></p>'],
  ["{{ site.name }} {{< param name >}}", "<p>{{ site.name }} Tea</p>", /is not run/],
], { ...plain, tool: "hugo" });

Deno.test("a text that passes a limit is shown as written", () => {
  for (
    const text of [
      "{% for a in (1..999999999) %}b{% endfor %}",
      "{% for a in (1..9999) %}bbbbbbbbbb{% endfor %}",
    ]
  ) {
    const { html, warnings } = render(text, { untrusted: true });
    assert.equal(html, `<p>${text}</p>`);
    assert.match(warnings.join(), /^1: the tags of this file are left as text: .* limit exceeded$/);
  }
});
