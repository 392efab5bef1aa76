import assert from "node:assert/strict";
import { readFlatYaml } from "../../../lib/front_matter/flat_yaml.ts";
import { readYaml } from "../../../lib/front_matter/yaml.ts";

Deno.test("plain lines of front matter are read without the YAML parser", () => {
  const fields = readFlatYaml('title: "A \\"b\\""\ndate: 2021-01-16\ntags: [tea, "c, d"]\n', 2);
  assert.deepEqual(fields.map(({ key, value, line }) => [key, value, line]), [
    ["title", 'A "b"', 2],
    ["date", "2021-01-16", 3],
    ["tags", ["tea", "c, d"], 4],
  ]);
});

Deno.test("whatever is read without the YAML parser is read as that would", () => {
  const parts = [
    ..."a é 茶 😀 1 e3 - . , : # ' \" \\ [ ] { & * ! | ~ ? true Null 2021-01-16 T09:30".split(" "),
    ...[
      "",
      " ",
      "\t",
      "\u00A0",
      "\u2028",
      "\x85",
      '"a"',
      "\n",
      "\n ",
      "\nb: ",
      "\na: ",
      "\nnull: ",
    ],
  ];
  const values = parts.flatMap((a) => parts.flatMap((b) => parts.map((c) => a + b + c)));
  let count = 0;
  for (const value of values) {
    for (const yaml of [`a: ${value}\n`, `a: [${value}]\n`, `a: "${value}"\n`]) {
      const flat = readFlatYaml(yaml, 2);
      if (flat && ++count) assert.deepEqual(flat, readYaml(yaml, 2), JSON.stringify(yaml));
    }
  }
  assert.ok(count > 10_000, `only ${count} were read`);
});
