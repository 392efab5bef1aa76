import assert from "node:assert/strict";
import { kramdownForms } from "../../../lib/plugins/kramdown_forms.ts";
import { nativeParser } from "../../../lib/plugins/native/mod.ts";
import { afterTags } from "../../../lib/plugins/shortcodes/after_tags.ts";
import { shortcodes } from "../../../lib/plugins/shortcodes/mod.ts";
import { parse, renderHtml } from "../../../mod.ts";

/** The HTML, which both parsers must agree on. */
function html(text, ...plugins) {
  const options = { plugins: [shortcodes(), ...plugins], html: "trust" };
  const drawn = renderHtml(text, options);
  assert.equal(renderHtml(text, { ...options, parser: nativeParser }), drawn);
  return drawn.replaceAll("\n", "");
}

Deno.test("what kramdown reads as Markdown is read so", () => {
  for (
    const [text, same] of [
      ["<br>\n**a**", "<br>**a**"],
      ['<a href="/x">\n![a](b.png)\n</a>', '<a href="/x">![a](b.png)</a>'],
      ["<center>a</center>\n**b**", "<center>a</center>\n\n**b**"],
      ["<div>\n<div>a</div>\n*b*\n</div>\n*c*", "<div>\n<div>a</div>\n*b*\n</div>\n\n*c*"],
      ['<div>\n\n    <img src="a.png">\n\n</div>', '<div>\n<img src="a.png">\n</div>'],
      ["{::comment}\na\n\n[b](c d.png)\n{:/comment}\n\nc {::comment}d{:/}e", "c e"],
      ['{::options a="b" /}\n{::nomarkdown}\n<p>*a*</p>\n{:/}', "<p>*a*</p>"],
      ['<video\n  src="a.mp4"\n></video>', '<video\nsrc="a.mp4"></video>'],
      ['- a\n  - <b\n    id="c"\n    >d</b>', '- a\n  - <b\nid="c">d</b>'],
      ["<hr>\n## a", "<hr>\n\n## a"],
      ['<div markdown="1">\n*a*\n</div>', '<div markdown="1">\n\n*a*\n</div>'],
      ['![a](my tea pot.png "T t")', '![a](my%20tea%20pot.png "T t")'],
      ["[![a](b c.png)](http://e.org/f g)", "[![a](b%20c.png)](http://e.org/f%20g)"],
      ['[a]({{ "/b" | relative_url }}/c d)', "[a](/b/c%20d)"],
      ["a | b | c\n--- | ---:\n1 | 2 | 3", "a | b | c\n--- | ---: | ---\n1 | 2 | 3"],
    ]
  ) {
    assert.equal(html(text, kramdownForms), html(same));
    assert.equal(html(`${text}{{ "" }}`, afterTags(kramdownForms)), html(same));
    assert.notEqual(html(text), html(same));
  }
});

Deno.test("code, raw HTML and what only looks like a link stay as they are", () => {
  for (
    const text of [
      "`[a](b c.png)`",
      "```\n<br>\n[a](b c.png)\n```",
      "{% highlight text %}\n\n[a](b c.png)\n\na | b | c\n-|-\n{% endhighlight %}",
      "<div>\n*a*\n</div>",
      "<pre>\n<b>a</b>\n*b*\n</pre>",
      "<div>a</div>\n\n    <b>code</b>",
      "`{::comment}a{:/}`",
      "{% capture a %}\n\n<p>b</p>\nc{% endcapture %}{{ a | escape }}",
      "a[i](x + y)",
      "> if a <b then\n> c",
    ]
  ) assert.equal(html(text, kramdownForms), html(text));
});

Deno.test("no line moves", () => {
  const { children } = parse("<p>a</p>\nb\n\nc", { plugins: [kramdownForms] });
  assert.deepEqual(children.map(({ position }) => position.start.line), [1, 2, 4]);
});
