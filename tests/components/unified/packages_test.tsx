/** Each package gives what a plain unified pipeline gives, while an override still fires. */
import assert from "node:assert/strict";
import { unified } from "unified";
import { rehype, remark } from "../../../components/unified/mod.ts";
import { prepare, renderHtml } from "../../../mod.ts";
import { assertHtml } from "../../support/html.ts";
import * as it from "../../support/unified_packages.ts";

const CODE = '```js title="a.js" {1}\nconst a = "<b>";\n\n  a;\n```\n\n```\nplain\n```';

/** The usual recipe, which names each directive's tag. */
const directiveTags = () => (tree) => {
  const visit = (node) => {
    if (node.type.endsWith("Directive")) {
      node.data = { hName: node.name, hProperties: node.attributes };
    }
    node.children?.forEach(visit);
  };
  visit(tree);
};

/** The Markdown, what shows that the packages have acted, and the remark and rehype plugins. */
const CASES = {
  "remark-math with rehype-katex": [
    "So $\\sqrt{a_1}$ and $ b $.\n\n$$\n\\frac{1}{2}\n$$\n\n```math\nx^2\n```",
    /katex-display/,
    [[it.remarkMath]],
    [[it.rehypeKatex]],
  ],
  "remark-directive": [
    ":::aside{.note}\nA :abbr[*b*]{title=c}.\n\n::hr\n:::",
    /<aside class="note">/,
    [[it.remarkDirective], [directiveTags]],
  ],
  "remark-breaks": ["a\nb", /<br/, [[it.remarkBreaks]]],
  "remark-emoji": [":tea: `:tea:` :+1:", /🍵/, [[it.remarkEmoji, { accessible: true }]]],
  "remark-github": [
    "#12 by @ann in 0123456789abcdef0123456789abcdef01234567",
    /tea\/pot\/issues\/12/,
    [[it.remarkGithub, { repository: "tea/pot" }]],
  ],
  "remark-toc": [
    "## Contents\n\n## A *b*\n\n### C\n\n## A *b*",
    /href="#a-b-1"/,
    [[it.remarkToc]],
    [[it.rehypeSlug]],
  ],
  "remark-wiki-link": ["[[Green Tea]] and [[a:b]]", /page\/green_tea/, [[it.remarkWikiLink]]],
  "remark-frontmatter": ["---\na: b\n---\n\nc", /^<p>c/, [[it.remarkFrontmatter, [
    "yaml",
    "toml",
  ]]]],
  "remark-frontmatter with TOML": ["+++\na = 1\n+++\n\nc", /^<p>c/, [[
    it.remarkFrontmatter,
    "toml",
  ]]],
  "rehype-external-links": [
    "- [a](https://example.org/)\n- [b](/b)",
    /rel="nofollow"/,
    [],
    [[it.rehypeExternalLinks, { target: "_blank", content: { type: "text", value: "↗" } }]],
  ],
  "rehype-autolink-headings": [
    "# A *b*\n\n## C",
    /href="#a-b"/,
    [],
    [[it.rehypeSlug], [it.rehypeAutolinkHeadings]],
  ],
  "rehype-autolink-headings, around the heading": [
    "# A",
    /href="#a"/,
    [],
    [[it.rehypeSlug], [it.rehypeAutolinkHeadings, {
      behavior: "before",
      group: { type: "element", tagName: "div", properties: {}, children: [] },
    }]],
  ],
  "rehype-raw, which parses the tree again": ["> *a*", /<em>/, [], [[it.rehypeRaw]]],
  "rehype-highlight": [CODE, /hljs-keyword/, [], [[it.rehypeHighlight]]],
  "@shikijs/rehype": [CODE, /style="color:#/, [], [[it.rehypeShiki, {
    theme: "nord",
    langs: ["js"],
  }]]],
  "rehype-pretty-code": [
    `${CODE}\n\nAnd \`let a{:js}\`.`,
    /data-highlighted-line/,
    [],
    [[it.rehypePrettyCode, { theme: "nord" }]],
  ],
};

for (const [name, [own, sign, remarks, rehypes = []]] of Object.entries(CASES)) {
  Deno.test(`${name} gives what it gives in unified, and an override still fires`, async () => {
    const text = `${own}\n\n**Bold**`;
    const plain = await unified().use([it.remarkParse, ...remarks, it.remarkRehype, ...rehypes])
      .use(it.rehypeStringify).process(text);
    const plugins = [
      ...remarks.map((use) => remark(...use)),
      ...rehypes.map((use) => rehype(...use)),
    ];
    const tree = await prepare(text, { preset: "commonmark", plugins });
    const strong = ({ children }) => <strong data-overridden="">{children}</strong>;
    const html = renderHtml(tree, { components: { strong } });
    assert.match(html, sign);
    assertHtml(html, String(plain).replaceAll("<strong>", '<strong data-overridden="">'));
  });
}
