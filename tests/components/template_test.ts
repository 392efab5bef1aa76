import assert from "node:assert/strict";
import { h, options as preact } from "preact";
import { renderToString } from "preact-render-to-string";
import { Markdown, renderHtml } from "../../mod.ts";
import { holds } from "../properties/check.ts";
import { markdown, optionsWith } from "../properties/inputs.ts";
import { EVERY_NODE } from "../support/samples.ts";

/** `<Markdown>` makes a vnode of every node, by its default component. */
function assertSame(text, options) {
  assert.equal(renderHtml(text, options), renderToString(h(Markdown, options, text)));
}

Deno.test("a node that is written the short way looks as its default component draws it", () => {
  assertSame(EVERY_NODE.text, EVERY_NODE.options);
  assertSame('- [a](/a) [b](/b "B<") [c]() `<d>` "&\n- [x] *e*\n-\n\n1. [ ] f\n\n   g  \nh', {});
});

Deno.test("so does a raw tag, whatever its attributes", () => {
  const tags = "a b div li p pre progress select span svg table td textarea h2".split(" ");
  const attributes = ['id="a" class="b&lt;"', 'value="1"', "title", 'href="/a" id="b"', "open"];
  for (const html of ["sanitize", "trust"]) {
    for (const tag of tags) {
      const text = attributes.map((it) => `<${tag} ${it}>\n\n*a* <!-- b -->\n\n</${tag}>`);
      assertSame(text.join("\n\n"), { html });
    }
  }
});

holds(
  "so does any text",
  { runs: 300 },
  [markdown, optionsWith("sanitize", "trust")],
  // A stranger's footnotes get other ids in each render.
  (text, options) => assertSame(text, { ...options, untrusted: false }),
);

Deno.test("a hook of Preact's sees each vnode", () => {
  const { vnode } = preact;
  preact.vnode = ({ type, props }) => {
    if (type === "a") props.rel = "next";
  };
  try {
    assert.equal(renderHtml("[a](/a)"), '<p><a href="/a" rel="next">a</a></p>');
  } finally {
    preact.vnode = vnode;
  }
});
