import assert from "node:assert/strict";
import { dated, folderWith } from "../support/folder.ts";

Deno.test("a config with no deno.json can use JSX, hooks and Typecase's own parts", async () => {
  using site = folderWith({
    "posts/a.md": dated("Text"),
    "typecase.config.tsx": `
      import { createContext } from "preact";
      import { useContext } from "preact/hooks";
      import { Post } from "@typecase/typecase";
      const Word = createContext("tea");
      const post = (props) => <><b>{useContext(Word)}</b><Post {...props} /></>;
      export default { url: "https://a.example/", out: "public", layouts: { post } };`,
  });
  const { code, err } = await site.run("build", "--url", "https://b.example/");
  assert.deepEqual([code, err], [0, ""]);
  assert.match(site.read("public/posts/a.html"), /<b>tea<\/b>[^]*Text/);
  assert.match(site.read("public/feed.atom"), /https:\/\/b\.example\/posts\/a\.html/);
  assert.ok(!site.has("public/typecase.config.tsx"));
});

Deno.test("code is coloured, unless the config says no or says how", async () => {
  using site = folderWith({ "posts/a.md": dated("```js\nlet a\n```\n\n```mine\nlet b\n```") });
  const plain = async (options) => {
    site.write(
      "typecase.config.js",
      `import { highlight } from "@typecase/typecase/highlight";
      const own = highlight({ aliases: { mine: "js" } });
      export default { ${options} };`,
    );
    await site.run("build");
    return site.read("dist/posts/a.html").match(/>let \w/g);
  };
  assert.deepEqual(await plain(""), [">let b"]);
  assert.deepEqual(await plain("highlight: false"), [">let a", ">let b"]);
  assert.equal(await plain("highlight: own"), null);
});

for (
  const [config, status, message] of [
    ["export const title = 'x';", 1, /typecase\.config\.ts: it must export its options/],
    ["export default {", 1, /typecase\.config\.ts.*: /],
    ["\nthrow new Error('no tea');", 1, /typecase\.config\.ts:2: no tea/],
    ["export default { pageSize: 0 };", 1, /typecase\.config\.ts: pageSize must be a whole/],
    ["export default { drafts: 'no' };", 1, /config\.ts: drafts must be of type boolean/],
    ["export default { allow: {} };", 0, /"allow" is ignored; it belongs inside markdown/],
    ["export default { titel: 'x' };", 0, /"titel" is ignored; did you mean title\?/],
  ]
) {
  Deno.test(`the mistake in the config ${JSON.stringify(config)} is named`, async () => {
    using site = folderWith({ "typecase.config.ts": config });
    const { code, err } = await site.run("build");
    assert.equal(code, status);
    assert.match(err, message);
  });
}
