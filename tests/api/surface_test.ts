/** All that is listed here is released: a name may be added, but none changed or removed. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inFolder } from "../support/blog.ts";
import { deno, ROOT, typecase } from "../support/process.ts";

const ENTRIES = {
  ".": {
    values: `
      Archive Document IndexHead IndexPage LimitError Markdown MarkdownProvider Pagination Post
      PostHead Snippet TableOfContents TagIndex createBlog defaultComponents markdownStyles parse
      prepare renderHtml sanitizedAnchorName tableOfContents walk
    `,
    types: `
      ArchiveProps Blog BlogLabels BlogOptions BlogPost Components ContentsEntry ContentsOptions Cover DocumentProps
      ElementProps Elements Extensions HtmlOptions IndexPageProps Input Labels Layouts Limits
      MarkdownProps MarkdownProviderProps Node NodeMap NodeProps NodeType NotFoundProps Options
      PageLink PageOptions PagePosition PaginationProps Parser Plugin PostProps Preset Problem
      Reference Root Site SiteFile TableOfContentsProps Tag TagIndexProps UrlContext
      BlogRoute FileRoute FolderRoute PageRoute RouteProps SearchProps
    `,
  },
  "./client": {
    values: "Markdown MarkdownProvider Prepared defaultComponents rawHtml",
    types: "Components ElementProps Elements MarkdownProps NodeProps PreparedProps Root",
  },
  "./files": {
    values: "BuildError openFolder readFolder writeSite",
    types: "BuildOptions BuildResult",
  },
  "./cli": {
    values: "",
    types: "Config",
  },
  "./unified": {
    values: "rehype remark",
    types: "",
  },
  "./highlight": {
    values: "highlight",
    types: "Grammar HighlightOptions",
  },
  "./photos": {
    values: "photos",
    types: "PhotoOptions Photos",
  },
  "./shortcodes": {
    values: "shortcodes",
    types: "ShortcodeOptions",
  },
  "./search": {
    values: "search",
    types: "",
  },
  "./emoji": {
    values: "emoji",
    types: "",
  },
  "./math": {
    values: "mathml",
    types: "",
  },
  "./native": {
    values: "nativeParser",
    types: "",
  },
  "./formats": {
    values:
      "splitDocument toConfluence toLatex toMarkdown toRfcXml toRfcXml2 toSlack toText toVimdoc",
    types: `
      DocumentParts FormatOptions Handlers LatexOptions MarkdownFormatOptions RfcXmlOptions
      TextOptions VimdocOptions Writer
    `,
  },
  "./pdf": {
    values: "toPdf",
    types: "PdfOptions PdfStyle",
  },
  "./mmark": {
    values: "mmark mmarkComponents",
    types: "MmarkComponents MmarkNodeMap MmarkNodeProps MmarkOptions",
  },
};

const FLAGS = {
  init: "--deploy",
  new: "",
  serve: "--port= --url= --drafts --encoding= --future --parser=",
  build: "--out= --url= --drafts --encoding= --future --parser= --strict --verbose --no-cache",
  convert: `
    --to= --out= --preset= --extensions= --mmark --html= --part= --page --stylesheet= --toc --xhtml
    --width= --color= --encoding= --size= --image-root= --landscape --math --font= --fragment --check --write
    --no-system-fonts
  `,
};

const { exports } = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));
const urlOf = (entry) => pathToFileURL(join(ROOT, exports[entry])).href;
const words = (list) => (list.match(/\S+/g) ?? []).sort();

Deno.test("the package has these entry points", () => {
  assert.deepEqual(Object.keys(exports).sort(), Object.keys(ENTRIES).sort());
});

for (const [entry, { values }] of Object.entries(ENTRIES)) {
  Deno.test(`the entry point ${entry} exports these values`, async () => {
    assert.deepEqual(Object.keys(await import(urlOf(entry))).sort(), words(values));
  });
}

Deno.test("the entry points export these types", async () => {
  const { code, out, err } = await deno(["doc", "--json", ...Object.values(exports)]);
  assert.equal(code, 0, err);
  const { nodes } = JSON.parse(out);
  for (const [entry, { values, types }] of Object.entries(ENTRIES)) {
    const names = nodes[urlOf(entry)].symbols
      .filter(({ declarations }) => declarations.some((one) => one.declarationKind === "export"))
      .map(({ name }) => name);
    assert.deepEqual(names.sort(), words(`${values} ${types}`), entry);
  }
});

for (const [name, flags] of Object.entries(FLAGS)) {
  Deno.test(`typecase ${name} has these flags, and those with = take a value`, async () => {
    const { command } = await import(`../../cli/${name}.ts`);
    const found = Object.entries(command.flags).map(([flag, { value }]) =>
      `--${flag}${value ? "=" : ""}`
    );
    assert.deepEqual(found.sort(), words(flags));
  });
}

Deno.test("typecase has these commands", async () => {
  const { out } = await typecase(["--help"]);
  assert.deepEqual(out.match(/(?<=^ {2})\w+/gm), Object.keys(FLAGS));
});

Deno.test("importing ./cli runs no command", async () => {
  const script = `await import(${JSON.stringify(urlOf("./cli"))})`;
  assert.deepEqual(await deno(["eval", "-q", script]), { code: 0, out: "", err: "" });
});

const build = (config) =>
  inFolder({ "typecase.config.js": config }, (site) => typecase(["build", site, "--no-cache"]));

Deno.test("a config file may import ./cli while the command runs", async () => {
  const { code, err } = await build(
    'import "@typecase/typecase/cli"; export default { url: "https://example.org/" };',
  );
  assert.deepEqual([code, err], [0, ""]);
});

Deno.test("a slip deep in a config file is an error that names the file", async () => {
  const { code, err } = await build("export default { markdown: { extensions: { maths: true } } }");
  assert.equal(code, 1);
  assert.match(err, /typecase\.config\.js: .*"markdown\.extensions\.maths"; did you mean math\?/);
});
