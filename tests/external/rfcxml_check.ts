import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { readCall } from "../../cli/command.ts";
import { command } from "../../cli/convert.ts";
import { toRfcXml, toRfcXml2 } from "../../lib/formats/mod.ts";
import { folderWith } from "../support/folder.ts";
import { ROOT } from "../support/process.ts";
import { REFUSALS, RFC_SAMPLES, withStubs } from "../support/rfcxml.ts";
import { EVERY_NODE } from "../support/samples.ts";

/** Mmark's own cases and documents, and the grammar. They are not part of this repository. */
const MMARK = join(ROOT, "../shared/mmark");
const ignore = !existsSync(MMARK);

/** The manual gives the reason for each. */
const DIFFERENCES = ["image", "section-markup", "unicode", "unicode2"];

const namesIn = (folder) =>
  readdirSync(join(MMARK, folder)).filter((name) => name.endsWith(".md"))
    .map((name) => name.slice(0, -3)).sort();

async function convert(file, ...flags) {
  using folder = folderWith();
  const args = [join(MMARK, file), "--out", join(folder.path, "out.xml"), ...flags];
  await command.run(readCall(args, command));
  return folder.read("out.xml");
}

/** jing would fetch each include and entity, so a stub stands in for it. */
async function assertValid(documents, version) {
  const stubbed = Object.entries(documents).map(([name, xml]) => [`${name}.xml`, withStubs(xml)]);
  for (const [, xml] of stubbed) assert.doesNotMatch(xml, /<xi:|<!DOCTYPE/);
  using folder = folderWith(Object.fromEntries(stubbed));
  const args = ["-c", join(MMARK, `schema/v${version}.rnc`), ...stubbed.map(([name]) => name)];
  const { code, stdout } = await new Deno.Command("jing", { args, cwd: folder.path }).output();
  assert.deepEqual({ code, errors: new TextDecoder().decode(stdout) }, { code: 0, errors: "" });
}

Deno.test("at least 60 of Mmark's cases give the same XML", { ignore }, async () => {
  const names = namesIn("cases");
  const different = [];
  for (const name of names) {
    const ours = await convert(`cases/${name}.md`, "--fragment");
    const theirs = readFileSync(join(MMARK, `cases/${name}.xml`), "utf8");
    if (ours.replace(/\s/g, "") !== theirs.replace(/\s/g, "")) different.push(name);
  }
  assert.deepEqual(different, DIFFERENCES);
  assert.ok(names.length - different.length >= 60);
});

for (const [version, format, write] of [[3, "rfcxml", toRfcXml], [2, "rfcxml2", toRfcXml2]]) {
  Deno.test(
    `Mmark's three RFCs and its cases are valid version ${version}`,
    { ignore },
    async () => {
      const documents = {};
      for (const folder of ["rfc", "cases"]) {
        for (const name of namesIn(folder)) {
          documents[name] = await convert(`${folder}/${name}.md`, "--to", format);
        }
      }
      await assertValid(documents, version);
    },
  );

  Deno.test(`every block in every place is valid version ${version}`, { ignore }, async () => {
    const refusals = Object.values(REFUSALS).map(([text]) => text);
    const texts = [...Object.values(RFC_SAMPLES), EVERY_NODE.text, ...refusals];
    await assertValid({ ...texts.map((text) => write(text, { onProblem() {} })) }, version);
  });
}

Deno.test("the samples are well-formed", () => {
  for (const text of Object.values(RFC_SAMPLES)) {
    assert.equal(parseXml(toRfcXml(text)).root.name, "rfc");
  }
});
