import assert from "node:assert/strict";
import { report } from "../../../../cli/report.ts";
import { shortcodes } from "../../../../lib/plugins/shortcodes/mod.ts";
import { assembleBlog } from "../../../../routes/create_blog.ts";
import { blogOf, post } from "./support.tsx";

Deno.test("ref, link and post_url follow the permalink, and a broken one is reported", () => {
  const { html, problems } = blogOf({
    "posts/2020-01-02-b.md": post("B", "## Pot", 2),
    "posts/c/index.md": post("C", ""),
    "posts/a.md": post(
      "A",
      `[1]({{< ref "2020-01-02-b#pot" >}}) [2]({{< relref "/posts/c" >}})
[3]({{ site.baseurl }}{% post_url 2020-01-02-b %}) <a href="{% link posts/c/index.md %}">4</a>
[5]({{< ref "gone.md" >}}) [6]({% link gone.png %})
{% post_url gone %}`,
    ),
  }, { permalink: "/:year/:slug/" });
  assert.deepEqual(html("A").match(/(?<=href=")[^"]*/g).slice(0, 4), [
    "/blog/2020/b/#pot",
    "/blog/2020/c/",
    "/blog/2020/b/",
    "/blog/2020/c/",
  ]);
  assert.deepEqual(problems().map((line) => line.split('": ')[0]).sort(), [
    'posts/a.md:7: broken link "/blog/gone.png',
    'posts/a.md:7: broken link "gone.md',
    'posts/a.md:8: broken link "gone',
  ]);
});

Deno.test("values come from the page, the config, the data files and the other posts", () => {
  const { html, problems } = blogOf({
    "_config.yml": "owner: Kim\nurl: https://old.example\nbaseurl: /old",
    "hugo.toml": "[params]\nTea = 'green'",
    "_data/shop/pots.yml": "- name: clay",
    "posts/b.md": post("B", "", 2),
    "posts/a.md": post(
      "A",
      `{{ page.title }} {{ site.owner }} {{ site.data.shop.pots[0].name }} {{< param tea >}}
{{ "/x" | relative_url }} \`{{ "x" | absolute_url }} {{ site.url }}\` \`{{ title }}\` {{ title }}
{% for post in site.posts %}{{ post.url }} {% endfor %}`,
    ),
  });
  assert.equal(
    html("A"),
    "<p>A Kim clay green\n/blog/x <code>https://example.org/blog/x https://example.org</code> " +
      "<code>{{ title }}</code> A\n/posts/b.html /posts/a.html</p>",
  );
  assert.deepEqual(problems(), []);
});

Deno.test("lines stay true below an include, a loop and a long tag", () => {
  const { problems } = blogOf({
    "_includes/long.html": "<div>\n\n\n\n<br>\n<br>\n<blink>{{ include.a }}</blink>\n</div>\n",
    "posts/a.md": post(
      "A",
      `{% include long.html a="b" %}

{% for n in (1..9) %}
{{ n }}
{% endfor %}
[a](gone1.md)

{{< note
  a=b
>}}

[b](gone2.md)
{{< /note >}}

{{ page.nothing }}`,
    ),
  });
  assert.deepEqual(
    problems().map((line) => line.match(/\d+|blink|gone\d|nothing/g).slice(0, 2).join()).sort(),
    [
      "10,gone1",
      "16,gone2",
      "19,nothing",
      "5,blink",
    ],
  );
});

Deno.test("an include reads only its own folder, and one that fails takes nothing with it", () => {
  const { html, problems } = blogOf({
    "secret.txt": "secret",
    "_includes/self.html": "{% include self.html %}",
    "_data/bad.yml": "a: [",
    "posts/part.txt": "*near*",
    "posts/a.md": post(
      "A",
      '{% include_relative part.txt %} {% include ../secret.txt %} {% include pic.html src="https://a.example/a.png" %} {{ site.data.bad }}',
    ),
    "posts/b.md": post("B", "{% include self.html %}"),
  }, { tool: "jekyll" });
  assert.equal(
    html("A"),
    '<p><em>near</em> {% include ../secret.txt %} <img src="https://a.example/a.png" alt/> {{ site.data.bad }}</p>',
  );
  assert.equal(html("B"), "<p>{% include self.html %}</p>");
  assert.match(problems().join("\n"), /cannot leave _includes[^]*bad.yml cannot be read/);
  assert.match(problems().join("\n"), /b.md:5: .*include depth limit/);
});

Deno.test("the snippet, description and length are those of what the tags make", () => {
  const { post: find } = blogOf({
    "_includes/long.md": "word ".repeat(1000),
    "posts/a.md": post(
      "A",
      "{{< note >}}\nOf {{ page.title }}.\n{{< /note >}}\n<!--more-->\n\n{% include long.md %}",
    ),
  });
  const { snippet, description, wordCount, readingMinutes } = find("A");
  assert.deepEqual([snippet.hasMore, description, wordCount, readingMinutes], [
    true,
    "Of A.",
    1002,
    4,
  ]);
});

Deno.test("a build names a shortcode with no component once, with a count", () => {
  const { blog } = blogOf({
    "posts/a.md": post("A", "{{< tip >}} {{< tip >}}"),
    "posts/b.md": post("B", "{{< tip >}}"),
  });
  const lines = report(blog.check()).trim().split("\n");
  assert.equal(lines.length, 2);
  assert.match(lines[1], /^posts\/a.md:5: the shortcode tip .* \(3 uses in 2 files\)$/);
});

Deno.test("a stored page is made again when an include, a data file or another post changes", async () => {
  const kept = new Map();
  const obtain = (key, make) => kept.get(key) ?? kept.set(key, make()).get(key);
  const store = {
    obtain,
    obtainPage: obtain,
    hold() {},
    digest: (...parts) => parts.join(),
  };
  const files = {
    "_includes/a.md": "one",
    "_data/b.json": '"one"',
    "posts/a.md": post("A", "{% include a.md %} {{ site.data.b }} {{ site.posts.last.title }}", 9),
    "posts/b.md": post("one", ""),
    "posts/c.md": post("C", "", 5),
  };
  async function textAfter(change) {
    const { blog } = assembleBlog({
      url: "https://example.org/",
      files: Object.entries(Object.assign(files, change)).map(([path, content]) => ({
        path,
        content,
      })),
      markdown: { plugins: [shortcodes()] },
    }, { store });
    const page = await blog.fetch(new Request("https://example.org/posts/a.html"));
    return /<p>((?:one|two) .*?)<\/p>/.exec(await page.text())[1];
  }
  assert.equal(await textAfter({}), "one one one");
  assert.equal(await textAfter({ "_includes/a.md": "two" }), "two one one");
  assert.equal(await textAfter({ "_data/b.json": '"two"' }), "two two one");
  assert.equal(await textAfter({ "posts/b.md": post("two", "") }), "two two two");
});

Deno.test("a page can list the tags in order, and a collection", () => {
  const { html } = blogOf({
    "_notes/n.md": post("N", ""),
    "_posts/b.md": "---\ndate: 2020-01-01\ntags: [z, y]\n---\n",
    "_posts/a.md": post(
      "A",
      "{% assign tags = site.tags | sort %}{% for tag in tags %}{{ tag[0] }}{{ tag.last.size }} " +
        "{% endfor %}{{ site.notes | map: 'title' }}",
    ),
  }, { postsFolder: ["_posts", "_notes"], permalink: "/:slug/" });
  assert.equal(html("A"), "<p>y1 z1 N</p>");
});

Deno.test("Liquid's lists hold no unlisted post or page", () => {
  const unlisted = "---\ntitle: Quiet\ndate: 2020-01-01\nunlisted: true\n---\n";
  const { html } = blogOf({
    "posts/a.md": post("A", '{{ site.pages | concat: site.posts | map: "title" | uniq | join }}'),
    "posts/quiet.md": unlisted,
    "quiet.md": unlisted,
  });
  assert.equal(html("A"), "<p>A</p>");
});

Deno.test("a ref in another tool's syntax is an address if it names a page", () => {
  const { html } = blogOf({
    "posts/b.md": post("B", "", 2),
    "posts/a.md": post("A", '[1]({% ref "b.markdown" %}) {% ref "Knuth" %}'),
  });
  assert.equal(html("A"), '<p><a href="/blog/posts/b.html">1</a> Knuth</p>');
});

Deno.test("a theme's figure and a tweet's url need no component", () => {
  const { html, problems } = blogOf({
    "posts/a.md": post(
      "A",
      '{% include figure image_path="https://e.org/a.png" caption="Pot" %}\n\n' +
        '{{ twitter(url="https://x.com/a/status/1") }}',
    ),
  });
  assert.match(
    html("A"),
    /<figure><img src="https:..e.org.a.png".*Pot<\/figcaption>.*href="https:..x.com/,
  );
  assert.deepEqual(problems(), []);
});
