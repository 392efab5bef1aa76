import assert from "node:assert/strict";
import { simplify } from "../../../../lib/formats/simplify.ts";
import { mmarkSyntax } from "../../../../lib/plugins/mmark/plugin.ts";
import { finish } from "../../../../lib/transforms/finish.ts";
import { parse, renderHtml, walk } from "../../../../mod.ts";

const options = { plugins: [mmarkSyntax()] };
const HEAD = "a|b|c\n-|-|-\n";

/** Each case gives a part of the HTML. */
const CASES = {
  "two pipes span two columns": [HEAD + "x || y", '<tr><td colspan="2">x</td><td>y</td></tr>'],
  "a space between pipes is a cell": [HEAD + "x | | y", "<td>x</td><td></td><td>y</td>"],
  "a span stops at the table's edge": [HEAD + "x | y ||||", '<td colspan="2">y</td></tr>'],
  "a row of dashes starts no second table": [HEAD + "---|---\nx|y", "</tr><tr><td>x</td>"],
  "a table may lack a header": [
    "---|--:\n`a\\|` | b\n===|===\nc ||",
    '<table><tbody><tr><td><code>a|</code></td><td style="text-align:right">b</td></tr></tbody>' +
    '<tfoot><tr><td colspan="2">c</td></tr></tfoot></table>',
  ],
  "a rule alone is text": ["---|---\ntext", "<p>"],
  "a table ends with its quote": ["> ---|---\n> a|b\nc|d", "</table></blockquote><p>c|d</p>"],
  "a block table's cells hold blocks": [
    "+---+---+\n| # | B |\n|---|---|\n| x | - a |\n| y |   - b |\n+===+===+\n| f | g |\n+---+---+",
    "<table><thead><tr><th>#</th><th>B</th></tr></thead><tbody><tr><td><p>xy</p></td>" +
    "<td><ul><li>a<ul><li>b</li></ul></li></ul></td></tr></tbody>" +
    "<tfoot><tr><td>f</td><td>g</td></tr></tfoot></table>",
  ],
  "a cell sees the document's definitions": [
    "+---+\n| [r] |\n\n[r]: /u",
    '<td><p><a href="/u">r</a></p></td>',
  ],
};
for (const [name, [source, part]] of Object.entries(CASES)) {
  Deno.test(name, () => {
    const html = renderHtml(source, options).replaceAll("\n", "");
    assert.ok(html.includes(part), html);
  });
}

Deno.test("a table that starts with a rule takes a caption", () => {
  for (const table of ["---|---\na|b", "+---+\n| a |\n+---+"]) {
    const [figure] = finish(`${table}\nTable: A | B`, options).children;
    assert.deepEqual(figure.children.map(({ type }) => type), ["table", "caption"]);
  }
});

Deno.test("a node in a block cell has its place in the document", () => {
  const source = "> +---+---+\n> | a | b |\n> | c | *d* |";
  const found = [];
  walk(parse(source, options), ({ type, position }) => {
    if (type === "emphasis") found.push(source.slice(position.start.offset, position.end.offset));
  });
  assert.deepEqual(found, ["*d*"]);
});

Deno.test("a cell that nests without end is refused", () => {
  assert.throws(() => parse(`+---+\n| ${">".repeat(5000)} |`, options), /cell .* nests too deeply/);
});

Deno.test("formats get a blank cell for each spanned column", () => {
  const [table] = simplify(finish(HEAD + "x || y", options)).children;
  assert.deepEqual(
    table.children[1].children.map((cell) => [cell.properties?.colspan, cell.spanned]),
    [["2", undefined], [undefined, true], [undefined, undefined]],
  );
});
