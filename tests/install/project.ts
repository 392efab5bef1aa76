/** Folders outside the checkout, and the programs that a user runs in them. */
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/process.ts";

/** Runs programs in `cwd`. Each must succeed, and gives what it printed. */
export function shellIn(cwd) {
  const env = {
    NO_COLOR: "1",
    TYPECASE_CACHE_DIR: join(cwd, ".cache"),
    // `npx typecase` must find the installed command, and never fetch a package of that name.
    npm_config_yes: "false",
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
  return async (program, ...args) => {
    const file = program === "deno" ? Deno.execPath() : program;
    const { code, stdout, stderr } = await new Deno.Command(file, { args, cwd, env }).output();
    const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
    assert.equal(code, 0, `${program} ${args.join(" ")}\n${out}${err}`);
    return out;
  };
}

/** Makes `folder` a repository of the work tree as it stands, with its uncommitted changes. */
export async function copyCheckout(folder) {
  const listed = await shellIn(ROOT)("git", "ls-files", "-coz", "--exclude-standard");
  const files = listed.split("\0").filter((file) => file && existsSync(join(ROOT, file)));
  assert.ok(files.includes("package.json"));
  for (const file of files) cpSync(join(ROOT, file), join(folder, file));
  await commitAll(folder);
}

export async function commitAll(folder) {
  const sh = shellIn(folder);
  await sh("git", "init", "-q");
  await sh("git", "add", ".");
  const settings = ["user.name=Typecase", "user.email=test@example.org", "commit.gpgSign=false"];
  await sh("git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "Copy");
}
