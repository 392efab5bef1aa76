import assert from "node:assert/strict";
import { renderHtml } from "../../../mod.ts";
import { holds } from "../../properties/check.ts";
import { rendersAs } from "../../support/html.ts";
import { cjkFriendlyExtension, fc, gfmStrikethroughCjkFriendly } from "../../support/packages.ts";

rendersAs({
  "emphasis ends at CJK punctuation": ["**お茶。**次", "<p><strong>お茶。</strong>次</p>"],
  "emphasis starts at a CJK bracket": ["𠮷*「茶」*だ", "<p>𠮷<em>「茶」</em>だ</p>"],
  "a Korean particle may follow a bracket": ["**차(tea)**를", "<p><strong>차(tea)</strong>를</p>"],
  "strikethrough follows the same rule": ["~~旧。~~新", "<p><del>旧。</del>新</p>"],
  "it does not switch strikethrough on": ["~~旧。~~新", "<p>~~旧。~~新</p>", {
    extensions: { strikethrough: false },
  }],
  "it leaves single tildes to subscripts": ["水~二~ ~三 四~", "<p>水<sub>二</sub> ~三 四~</p>", {
    extensions: { superSubscript: true },
  }],
  "other text in a CJK document is read as before": [
    "*茶* c**😀**d **a.**b",
    "<p><em>茶</em> c<strong>😀</strong>d **a.**b</p>",
  ],
  "switched off, CommonMark's rule holds": ["**茶。**次", "<p>**茶。**次</p>", {
    extensions: { cjkEmphasis: false },
  }],
});

const PARTS = [
  "*",
  "**",
  "_",
  "__",
  "~~",
  "茶",
  "。",
  "「",
  "）",
  "차",
  "𠮷",
  "a",
  " ",
  ".",
  "(",
  "`b`",
];

holds(
  "the amendment's own packages read each text alike",
  { runs: 500 },
  [fc.array(fc.constantFrom(...PARTS), { minLength: 3, maxLength: 12 })],
  (parts) => {
    const text = `a ${parts.join("")}`;
    const plugins = [{ micromark: [cjkFriendlyExtension(), gfmStrikethroughCjkFriendly()] }];
    assert.equal(
      renderHtml(text, { preset: "gfm", extensions: { cjkEmphasis: true } }),
      renderHtml(text, { preset: "gfm", plugins }),
    );
  },
);
