import assert from "node:assert/strict";
import { renderToString } from "preact-render-to-string";
import { shortcodes } from "../../../../lib/plugins/shortcodes/mod.ts";
import { Markdown, parse, renderHtml } from "../../../../mod.ts";
import { cases, elements, render } from "./support.tsx";

const NOTE = '<aside title="kind:x"><p><em>Tea</em></p></aside>';

cases("each tool's shortcode becomes an element, with Markdown inside", [
  ['{{< note kind="x" >}}\n*Tea*\n{{< /note >}}', NOTE],
  ["{{% note kind=x %}}\n*Tea*\n{{%/ note %}}", NOTE],
  ['{% note(kind="x") %}\n*Tea*\n{% end %}', NOTE],
  ['{% note kind="x" %}\n*Tea*\n{% endnote %}', NOTE],
  ['{%- note kind: "x" -%}\r\n*Tea*\r\n{%- endnote -%}', NOTE],
  ['{{ note(kind="x") }}', '<aside title="kind:x"></aside>'],
]);

cases("arguments become props", [
  ['{{< note a "b c" `d "e"` >}}', '<aside title="0:a|1:b c|2:d &quot;e&quot;"></aside>'],
  ['{{< note\n  A="\\"1\\""\n  b=">}}"\n/>}}', '<aside title="a:&quot;1&quot;|b:>}}"></aside>'],
  ["{{ note(a='1)', b=2, c=[1, 2]) }}", '<aside title="a:1)|b:2|c:[1, 2]"></aside>'],
  ['{% note "a", 2, b %}', '<aside title="0:a|1:2|2:b"></aside>'],
  ['{% assign b = "c" %}{% note b "{{ b }}" %}', '<aside title="0:c|1:c"></aside>'],
  ["{% note https://a.example/b %}", '<aside title="0:https://a.example/b"></aside>'],
]);

cases("a shortcode stands wherever text can", [
  ["Press {{< key >}}+{{< /key >}} now", "<p>Press <kbd>+</kbd> now</p>"],
  ["A {{< key >}}{{< key />}}{{< /key >}} b", "<p>A <kbd><kbd></kbd></kbd> b</p>"],
  ["A\n{{< note >}}\nb\n{{< /note >}}\nc", "<p>A</p><aside><p>b</p></aside><p>c</p>"],
  [
    "- A\n\n  {{< note >}}\n  - b\n  {{< /note >}}",
    "<ul><li><p>A</p><aside><ul><li>b</li></ul></aside></li></ul>",
  ],
  [
    "> {{< note >}}\n> a\n> {{< /note >}}",
    "<blockquote><aside><p>a</p></aside></blockquote>",
  ],
  [
    '| {{< key "a|b" >}} |\n|-|',
    '<table><thead><tr><th><kbd title="0:a|b"></kbd></th></tr></thead></table>',
  ],
  [
    "{{< note >}}\n    {{< note >}}\n    a\n    {{< /note >}}\n{{< /note >}}",
    "<aside><aside><p>a</p></aside></aside>",
  ],
  [
    "<div>\n{{< note >}}\n*a*\n{{< /note >}}\n</div>",
    "<div><aside><p><em>a</em></p></aside></div>",
  ],
  ["    {{< note >}}", "<aside></aside>"],
  ['[a]({{< relref "b.md#c" >}})', '<p><a href="b.md#c">a</a></p>'],
  ["<!-- {{< gone >}} -->", ""],
]);

cases("references reach into a shortcode and out of it", [
  ["{{< key >}}[a]{{< /key >}}\n\n[a]: /b", '<kbd><a href="/b">a</a></kbd>'],
  ["[a]\n\n{{< note >}}\n[a]: /b\n{{< /note >}}", '<p><a href="/b">a</a></p><aside></aside>'],
]);

cases("what cannot be a component stays as written, with a warning", [
  ["`{{< note >}}`", "<p><code>{{&lt; note >}}</code></p>", /^1: .* in code/],
  ["a {{< /note >}}", "<p>a {{&lt; /note >}}</p>", /closes nothing/],
  ["a\n{{< note b", "<p>a\n{{&lt; note b</p>", /^2: {{< note b is left as text: it cannot be read/],
]);

cases("an escaped shortcode is text", [
  [
    "`{{</* note a */>}}` `{{%/* /note */%}}`",
    "<p><code>{{&lt; note a >}}</code> <code>{{% /note %}}</code></p>",
  ],
  ["`{{/* note(a=1) */}}`", "<p><code>{{ note(a=1) }}</code></p>"],
  ["`{{/* a Go comment */}}`", "<p><code>{{/* a Go comment */}}</code></p>"],
]);

for (const html of ["sanitize", "trust", "escape", "skip"]) {
  cases(`with no component, content, pictures and links show under html: ${html}`, [
    [
      '{{< fold summary="<b>Why" >}}\n*Tea*\n{{< /fold >}}',
      "<p>&lt;b>Why</p><p><em>Tea</em></p>",
      /shortcode fold has no component/,
    ],
    [
      '{{< hint warning "Mind the pot" true >}}\nHot\n{{< /hint >}}\n{{% hint 参考 %}}\nA\n{{% /hint %}}',
      "<p>Mind the pot</p><p>Hot</p><p>参考</p><p>A</p>",
      /hint/,
    ],
    ['Ask {{ handle(user="ann") }} first', "<p>Ask ann first</p>", /handle/],
    [
      "{{< mermaid >}}\nA-->|*x*|B\n{{< /mermaid >}}",
      '<pre><code class="language-mermaid">A-->|*x*|B\n</code></pre>',
      /mermaid/,
    ],
    [
      "{% codeblock lang:x %}\n*a*\n{% endcodeblock %}",
      '<pre><code class="language-x">*a*\n</code></pre>',
      /codeblock/,
    ],
    ["{% aside () %}\nTea\n{% end %}", "<p>Tea</p>", /shortcode aside has/],
    ['{% image "a.png", "A pot" %}', '<p><img src="a.png" alt="A pot"/></p>', /image/],
    [
      '{{< video src="a.mp4" onplay="x()" >}}\n\n{{< video src=b.mp4 >}}',
      '<p><a href="a.mp4">a.mp4</a></p><p><a href="b.mp4">b.mp4</a></p>',
      /^1: the shortcode video .* \(2 times\)$/,
    ],
    ['{{< script >}}alert("<"){{< /script >}}', "<p>alert(&quot;&lt;&quot;)</p>", /script/],
    ['{{< note kind="x" >}}\n*Tea*\n{{< /note >}}', NOTE],
  ], { html, extensions: { smartPunctuation: false } });
}

cases("the built-in shortcodes", [
  [
    '{{< figure src="a.png" alt="A" caption="*B* by [C](/d)" title="<i>" link="/c" width=9 >}}',
    '<figure><a href="/c"><img src="a.png" alt="A" width="9"/></a>' +
    '<figcaption><strong>&lt;i></strong> <em>B</em> by <a href="/d">C</a></figcaption></figure>',
  ],
  ['{{< figure src="a.png" link="javascript:x()" >}}', '<figure><img src="a.png" alt/></figure>'],
  [
    "A:\n{% highlight rb linenos %}\n*a*\n\n  {% raw %}{{ b }}{% endraw %}\n{% endhighlight %}",
    '<p>A:</p><pre><code class="language-rb">*a*\n\n  {{ b }}\n</code></pre>',
  ],
  [
    "{{< highlight go >}}\n```\n{{< /highlight >}}",
    '<pre><code class="language-go">```\n</code></pre>',
  ],
  [
    "{{< gist me 1f >}}",
    '<p><a href="https://gist.github.com/me/1f">https://gist.github.com/me/1f</a></p>',
    /gist .* a link/,
  ],
  [
    '{{< tweet user="me" id="12" >}}',
    '<p><a href="https://twitter.com/me/status/12">https://twitter.com/me/status/12</a></p>',
  ],
  [
    '{{< details summary="<Why" open=true >}}\n*Tea*\n{{< /details >}}',
    "<details open><summary>&lt;Why</summary><p><em>Tea</em></p></details>",
  ],
  ["a{{% comment %}} secret {{% /comment %}}", "<p>a</p>"],
  ['{{< youtube "a\\" onload=x" >}}', "", /youtube has no component/],
]);

Deno.test("what katex holds is a formula, not Markdown", () => {
  assert.match(
    render("So {{< katex >}}a*b*c{{< /katex >}}.").html,
    /class="math inline">.*a\*b\*c/,
  );
});

Deno.test("a video is a player, but a link in a stranger's text", () => {
  const frame = (text) => /<iframe src="([^"]*)"/.exec(render(text).html)?.[1];
  assert.equal(frame("{{< youtube a-1 >}}"), "https://www.youtube-nocookie.com/embed/a-1");
  assert.equal(
    frame('{% include video id="12" provider="vimeo" %}'),
    "https://player.vimeo.com/video/12?dnt=1",
  );
  assert.equal(frame('{{ vimeo(id="12") }}'), "https://player.vimeo.com/video/12?dnt=1");
  assert.equal(
    render("{% youtube a %}", { untrusted: true }).html,
    '<p><a href="https://youtu.be/a" rel="nofollow ugc">https://youtu.be/a</a></p>',
  );
});

Deno.test("a component wins over a built-in, and gets the source between the tags", () => {
  const elements = { highlight: (props) => <samp>{props[0]}:{props.sourceText}</samp> };
  const { html } = render("{{< highlight go >}}*a*{{< /highlight >}}", { elements });
  assert.equal(html, "<samp>go:*a*</samp>");
});

Deno.test("a component gets no handler and no script URL", () => {
  const { html } = render('{{< note onclick="x()" href="javascript:x()" a="b" >}}');
  assert.equal(html, '<aside title="a:b"></aside>');
});

Deno.test("a parsed tree is JSON, and <Markdown> does not share it with a render that has no plugin", () => {
  const options = { plugins: [shortcodes()], elements };
  const text = '{{< note kind="x" >}}\n*Tea*\n{{< /note >}}';
  assert.equal(renderHtml(JSON.parse(JSON.stringify(parse(text, options))), options).trim(), NOTE);
  assert.doesNotMatch(renderToString(<Markdown>{text}</Markdown>), /<aside/);
  assert.match(renderToString(<Markdown {...options}>{text}</Markdown>), /<aside/);
});

Deno.test("a wrong option is refused", () => {
  assert.throws(() => shortcodes({ tool: "hugi" }), /hugo/);
  assert.throws(() => shortcodes({ includes: "../x" }), /inside the site/);
});
