import assert from "node:assert/strict";
import { highlight } from "../../../../lib/plugins/highlight/mod.ts";
import { finish } from "../../../../lib/transforms/finish.ts";
import { readSpans } from "../../../../lib/transforms/sanitize/spans.ts";
import { holds } from "../../../properties/check.ts";
import { fc } from "../../../support/packages.ts";

const oneOf = (...list) => fc.constantFrom(...list);
const mostly = (usual, rare) => fc.oneof({ weight: 5, arbitrary: usual }, rare);

const { content } = fc.letrec((tie) => ({
  content: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      fc.record({ type: mostly(oneOf("text"), oneOf("comment", "raw")), value: oneOf("a", "<b>") }),
      tie("element"),
    ),
    { maxLength: 3 },
  ),
  element: fc.record({
    type: oneOf("element"),
    tagName: mostly(oneOf("span"), oneOf("SPAN", "a", "script")),
    properties: mostly(
      oneOf({ className: ["token", "keyword"] }, { className: [] }, { className: ['"><'] }),
      oneOf(
        undefined,
        {},
        { className: "a" },
        { className: ["a"], id: "b" },
        { className: ["a"], onClick: "b()" },
        { href: "javascript:a()" },
      ),
    ),
    children: tie("content"),
  }),
}));

const settings = oneOf({}, { html: "trust" }, { untrusted: true }, {
  elements: { span: () => "" },
});

holds(
  "a plugin's content is the same with and without the short way for spans",
  { runs: 1000 },
  [content, settings],
  (hChildren, options) => {
    const tree = { type: "root", children: [{ type: "code", value: "a", data: { hChildren } }] };
    assert.deepEqual(finish(tree, options), finish(tree, options, { readSpans: undefined }));
  },
);

Deno.test("coloured code takes the short way", () => {
  const { children: [code] } = finish("```js\n/* a\nb */ `${c}`\n```", { plugins: [highlight()] });
  assert.deepEqual(readSpans(code.data.hChildren, false, new Set()), code.children);
});
