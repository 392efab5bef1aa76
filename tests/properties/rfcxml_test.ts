import assert from "node:assert/strict";
import { toRfcXml, toRfcXml2 } from "../../lib/formats/mod.ts";
import { withStubs } from "../support/rfcxml.ts";
import { parseXml } from "../support/xml.ts";
import { holds } from "./check.ts";
import { markdown } from "./inputs.ts";

holds(
  "RFC XML of either version is well-formed, and each xref has one target",
  { runs: 100 },
  [markdown],
  (text) => {
    for (const write of [toRfcXml, toRfcXml2]) {
      const xml = withStubs(write(text, { onProblem() {} }));
      parseXml(xml);
      const tags = xml.replace(/<!\[CDATA\[[^]*?\]\]>/g, "");
      const anchors = tags.match(/(?<=<[^<>]* anchor=")[^"]*/g) ?? [];
      assert.equal(new Set(anchors).size, anchors.length);
      const targets = tags.match(/(?<=<xref target=")[^"]*/g) ?? [];
      assert.deepEqual(targets.filter((target) => !anchors.includes(target)), []);
    }
  },
);
