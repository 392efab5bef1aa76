import assert from "node:assert/strict";
import { join } from "node:path";
import { filesIn, inFolder } from "../support/blog.ts";
import { select } from "../support/html.ts";
import { deno, ROOT, TYPECASE, typecase } from "../support/process.ts";

const POST =
  "---\ntitle: Tea\nauthor: Ann\n---\nShort *one*.\n\n///\n\n## Long\n\n```js\nlet a\n```\n";

const convert = (input, ...args) => typecase(["convert", ...args], { input });
const convertIn = (cwd, ...args) => typecase(["convert", ...args], { cwd });

Deno.test("standard input becomes an HTML fragment, with the syntax that the flags choose", async () => {
  const flags = [
    "--preset",
    "gfm",
    "--extensions",
    "super-subscript,no-autolinks",
    "--html",
    "escape",
  ];
  assert.deepEqual(await convert('---\na: b\n---\n2^3^ "www.a.org" <b>', ...flags), {
    code: 0,
    out: "<p>2<sup>3</sup> &quot;www.a.org&quot; &lt;b></p>\n",
    err: "",
  });
});

Deno.test("a page has the front matter's title, a stylesheet and a table of contents", async () => {
  const { out } = await convert(POST, "--stylesheet", "a.css", "--toc");
  assert.deepEqual(["title", "h1", "nav"].map((tag) => select(out, tag)[0].text), [
    "Tea",
    "Tea",
    "Long",
  ]);
  assert.equal(select(out, "link")[0].href, "a.css");
  assert.match((await convert(POST, "--page")).out, /<style>[^]*class="token keyword"/);
});

Deno.test("the ending of --out names the format, and files are decoded", () =>
  inFolder({ "a.md": Uint8Array.of(0xff, 0xfe, 0xe9, 0, 0x25, 0) }, async (folder) => {
    assert.equal((await convertIn(folder, "a.md", "--out", "new/a.tex")).code, 0);
    assert.equal((await convertIn(folder, "a.md", "--out", "a.pdf")).code, 0);
    const files = filesIn(folder);
    assert.equal(files["new/a.tex"].trim(), "é\\%");
    assert.match(files["a.pdf"], /^%PDF-/);
  }));

Deno.test("each format of text holds the title and the words", async () => {
  for (const format of ["text", "markdown", "slack", "confluence", "vimdoc", "rfcxml2"]) {
    assert.match((await convert(POST, "--to", format)).out, /Tea[^]*Short[^]*let a/i, format);
  }
  assert.equal(JSON.parse((await convert("# a", "--to", "mdast")).out).children[0].depth, 1);
});

Deno.test("the summary and the metadata can be had alone", async () => {
  assert.equal((await convert(POST, "--part", "summary")).out, "<p>Short <em>one</em>.</p>\n");
  const { title, authors } = JSON.parse((await convert(POST, "--part", "metadata")).out);
  assert.deepEqual([title, authors], ["Tea", ["Ann"]]);
});

Deno.test("text in a pipe has no colours unless they are asked for, and takes a width", async () => {
  const text = (...args) =>
    typecase(["convert", "--to", "text", ...args], {
      input: "**aaaa** bbbb cccc",
      env: { NO_COLOR: "" },
    });
  assert.ok(!(await text()).out.includes("\x1b"));
  assert.ok((await text("--color", "always")).out.includes("\x1b["));
  assert.match((await text("--width", "-65")).out, /bbbb\ncccc\n$/);
});

Deno.test("--check names each unformatted file, and --write mends it", () =>
  inFolder({ "a.md": "Tea\r\n===\r\n", "b.md": "# Tea\n" }, async (folder) => {
    const checked = await convertIn(folder, "--check", "a.md", "b.md");
    assert.deepEqual([checked.code, checked.err.match(/\w\.md/g)], [1, ["a.md"]]);
    assert.equal((await convertIn(folder, "--write", "a.md", "b.md")).code, 0);
    assert.deepEqual(filesIn(folder), { "a.md": "# Tea\r\n", "b.md": "# Tea\n" });
    assert.equal((await convertIn(folder, "--check", "a.md")).code, 0);
  }));

Deno.test("--write leaves a file whose encoding is a guess", () =>
  inFolder({ "a.md": Uint8Array.of(0xe9, 0x0a, 0x3d) }, async (folder) => {
    assert.equal((await convertIn(folder, "--write", "a.md")).code, 1);
    assert.deepEqual([...Deno.readFileSync(join(folder, "a.md"))], [0xe9, 0x0a, 0x3d]);
  }));

Deno.test("bad input exits 1 with file and line, and a bad call exits 2", () =>
  inFolder({ "a.md": `---\na: b\n---\n${">".repeat(200)}` }, async (folder) => {
    for (
      const [args, code, message] of [
        [["a.md"], 1, /a\.md:4: .*limits\.depth/],
        [["gone.md"], 1, /cannot read gone\.md: no such file/],
        [["a.md", "--to", "latx"], 2, /did you mean latex\?/],
        [["a.md", "--extensions", "mth"], 2, /did you mean math\?/],
        [["a.md", "--out", "a.doc"], 2, /names no format/],
        [["a.md", "--out", "./a.md"], 2, /would replace a\.md/],
        [["a.md", "--landscape"], 2, /--landscape is for pdf, not for html/],
      ]
    ) {
      const result = await convertIn(folder, ...args);
      assert.equal(result.code, code, result.err);
      assert.match(result.err, message);
    }
  }));

Deno.test("a date that cannot be read is shown as it was written, with a warning", async () => {
  const { code, out, err } = await convert("% Tea\n% Ann\n% March 2021\n\nText", "--to", "text");
  assert.equal(code, 0);
  assert.match(out, /March 2021[^]*Text/);
  assert.match(err, /^standard input:3: cannot read the date/);
});

Deno.test("a first sentence that starts like a field is kept", async () => {
  assert.match((await convert("Tags: they are how I sort posts\n\nText")).out, /how I sort/);
});

Deno.test("what is removed is reported on standard error, lost content first", async () => {
  const text =
    '---\na: b\n---\n<b style="top:0">a</b>\n\n<iframe src="https://example.org/"></iframe>';
  assert.deepEqual(await convert(text), {
    code: 0,
    out: '<p><b>a</b></p>\n<p><a href="https://example.org/">https://example.org/</a></p>\n',
    err: "1 removal in 1 file:\n" +
      "standard input:6: removed the tag <iframe>; to keep it, use --html trust\n\n" +
      "1 cosmetic removal in 1 file:\n" +
      "standard input:4: removed the attribute style; to keep it, use --html trust\n",
  });
  assert.equal((await convert(text, "--html", "trust")).err, "");
});

Deno.test("--extensions names the forms of math", async () => {
  const { out } = await convert(
    "\\(a\\)\n\n```math\nb\n```",
    "--extensions",
    "math-brackets,math-fences",
  );
  assert.deepEqual(out.match(/math \w+/g), ["math inline", "math display"]);
});

Deno.test("a PDF's warnings name --math and --image-root, which mend what they warn of", () =>
  inFolder({
    "docs/a.md": "## Tea\n\n$$\\pi$$ ![logo](../logo.svg)",
    "logo.svg": '<svg width="9" height="9"><circle r="5"/></svg>',
  }, async (cwd) => {
    const args = ["convert", "docs/a.md", "--out", "a.pdf"];
    assert.match((await typecase(args, { cwd })).err, /--math typesets it[^]*--image-root/);
    // The root's lock file must not learn of the optional packages.
    const run = TYPECASE.toSpliced(1, 0, `--lock=${join(ROOT, "tests/deno.lock")}`);
    const flags = ["--math", "--toc", "--image-root", "."];
    assert.deepEqual(await deno([...run, ...args, ...flags], { cwd }), {
      code: 0,
      out: "",
      err: "",
    });
  }));
