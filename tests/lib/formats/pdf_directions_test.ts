import assert from "node:assert/strict";
import { drawnLines, readBack } from "../../support/pdf.ts";

/** The glyphs of a right-to-left word, from the left. */
const back = (word) => [...word].reverse().join("");
const [ONE, TWO, THREE] = ["אחת", "שתיים", "שלוש"];
const [one, two, three] = [ONE, TWO, THREE].map(back);
const textsOf = async (source) => (await drawnLines(source)).map(({ text }) => text);
const sidesOf = async (source) =>
  (await drawnLines(source)).map(({ left, right }) => left - 68 < 527 - right ? "left" : "right");

for (
  const [name, source, drawn] of [
    ["words run from the right", `${ONE} ${TWO} ${THREE}.`, `.${three} ${two} ${one}`],
    ["styles do not part them", `${ONE} **${TWO}** [${THREE}](/a)`, `${three} ${two} ${one}`],
    ["brackets are mirrored", `${ONE} (${TWO}) <${THREE}`, `${three}> (${two}) ${one}`],
    ["numbers keep their order", `${ONE} 12.5% ${TWO}`, `${two} 12.5% ${one}`],
    ["Arabic's digits do too", "في ١٢٣", `١٢٣ ${back("في")}`],
    ["Latin words do too", `${ONE} green tea ${TWO}!`, `!${two} green tea ${one}`],
    ["code keeps its brackets", `${ONE} \`run()\` ${TWO}`, `${two} run() ${one}`],
    ["an emoji is no Latin letter", `${ONE} tea 🍵 ${TWO}`, `${two} 🍵 tea ${one}`],
    ["a phrase turns in English", `We say ${ONE} ${TWO} here.`, `We say ${two} ${one} here.`],
    ["a Latin name may come first", `HTML ${ONE} ${TWO}.`, `.${two} ${one} HTML`],
    ["a mark sets the direction", "&rlm;green tea!", "!green tea"],
    ["a number's dot is on its left", `1. ${ONE}`, `${one}.1`],
    ["columns run from the right", `|${ONE}|${TWO}|\n|-|-|`, `${two}${one}`],
    ["code runs from the left", `\`\`\`js\n"${ONE}"; // ${TWO}\n\`\`\``, `"${one}"; // ${two}`],
  ]
) {
  Deno.test(`right to left: ${name}`, async () => assert.deepEqual(await textsOf(source), [drawn]));
}

Deno.test("a paragraph is broken first, so its first words are on its first line", async () => {
  const lines = await textsOf(`${ONE} ${`${TWO} `.repeat(40)}${THREE}`);
  assert.ok(lines.length > 1);
  assert.ok(lines[0].endsWith(`${two} ${one}`));
  assert.ok(lines.at(-1).startsWith(`${three} ${two}`));
});

Deno.test("each block stands on the side where its text starts", async () => {
  const hebrew = `${ONE} ${TWO} ${THREE}`;
  const blocks = {
    "# JSON": ["right"],
    [hebrew]: ["right"],
    "In English.": ["left"],
    [`- ${hebrew}\n- tea`]: ["right", "right"],
    [`> ${hebrew}`]: ["right"],
    [`|${ONE}|\n|-|`]: ["right"],
    [`    ${ONE}`]: ["left"],
  };
  assert.deepEqual(await sidesOf(Object.keys(blocks).join("\n\n")), Object.values(blocks).flat());
  assert.deepEqual(await sidesOf(`- tea\n- ${ONE}\n- more tea`), ["left", "left", "left"]);
});

Deno.test("a nested list and a quotation are indented from the right", async () => {
  const [plain, outer, inner, quote] = await drawnLines(
    `${ONE}\n\n- ${ONE}\n  - ${ONE}\n\n> ${ONE}`,
  );
  assert.ok(plain.left > outer.left && outer.left > inner.left);
  assert.equal(Math.round(plain.right - quote.right), 12);
});

Deno.test("Arabic letters join, also where a link starts within a word", async () => {
  const shapesOf = async (source) =>
    (await drawnLines(source)).map(({ glyphs }) => glyphs.map(({ id }) => id));
  const [whole, linked, alone] = await shapesOf("ببب\n\nب[بب](/a)\n\nب");
  assert.equal(new Set([...whole, ...alone]).size, 4);
  assert.deepEqual(linked, whole);
  const [apart, linkedApart] = await shapesOf("وبب\n\nو[بب](/a)");
  assert.deepEqual(linkedApart, apart);
});

Deno.test("a reader gets the text back in its order, with ligatures and no joiners", async () => {
  for (const source of [`${ONE} ${TWO} ${THREE}`, "لا إله سلام", "می\u200cخواهم"]) {
    const { text, warnings } = await readBack(source);
    assert.deepEqual([text, warnings], [source.replace("\u200c", ""), []]);
  }
});
