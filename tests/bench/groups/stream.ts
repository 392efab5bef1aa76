/** A text of 20 KB that arrives in 500 parts, as a chat answer does. */
import { join } from "node:path";
import { program, run } from "../processes.ts";
import { medians } from "../rounds.ts";
import { aim, atMost, bounded, compared } from "../rows.ts";

const SIZE = 20_000;

export async function measure({ posts, folder, quick, rounds }) {
  // Four stretches from across the site. Answers have next to no raw HTML.
  const all = posts.map(({ body }) => body).filter((body) => !/^\s*<\w/m.test(body) || quick);
  const files = [0, 1, 2, 3].map((quarter) => {
    const file = join(folder, `${quarter}.md`);
    const text = all.slice(Math.floor(all.length * quarter / 4)).join("\n\n");
    Deno.writeTextFileSync(file, text.slice(0, SIZE));
    return file;
  });
  let kept = 0;
  const contender = (name) => async () => {
    const args = program("stream", name, quick ? "10" : "500", ...files);
    const env = { DENO_V8_FLAGS: "--expose-gc" };
    const result = JSON.parse((await run(Deno.execPath(), args, { env })).output);
    if (name === "ours") kept = Math.max(kept, result.kept);
    return result.seconds;
  };
  const time = await medians(rounds, { ours: contender("ours"), peer: contender("peer") });
  const work = "20 KB streamed in 500 updates";
  return [
    compared(work, "s", time.ours, ["markdown-to-jsx", time.peer], atMost(1)),
    compared(work, "s", time.ours, ["markdown-to-jsx", time.peer], aim(atMost(0.25))),
    bounded("memory kept after four such texts", "MB", kept / 1e6, 5),
  ];
}
