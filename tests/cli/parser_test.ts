import assert from "node:assert/strict";
import { join } from "node:path";
import { chooseParser } from "../../cli/parser.ts";
import { pluginsFor } from "../../cli/plugins.ts";
import { nativeParser } from "../../lib/plugins/native/mod.ts";
import { renderHtml } from "../../mod.ts";
import { filesIn } from "../support/blog.ts";
import { dated, folderWith } from "../support/folder.ts";
import { deno } from "../support/process.ts";

Deno.test("the flag wins over the config's parser, and that over the native one", async () => {
  const own = () => {};
  assert.equal(await chooseParser(undefined, undefined), nativeParser);
  assert.equal(await chooseParser(undefined, own), own);
  assert.equal(await chooseParser("native", own), nativeParser);
  assert.equal(await chooseParser("default", own), undefined);
});

Deno.test("without satteri, or leave to load it, the default parser is taken in silence", async () => {
  const input = `
    import { chooseParser } from "./cli/parser.ts";
    console.log(typeof await chooseParser());`;
  for (const flags of [["-RE"], ["-A", "--no-config"]]) {
    const result = await deno(["run", "-q", ...flags, "-"], { input });
    assert.deepEqual(result, { code: 0, out: "undefined\n", err: "" });
  }
});

Deno.test("both parsers build the same site, and an unknown one is a bad call", async () => {
  using site = folderWith({
    "posts/a.md": dated("# Tea\n\n'Green'[^n] <b>hot</b>\n\n[^n]: 茶\n\n```js\n1\n```"),
  });
  const [plain, native] = await Promise.all(["default", "native"].map(async (parser) => {
    await site.run("build", "--no-cache", "--parser", parser, "--out", `_${parser}`);
    return filesIn(join(site.path, `_${parser}`));
  }));
  assert.deepEqual(native, plain);
  const { code, err } = await site.run("build", "--parser", "fast");
  assert.equal(code, 2);
  assert.match(err, /--parser must be default or native, but received "fast"/);
});

Deno.test("another tool's syntax keeps from the native parser only a text that needs it", async () => {
  const plugins = await pluginsFor({ kramdown: true, indentedCode: false, attributeLists: true });
  function read(text) {
    let isNative = false;
    const parser = (source, options) => {
      isNative ||= source === text;
      return nativeParser(source, options);
    };
    return [renderHtml(text, { plugins, parser }), isNative];
  }
  assert.deepEqual(read("  *a*"), ["<p><em>a</em></p>", true]);
  assert.deepEqual(read("    *a*"), ["<p><em>a</em></p>", false]);
  assert.deepEqual(read("\t*a*"), ["<p><em>a</em></p>", false]);
});
