import { createBlog, prepare } from "@typecase/typecase";
import { renderToString } from "preact-render-to-string";
import { App, plugins } from "./app.jsx";

const TEXT = `Half is $\\frac{1}{2}$, in <kbd>one</kbd> line.[^note]

$$
a^2
$$

\`\`\`
A
\`\`\`

![cup](data:image/gif;base64,R0lGODlhAQABAAAAACw=)

- [x] "tea" & *cake*

| a |
| -: |
| b |

[^note]: A note.
`;

export async function render() {
  const props = { text: TEXT, tree: await prepare(TEXT, { plugins }) };
  return renderToString(
    <main data-props={JSON.stringify(props)}>
      <App {...props} />
    </main>,
  );
}

export async function feed() {
  const url = "https://example.org/";
  const files = [{ path: "posts/tea.md", content: "---\ntitle: Tea\ndate: 2020-01-01\n---\nHot." }];
  return await (await createBlog({ url, files }).fetch(new Request(`${url}feed.atom`))).text();
}
