import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import { dated, folderWith } from "../support/folder.ts";
import { deno, ROOT } from "../support/process.ts";

const COPY = ".typecase/package";
const RUNTIME = { type: "dynamic", entrypoint: "./.typecase/main.ts" };

async function deploy(site) {
  const result = await site.run("init", "--deploy");
  assert.equal(result.code, 0, result.err);
  return result;
}

/** Runs the site's own copy of the command. */
function runCopy(site, ...args) {
  return deno(["run", "-Aq", `${COPY}/cli/main.ts`, ...args], { cwd: site.path, env: site.env });
}

Deno.test("a new site gets every entry of the package, and no path of this machine", async () => {
  using site = folderWith();
  assert.equal((await deploy(site)).err, "");
  assert.deepEqual(JSON.parse(site.read("deno.json")).deploy.runtime, RUNTIME);
  for (const file of Object.values(manifest.exports)) assert.ok(site.has(join(COPY, file)), file);
  assert.ok(site.has("posts/hello.md") && !site.has(`${COPY}/tests`));
  const files = readdirSync(site.path, { recursive: true }).filter((it) => /\.(ts|json)$/.test(it));
  assert.deepEqual(files.filter((file) => site.read(file).includes(ROOT)), []);
});

Deno.test("a site from plain init links to its copy, and keeps its content", async () => {
  using site = folderWith({ "deno.json": JSON.stringify({ links: [ROOT, "/gone/typecase"] }) });
  site.write("typecase.config.js", "export default {};");
  const { out } = await deploy(site);
  const { links, deploy: { install } } = JSON.parse(site.read("deno.json"));
  assert.deepEqual(links, [`./${COPY}`]);
  assert.equal(install, "deno install --entrypoint ./.typecase/main.ts typecase.config.js");
  assert.ok(out.includes(ROOT) && out.includes("/gone/typecase"), out);
  assert.deepEqual([site.has("posts"), site.has("typecase.config.tsx")], [false, false]);
});

Deno.test("a site's own settings and comments are kept, and the doubtful ones named", async () => {
  const own = [
    "// Mine",
    '"tasks": { "build": "make", "serve": "make run", "new": "make post" }, /* too */',
    '"compilerOptions": { "jsx": "precompile" },',
    '"deploy": { "framework": "fresh" },',
  ];
  using site = folderWith({
    "deno.jsonc": `{\n${own.join("\n")}\n"links": ["../other"],\n"lock": true\n}`,
    ".gitignore": "mine",
    "main.ts": "mine",
  });
  const { err } = await deploy(site);
  for (const line of own) assert.ok(site.read("deno.jsonc").includes(line), line);
  assert.match(err, /\.\.\/other lies outside the site[^]*your "deploy" key is kept/);
  assert.match(site.read(".gitignore"), /^mine\n/);
  assert.deepEqual([site.read("main.ts"), site.has("deno.json")], ["mine", false]);
});

for (
  const [text, message] of [
    ['{\n"a" 1}', /deno\.json:2: cannot be read/],
    ["[]", /must hold an object/],
    ['{ "links": "../typecase" }', /"links" must be a list/],
    ['{ "deploy": null }', /"deploy" must be an object/],
  ]
) {
  Deno.test(`a deno.json of ${JSON.stringify(text)} is refused before any change`, async () => {
    using site = folderWith({ "deno.json": text });
    const { code, err } = await site.run("init", "--deploy");
    assert.match(err, message);
    assert.deepEqual([code, readdirSync(site.path)], [1, ["deno.json"]]);
  });
}

Deno.test("an update replaces what is outdated, and stops at what was edited", async () => {
  using older = folderWith();
  await deploy(older);
  older.write(`${COPY}/lib/gone/old.ts`, "old");
  older.write(`${COPY}/README.md`, "old");
  using site = folderWith();
  await runCopy(older, "init", "--deploy", site.path);
  const settings = ["deno.json", ".gitignore"].map(site.read);

  const code = site.read(`${COPY}/mod.ts`);
  site.write(`${COPY}/mod.ts`, "edited");
  const refused = await site.run("init", "--deploy");
  assert.match(refused.err, /would lose the edits.*\n\.typecase.package.mod\.ts\n$/);
  assert.deepEqual([refused.code, site.read(`${COPY}/README.md`)], [1, "old"]);

  site.write(`${COPY}/mod.ts`, code.replaceAll("\n", "\r\n"));
  site.write(`${COPY}/notes.txt`, "mine");
  assert.match((await deploy(site)).out, /wrote 1 file, removed 1/);
  assert.equal(site.read(`${COPY}/README.md`), Deno.readTextFileSync(join(ROOT, "README.md")));
  assert.deepEqual([site.has(`${COPY}/lib/gone`), site.has(`${COPY}/notes.txt`)], [false, true]);
  assert.deepEqual(["deno.json", ".gitignore"].map(site.read), settings);
});

Deno.test("the copy builds the site without itself, and says how it is updated", async () => {
  using site = folderWith({
    "typecase.config.js": 'export default { postsFolder: "" };',
    "a.md": dated("A"),
  });
  await deploy(site);
  assert.match((await runCopy(site, "build")).out, /\(1 post\)/);
  const built = readdirSync(join(site.path, "dist"), { recursive: true });
  assert.deepEqual(built.filter((file) => /\.tsx?$|hashes|README/.test(file)), []);
  const { code, err } = await runCopy(site, "init", "--deploy");
  assert.equal(code, 1);
  assert.match(err, /cannot update itself.*CLONE\/cli\/main\.ts init --deploy/);
});
