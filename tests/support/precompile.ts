/**
 * Runs the tests as Fresh's dev server would load the code: on a copy of the project that is set to
 * `jsx: "precompile"`, and with the packages' `development` builds, which have assertions.
 */
import { cpSync } from "node:fs";
import { basename, join } from "node:path";

const copy = Deno.makeTempDirSync();
try {
  cpSync(join(import.meta.dirname, "../.."), copy, {
    recursive: true,
    filter: (path) => ![".git", "node_modules", "dist"].includes(basename(path)),
  });
  const config = JSON.parse(Deno.readTextFileSync(join(copy, "deno.json")));
  config.compilerOptions.jsx = "precompile";
  Deno.writeTextFileSync(join(copy, "deno.json"), JSON.stringify(config));
  const test = new Deno.Command(Deno.execPath(), {
    args: ["task", "test", "--reporter=dot", "--conditions=development"],
    cwd: copy,
    env: { TYPECASE_TEST_AS_FRESH: "1" },
  });
  Deno.exitCode = (await test.spawn().status).code;
} finally {
  Deno.removeSync(copy, { recursive: true });
}
