import assert from "node:assert/strict";
import { emoji } from "../../../../lib/plugins/emoji/mod.ts";
import { renderHtml } from "../../../../mod.ts";

const html = (text, options) => renderHtml(text, { plugins: [emoji()], ...options }).trim();

Deno.test("a name between colons becomes its emoji", () => {
  for (
    const [text, right] of [
      ["Done :tada:", "Done 🎉"],
      [":+1::white_check_mark: (:100:)", "👍✅ (💯)"],
      ["できた:tada:よ", "できた🎉よ"],
      ["**:tea:** [:tea:](/a:tea:)", '<strong>🍵</strong> <a href="/a:tea:">🍵</a>'],
    ]
  ) assert.equal(html(text), `<p>${right}</p>`);
});

Deno.test("unknown names, times, paths, code and URLs stay as typed", () => {
  for (
    const text of [
      ":no_such_name: :constructor:",
      "10:30:45 and 1:100: and root:x:0",
      "std::thread::spawn",
      "`:tada:` <code>:tada:</code>",
      "    :tada:",
      "https://example.org/:tada:/ <https://example.org/:tada:>",
    ]
  ) {
    for (const preset of ["common", "commonmark"]) {
      assert.equal(html(text, { preset }), renderHtml(text, { preset }).trim());
    }
  }
});
