/** A blog with every kind of page, and content that is too wide for a phone. */
import { createBlog } from "@typecase/typecase";
import { readFolder } from "@typecase/typecase/files";
import { highlight } from "@typecase/typecase/highlight";

const LONG = "Unbreakable".repeat(12);
const row = (cell) => `|${` ${cell} |`.repeat(12)}`;

const alerts = ["note", "tip", "important", "warning", "caution"].map((kind) =>
  `<div class="markdown-alert markdown-alert-${kind}" role="note">
<p class="markdown-alert-title">${kind}</p>

Some text, with \`code\` and [a link](../about.md).

</div>`
);

const EVERYTHING = `---
title: Everything ${LONG}
date: 2020-01-02
updated: 2020-02-03
subtitle: ${LONG}
tags: [Tea, 茶, ${LONG}]
aliases: [/old.html]
toc: true
---
A word, ${LONG}, <https://example.org/${LONG}>, \`${LONG}\` and a note.[^a]

${[row("Heading"), row("--:"), row("1,000"), row("`code`")].join("\n")}

~~~rust {1-7}
// ${LONG}
#[derive(Debug)]
struct Pot(u8);

fn main() {
    println!("{}", 1 + 2);
}
~~~

<!-- more -->

## Content

> A quotation, with <mark>a mark</mark>, <kbd>Ctrl</kbd> and [a link](brewing.md#temperature).

- One
  1. Two

     ~~~diff
     -${LONG}
     +short
     ~~~

### Main <a class="heading-anchor" href="#content">#</a>

${alerts.join("\n\n")}

<dl><dt>Term</dt><dd>Its meaning</dd></dl>
<aside>An aside.</aside>
<figure><img src="cups.svg" alt="Cups" width="2000" height="500"><figcaption>Wide</figcaption></figure>
<table><tbody><tr><th scope="row">Tea</th><td>1</td></tr></tbody>
<tfoot><tr><th scope="row">Sum</th><td>1</td></tr></tfoot></table>
<pre>${LONG}</pre>

[^a]: The note.
`;

const ARABIC = `---
title: الشاي
subtitle: كوب واحد
lang: ar
date: 2018-05-06
cover: cups.svg
---
> كوب من الشاي.

    brew(tea);
`;

export async function sampleBlog(url, options) {
  return createBlog({
    url,
    title: "Field notes",
    description: "On tea, type and small programs.",
    pageSize: 3,
    drafts: true,
    markdown: { plugins: [highlight()] },
    files: [
      ...await readFolder(new URL("../../examples/blog/", import.meta.url)),
      { path: "posts/everything.md", content: EVERYTHING },
      { path: "posts/draft.md", content: "---\ndate: 2020-01-01\ndraft: true\n---\n    short" },
      { path: "posts/arabic.md", content: ARABIC },
    ],
    footer: [{ title: "Source", url: "https://example.org/source" }],
    ...options,
  });
}
