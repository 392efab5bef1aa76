import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { deno, ROOT } from "./support/process.ts";

const LAYERS = ["lib", "components", "routes", "cli"];

/** The folders of lib/, from the bottom up. Each may import only from the rows above its own. */
const ROOMS = [
  ["errors", "memory"],
  ["text"],
  ["tree"],
  ["options"],
  ["limits"],
  ["syntax"],
  ["transforms"],
  ["front_matter"],
  ["plugins"],
  ["formats", "blog"],
  ["files"],
];

const sources = new Map(
  [
    "mod.ts",
    ...LAYERS.flatMap((layer) =>
      readdirSync(join(ROOT, layer), { recursive: true })
        .map((file) => `${layer}/${file.replaceAll("\\", "/")}`)
    ),
  ]
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file, readFileSync(join(ROOT, file), "utf8")]),
);

const codeOf = (file) => sources.get(file).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");

/** What a file imports: packages by name, and our own files by their path from the root. */
function importsOf(file, { types = true } = {}) {
  const pattern = /^(?:import|export) (type )?(?:[^";]*? from )?"([^"]+)";|\bimport\("([^"]+)"\)/gm;
  return [...codeOf(file).matchAll(pattern)]
    .filter(([, onlyTypes]) => types || !onlyTypes)
    .map(([, , plain, dynamic]) => plain ?? dynamic)
    .map((name) => name.startsWith(".") ? posix.join(posix.dirname(file), name) : name);
}

function loadedBy(entry) {
  const loaded = new Set([entry]);
  for (const file of loaded) {
    if (sources.has(file)) importsOf(file, { types: false }).forEach((name) => loaded.add(name));
  }
  return loaded;
}

/** Each import of one of our files by another, types included. */
const edges = [...sources.keys()]
  .flatMap((from) => importsOf(from).filter((to) => sources.has(to)).map((to) => [from, to]));

/** The names that lie on a circle, or between two: those left once all loose ends are cut off. */
function circlesIn(pairs) {
  const [starts, ends] = [0, 1].map((side) => new Set(pairs.map((pair) => pair[side])));
  const inner = pairs.filter(([from, to]) => ends.has(from) && starts.has(to));
  return inner.length < pairs.length ? circlesIn(inner) : [...starts].sort();
}

/** An import as the nearest folder that holds both files sees it: between two of its entries. */
function betweenSiblings(pair) {
  const [from, to] = pair.map((file) => file.split("/"));
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  return [from, to].map((names) => names.slice(0, depth).join("/"));
}

const touchesSystem = (file) => file.startsWith("cli/") || file.startsWith("lib/files/");

Deno.test("imports run one way: cli, routes, components, lib", () => {
  const rank = (file) => file === "mod.ts" ? 2.5 : LAYERS.indexOf(file.split("/")[0]);
  assert.ok(edges.some(([from, to]) => rank(from) > rank(to)));
  assert.deepEqual(edges.filter(([from, to]) => rank(to) > rank(from)), []);
});

Deno.test("lib/ holds only its folders, and each imports only from those below it", () => {
  assert.deepEqual(readdirSync(join(ROOT, "lib")).sort(), ROOMS.flat().sort());
  const row = (folder) => ROOMS.findIndex((names) => names.includes(folder.slice("lib/".length)));
  const between = edges.map(betweenSiblings).filter(([from]) => /^lib\/\w+$/.test(from));
  assert.ok(between.length > 0);
  assert.deepEqual(between.filter(([from, to]) => row(to) >= row(from)), []);
});

Deno.test("no files or folders import each other in a circle, even for types", () => {
  assert.deepEqual(circlesIn(edges.map(betweenSiblings)), []);
});

Deno.test("the search for circles finds one between files, and one between folders", () => {
  const files = [["a", "b"], ["b", "c"], ["c", "a"], ["c", "d"]];
  assert.deepEqual(circlesIn(files.map(betweenSiblings)), ["a", "b", "c"]);
  const folders = [["x/a", "y/a"], ["y/b", "x/b"]];
  assert.deepEqual(circlesIn(folders.map(betweenSiblings)), ["x", "y"]);
});

Deno.test("only lib/files and cli touch the disk, the environment or the process", () => {
  const offenders = [...sources.keys()].filter((file) =>
    !touchesSystem(file) &&
    (/\b(?:Deno|process)\.\w/.test(codeOf(file)) ||
      importsOf(file).some((name) => name.startsWith("node:") || touchesSystem(name)))
  );
  assert.deepEqual(offenders, []);
});

Deno.test("mod.ts loads no other entry point", () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));
  const loaded = loadedBy("mod.ts");
  assert.ok(loaded.has("lib/syntax/parse.ts"));
  assert.deepEqual(Object.values(exports).filter((file) => loaded.has(file.slice(2))), [
    "./mod.ts",
  ]);
});

Deno.test("the client's entry reaches no part of the blog, and parse5 only through rawHtml", () => {
  const loaded = [...loadedBy("components/client.ts")];
  assert.deepEqual(loaded.filter((file) => /^(?:routes\/|lib\/blog\/|feed$)/.test(file)), []);
  assert.ok(loaded.includes("parse5") && !loadedBy("components/use_markdown.ts").has("parse5"));
  assert.deepEqual(
    [...loadedBy("components/prepared.ts")].filter((file) => !sources.has(file)).sort(),
    [
      "preact",
      "preact/hooks",
    ],
  );
});

Deno.test("each JSX file names its runtime, since a consumer ignores our compiler options", () => {
  const pragmas = "/** @jsxRuntime automatic */\n/** @jsxImportSource preact */\n";
  const jsx = [...sources].filter(([file]) => file.endsWith(".tsx"));
  assert.deepEqual(jsx.filter(([, text]) => !text.startsWith(pragmas)).map(([file]) => file), []);
});

Deno.test("mod.ts renders Markdown and serves a blog with no permissions", async () => {
  const input = `
    import { createBlog, renderHtml } from "@typecase/typecase";
    console.log(renderHtml("*a* <b>b</b>"));
    const files = [{ path: "posts/a.md", content: "---\\ndate: 2020-01-01\\n---\\nText" }];
    const blog = createBlog({ url: "https://example.org/", files });
    if (blog.posts.length !== 1) throw new Error("the post was not read");
    for (const path of blog.paths()) {
      const { status } = await blog.fetch(new Request("https://example.org/" + path));
      if (status !== 200) throw new Error(path);
    }`;
  const { code, out, err } = await deno(["run", "-q", "--no-prompt", "-"], { input });
  assert.equal(code, 0, err);
  assert.equal(out, "<p><em>a</em> <b>b</b></p>\n");
});
