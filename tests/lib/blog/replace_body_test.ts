import assert from "node:assert/strict";
import { readSources } from "../../../lib/blog/read_sources.ts";
import { replaceBody } from "../../../lib/blog/replace_body.ts";
import { resolveSettings } from "../../../lib/blog/settings.ts";
import { bodyOf } from "../../../lib/blog/source.ts";

const HEAD = "---\ndate: 2021-01-16\n---\n";
const PICKY = "---\ndate: 2021-01-16\nbuild: { publishResources: false }\n---\n";

for (
  const [name, [before, after, body]] of Object.entries({
    "takes a new text": [`${HEAD}# Tea\n\nOld`, `${HEAD}# Tea\n\nNew`, "# Tea\n\nNew"],
    "refuses a new field": [`${HEAD}Old`, `${HEAD.replace("16", "17")}New`, "Old"],
    "refuses a heading that makes a new title": [`${HEAD}# Old`, `${HEAD}# New`, "# Old"],
    "refuses broken front matter": [`${HEAD}Old`, "---\ndate: [\n---\nNew", "Old"],
    "refuses a text that decides which files are public": [`${PICKY}Old`, `${PICKY}New`, "Old"],
  })
) {
  Deno.test(`a site whose plan is kept ${name}`, () => {
    const settings = resolveSettings({ url: "https://example.org/" });
    const versions = [before, after].map((content) => ({ path: "posts/a/index.md", content }));
    const sources = readSources([versions[0]], settings);
    assert.equal(replaceBody(sources, versions, settings), body.includes("New"));
    assert.equal(bodyOf(sources.markdown[0]), body);
  });
}
