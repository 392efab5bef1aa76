import assert from "node:assert/strict";
import { shortcodes } from "../../../../lib/plugins/shortcodes/mod.ts";
import { finish } from "../../../../lib/transforms/finish.ts";
import { createBlog, renderHtml } from "../../../../mod.ts";

/** Shows its props, and is a block or not as its name says. */
const showing = (Tag) => ({ children, ...props }) => (
  <Tag title={Object.entries(props).map((pair) => pair.join(":")).join("|") || undefined}>
    {children}
  </Tag>
);

export const elements = { note: showing("aside"), key: showing("kbd") };

/** The HTML on one line, and each warning as `line: message`. */
export function render(text, { tool, site, ...more } = {}) {
  const warnings = [];
  const options = { plugins: [shortcodes({ tool, site })], elements, ...more };
  const warn = (message, line) => warnings.push(`${line}: ${message}`);
  const html = renderHtml(finish(text, options, { file: { warn } }), options);
  return { html: html.replace(/>\n</g, "><").trim(), warnings };
}

/** Each row is a text, its HTML, and a pattern for each warning. */
export function cases(name, rows, options) {
  Deno.test(name, () => {
    for (const [text, expected, ...patterns] of rows) {
      const { html, warnings } = render(text, options);
      assert.equal(html, expected, `${text}\n${html}`);
      assert.equal(warnings.length, patterns.length, `${text}\n${warnings.join("\n")}`);
      patterns.forEach((pattern, index) => assert.match(warnings[index], pattern));
    }
  });
}

export function blogOf(files, { tool, ...options } = {}) {
  const blog = createBlog({
    url: "https://example.org/blog/",
    files: Object.entries(files).map(([path, content]) => ({ path, content })),
    markdown: { plugins: [shortcodes({ tool })], elements },
    onProblem() {},
    ...options,
  });
  const post = (title) => blog.posts.find((post) => post.title === title);
  return {
    blog,
    post,
    html: (title) => renderHtml(post(title).tree).replace(/>\n</g, "><").trim(),
    problems: () => blog.check().map(({ file, line, message }) => `${file}:${line}: ${message}`),
  };
}

/** A post whose body starts on line 5. */
export const post = (title, body, day = 1) =>
  `---\ntitle: ${title}\ndate: 2020-01-0${day}\n---\n${body}`;
