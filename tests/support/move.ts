import assert from "node:assert/strict";

/** Runs `init` and then `build` in another tool's site, made by `folderWith`. */
export async function move(site) {
  const init = await site.run("init");
  assert.equal(init.code, 0, init.err);
  const build = await site.run("build");
  assert.equal(build.code, 0, build.err);
  return {
    summary: init.out,
    report: build.err,
    page: (address) => site.read(`dist${address}index.html`),
    missing: (...addresses) =>
      addresses.filter((it) => !site.has(`dist${it.replace(/\/$/, "/index.html")}`)),
  };
}
