/**
 * Measures Typecase against its peers in one run, and prints a Markdown table. A missed target is
 * a figure, not a failure: the exit status is 1 only if a measurement throws.
 */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { generatePosts } from "./generate.ts";
import { describeMachine } from "./machine.ts";
import { megabytesOf, readPosts } from "./posts.ts";
import { table } from "./rows.ts";

const GROUPS = ["render", "stream", "build", "start", "loopback", "scale", "media", "bundle"];
const USAGE = `Usage: deno task bench [SITE] [--only GROUP]... [--quick]

  SITE          The folder whose posts are used; it is only read (default: 750 generated posts)
  --only GROUP  One of ${GROUPS.join(", ")}
  --quick       One short round on a few posts, to see that the benchmark works`;

function readArguments() {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      only: { type: "string", multiple: true, default: GROUPS },
      quick: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const unknown = values.only.find((name) => !GROUPS.includes(name));
  if (unknown !== undefined) throw new Error(`there is no group "${unknown}"`);
  if (positionals.length > 1) throw new Error("give one site folder at most");
  return { ...values, site: positionals[0] };
}

async function bench({ site, only, quick }) {
  const all = site ? await readPosts(site) : generatePosts(750);
  const posts = quick ? all.slice(0, 12) : all;
  const rows = [];
  const versions = [];
  const scratch = Deno.makeTempDirSync({ prefix: "typecase-bench-" });
  try {
    for (const name of GROUPS.filter((name) => only.includes(name))) {
      console.error(`Measuring: ${name}`);
      const { measure } = await import(`./groups/${name}.ts`);
      const folder = join(scratch, name);
      Deno.mkdirSync(folder);
      rows.push(...await measure({ posts, folder, quick, rounds: quick ? 1 : 3, versions }));
    }
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
  console.log(`${table(rows)}\n`);
  console.log(
    `- ${posts.length} posts, ${megabytesOf(posts).toFixed(2)} MB: ${site ?? "generated"}`,
  );
  console.log(`- ${describeMachine()}`);
  if (versions.length) console.log(`- ${versions.join(", ")}`);
  if (quick) console.log("- A quick run: its figures mean little.");
}

let call;
try {
  call = readArguments();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  Deno.exit(2);
}
// React picks its slower development build unless this is set before it loads.
Deno.env.set("NODE_ENV", "production");
if (call.help) console.log(USAGE);
else await bench(call);
