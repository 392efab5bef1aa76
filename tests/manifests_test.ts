/** deno.json describes the sources, and package.json what is compiled from them. They must agree. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PDF_PEERS, PEERS as SITE_PEERS } from "../cli/deploy/peers.ts";
import { denoProject } from "../cli/starter.ts";
import deno from "../deno.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };
import { deno as runDeno, ROOT } from "./support/process.ts";

/** Each package that `importPeer` is asked for. */
const PEERS = [
  "lib/formats/pdf/mathjax.ts",
  "lib/formats/pdf/svg/mod.ts",
  "lib/plugins/photos/load.ts",
  "routes/search/pagefind.ts",
].map((path) => {
  const source = readFileSync(join(ROOT, path), "utf8");
  const [, name, range] = /importPeer(?:<.*>)?\(\s*"(.+?)",\s*"(.+?)"/.exec(source);
  return { name, range };
});

const read = (path) => readFileSync(join(ROOT, path), "utf8");

Deno.test("the manifests have one name, version and licence", () => {
  for (const key of ["name", "version", "license"]) assert.equal(npm[key], deno[key]);
});

Deno.test("the manifests have the same entry points", () => {
  const compiled = Object.entries(deno.exports)
    .map(([name, file]) => [name, file.replace(/^\.\/(.*)\.tsx?$/, "./dist/npm/$1.js")]);
  assert.deepEqual(npm.exports, Object.fromEntries(compiled));
  assert.equal(`./${npm.bin.typecase}`, npm.exports["./cli"]);
});

Deno.test("package.json asks for just the packages that the sources import, at their versions", async () => {
  const input = Object.keys(deno.exports).map((name) => `import "${deno.name}${name.slice(1)}";`);
  const entry = `data:text/javascript,${encodeURIComponent(input.join("\n"))}`;
  const { code, out, err } = await runDeno(["info", "--json", entry]);
  assert.equal(code, 0, err);
  const imported = JSON.parse(out).modules
    .flatMap(({ dependencies = [] }) => dependencies)
    .map(({ code, type }) => /^npm:\/?(@?[^@]+)@([^/]+)/.exec((code ?? type).specifier))
    .filter(Boolean)
    .map(([, name, range]) => [name, range]);
  // The sources ask for the Preact that Fresh needs. The package also takes the next.
  const [preact] = npm.peerDependencies.preact.split(" || ");
  assert.deepEqual(
    { ...npm.dependencies, ...npm.peerDependencies, preact },
    // These are imported by a computed name, so that Deno does not fetch them for everyone.
    Object.fromEntries([...imported, ...PEERS.map(({ name, range }) => [name, range])]),
  );
  // A project that links Typecase gets all that these two name, so neither may name a test's package.
  const named = [
    ...Object.values(deno.imports),
    ...Object.keys(JSON.parse(read("deno.lock")).specifiers),
  ];
  const used = new Set(imported.map(([name]) => name));
  assert.deepEqual(named.filter((it) => !used.has(/^npm:(@?[^@]+)/.exec(it)[1])), []);
});

Deno.test("versions that are written outside the manifests agree", () => {
  assert.equal(JSON.parse(denoProject(".")["deno.json"]).imports.preact, deno.imports.preact);
  assert.ok(read("lib/plugins/native/load.ts").includes(deno.imports.satteri));
  const loaders = read("routes/search/pagefind.ts") + read("lib/plugins/photos/load.ts");
  for (const { name, range, feature } of SITE_PEERS) {
    assert.ok(loaders.includes(`"${name}", "${range}", "${feature}"`), name);
  }
  for (const path of ["cli/plugins.ts", "cli/site.ts", "lib/files/fonts.ts"]) {
    const [, name, range] = /needingPeer\(\s*"(.+?)",\s*"(.+?)"/.exec(read(path));
    assert.equal(range, npm.peerDependencies[name]);
  }
  assert.deepEqual(
    [...PDF_PEERS, ...SITE_PEERS.map(({ name }) => name)].sort(),
    PEERS.map(({ name }) => name).sort(),
  );
  for (const { name } of PEERS) {
    assert.deepEqual([npm.peerDependenciesMeta[name], deno.imports[name]], [
      { optional: true },
      undefined,
    ]);
  }
  const denoIn = (path) => /deno@[\d.]+/.exec(read(path))[0];
  assert.equal(denoIn(".ci/pack.js"), denoIn(".ci/run"));
});

Deno.test("no lock file names a registry, so each installs from the user's own", () => {
  const nested = ["bench", "browser", "edge"].map((name) => `tests/${name}/deno.lock`);
  const locks = [
    "deno.lock",
    "tests/deno.lock",
    ...nested,
    "tests/bench/peers/eleventy/package-lock.json",
  ];
  assert.deepEqual(locks.filter((path) => /"(?:tarball|resolved)":/.test(read(path))), []);
});
