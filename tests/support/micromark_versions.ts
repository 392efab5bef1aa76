/** Runs the parser's tests on the oldest micromark that we accept. The lock files hold the newest. */
import { join } from "node:path";
import { ROOT } from "./process.ts";

const { imports, compilerOptions } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
const micromark = imports.micromark.replace("^", "");
const folder = Deno.makeTempDirSync();
try {
  const config = join(folder, "deno.json");
  const settings = { compilerOptions, lock: false, imports: { ...imports, micromark } };
  Deno.writeTextFileSync(config, JSON.stringify(settings));
  const tests = ["lib/syntax", "lib/limits", "lib/plugins/mmark", "properties/pieces_test.ts"];
  const test = new Deno.Command(Deno.execPath(), {
    args: [
      "test",
      "-A",
      "--no-check",
      "--parallel",
      "--reporter=dot",
      "--config",
      config,
      ...tests,
    ],
    cwd: join(ROOT, "tests"),
  });
  Deno.exitCode = (await test.spawn().status).code;
} finally {
  Deno.removeSync(folder, { recursive: true });
}
