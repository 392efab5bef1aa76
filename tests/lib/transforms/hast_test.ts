import assert from "node:assert/strict";
import { fromHastProperties } from "../../../lib/transforms/hast.ts";
import { html, svg } from "../../support/packages.ts";

/** The names of SVG's fonts, SVG Tiny and RDFa, which no browser reads. */
const UNREAD =
  /^(?:accent|arabic|cap|dataType|glyph|horiz|nav|overline|panose|playback|rendering|strikethrough|timeline|typeOf|underline|units|v[A-Z]|vert|xHeight)/;

for (const [space, { property }] of Object.entries({ html, svg })) {
  Deno.test(`each of hast's ${space} properties is the attribute that property-information says`, () => {
    const known = Object.values(property).filter((it) =>
      space === "html" || !UNREAD.test(it.property)
    );
    assert.ok(known.length > 200);
    const wrong = known.filter(({ property, attribute }) =>
      !(attribute in fromHastProperties({ [property]: "a" }, space === "svg"))
    );
    assert.deepEqual(wrong.map(({ property }) => property), []);
  });
}

Deno.test("hast's values become attributes' text", () => {
  assert.deepEqual(
    fromHastProperties({
      className: ["a", "b"],
      coords: [1, 2],
      dataLineCount: 3,
      "data-x": "y",
      hidden: true,
      open: false,
      ariaHidden: true,
      spellCheck: false,
    }),
    {
      class: "a b",
      coords: "1, 2",
      "data-line-count": "3",
      "data-x": "y",
      hidden: "",
      "aria-hidden": "true",
      spellcheck: "false",
    },
  );
});
