/** Does what Deno Deploy does with a site from `init --deploy`, on the version of Deno that it runs. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { commitAll, copyCheckout } from "../install/project.ts";
import { assertServesFolder, run, withServer } from "./servers.ts";

const APP = { DENO_DEPLOY_APP_SLUG: "notes", DENO_DEPLOY_ORG_SLUG: "tea" };
const APP_URL = "https://notes.tea.deno.net/";

/** Copies the program out of its npm package. */
async function installDeno(folder) {
  await import("deno-on-deploy/package.json", { with: { type: "json" } });
  const program = join(folder, "deno");
  Deno.copyFileSync(new URL("deno", import.meta.resolve("deno-on-deploy/package.json")), program);
  Deno.chmodSync(program, 0o755);
  return program;
}

/** Makes examples/deploy a repository, as a user would, and clones it. Only the clone is left. */
async function cloneOfSite(folder) {
  const [checkout, site, clone] = ["typecase", "site", "builder/app"].map((it) => join(folder, it));
  await copyCheckout(checkout);
  cpSync(join(checkout, "examples/deploy"), site, { recursive: true });
  Deno.writeTextFileSync(join(site, ".gitignore"), ".*\nlib/\ndist/");
  await run(Deno.execPath(), ["task", "typecase", "init", "--deploy", site], { cwd: checkout });
  // This leaves the lock file of a newer Deno.
  const env = { TYPECASE_CACHE_DIR: join(folder, "builds") };
  await run(Deno.execPath(), ["task", "build"], { cwd: site, env });
  await commitAll(site);
  await run("git", ["clone", "-q", site, clone]);
  for (const gone of [checkout, site]) Deno.removeSync(gone, { recursive: true });
  return clone;
}

// That package holds the program for one platform.
const ignore = Deno.build.target !== "x86_64-unknown-linux-gnu";

Deno.test("a clone of the site alone serves what it builds, on Deno 2.5", { ignore }, async () => {
  const folder = Deno.makeTempDirSync();
  try {
    const cwd = await cloneOfSite(folder);
    // A cache of its own, since each version of Deno clears what another has left.
    const env = { DENO_DIR: join(folder, "cache"), NO_COLOR: "1", ...APP };
    // Trusts the system's certificates too, as a registry behind a proxy needs.
    env.DENO_TLS_CA_STORE = Deno.env.get("DENO_TLS_CA_STORE") ?? "mozilla,system";
    const deno = await installDeno(folder);
    env.PATH = folder + delimiter + Deno.env.get("PATH");
    const shell = (command) => run("sh", ["-c", command], { cwd, env });
    assert.match(await shell("deno --version"), /^deno 2\.5\./);

    const { deploy } = JSON.parse(Deno.readTextFileSync(join(cwd, "deno.json")));
    await shell(deploy.install);
    const args = ["run", "-A", "--cached-only", deploy.runtime.entrypoint];
    const options = {
      cwd,
      env: { ...env, DENO_SERVE_ADDRESS: "tcp:127.0.0.1:0" },
      port: /127\.0\.0\.1:(\d+)\D/,
    };
    await withServer(deno, args, options, async (origin) => {
      await shell(`deno task build --strict --no-cache --url ${APP_URL}`);
      const built = (name) => Deno.readTextFileSync(join(cwd, "dist", name));
      const names = await assertServesFolder(origin, join(cwd, "dist"));
      assert.deepEqual(names.filter((name) => /\.tsx?$|deno\.json|hashes|readme/i.test(name)), []);
      assert.match(built("posts/online.html"), /<mark>the same pages<\/mark>[^]*token keyword/);
      assert.ok(built("feed.atom").includes(`${APP_URL}posts/online.html`));
      for (const path of [".typecase/main.ts", "deno.json", "typecase.config.tsx", "nothing"]) {
        const response = await fetch(`${origin}/${path}`);
        assert.deepEqual([response.status, await response.text()], [404, built("404.html")]);
      }
    });
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});
