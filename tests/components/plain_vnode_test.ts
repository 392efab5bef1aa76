import assert from "node:assert/strict";
import { defaultComponents, renderHtml } from "../../mod.ts";
import { EVERY_NODE } from "../support/samples.ts";

Deno.test("a node that is drawn the short way looks as its default component draws it", () => {
  const text =
    `${EVERY_NODE.text}\n\n- [a](/a) [b](/b "B") [c]() \`<d>\`\n- [x] e\n-\n\n1. [ ] f\n\n   g`;
  const { paragraph, inlineCode, link, listItem } = defaultComponents;
  const components = { paragraph, inlineCode, link, listItem };
  assert.equal(
    renderHtml(text, EVERY_NODE.options),
    renderHtml(text, { ...EVERY_NODE.options, components }),
  );
});
