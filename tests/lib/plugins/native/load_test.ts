import assert from "node:assert/strict";
import { deno } from "../../../support/process.ts";

const input = `
  import { renderHtml } from "@typecase/typecase";
  import { nativeParser } from "@typecase/typecase/native";
  console.log(renderHtml("*a*", { parser: nativeParser }));`;

const run = (...flags) => deno(["run", "-q", "--no-prompt", ...flags, "-"], { input });

Deno.test("the native parser names the permissions that it lacks, and they are enough", async () => {
  const flags = ["--allow-ffi", "--allow-env", "--allow-read"];
  for (const lacking of flags) {
    const { code, err } = await run(...flags.filter((flag) => flag !== lacking));
    assert.equal(code, 1);
    assert.ok(err.includes(`run Deno with ${flags.join(" ")}`), err);
  }
  assert.equal((await run(...flags)).out, "<p><em>a</em></p>\n");
});

Deno.test("the native parser says what to install", async () => {
  const { code, err } = await deno(["run", "-Aq", "--no-config", "-"], {
    input: 'await (await import("./lib/plugins/native/load.ts")).loadSatteri();',
  });
  assert.equal(code, 1);
  assert.match(err, /deno add npm:satteri.*npm install satteri/);
});
