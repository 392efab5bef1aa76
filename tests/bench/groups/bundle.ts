/** The size of an entry's exports with all that they import, Preact included. */
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { run } from "../processes.ts";
import { bounded } from "../rows.ts";

/** A browser decodes entities with its DOM; a worker has to bring the table. */
const BUNDLES = [
  ["the client's `Markdown`, for a browser", "client_markdown", "browser", 75],
  ["`Prepared`, for a browser", "client_prepared", "browser", 15],
  ["`Markdown` and `renderHtml`, for a browser", "bundled", "browser", 110],
  ["`Markdown` and `renderHtml`, for an edge worker", "bundled", "workerd,worker", 110],
];

export async function measure({ folder }) {
  const file = join(folder, "bundle.js");
  const cwd = join(import.meta.dirname, "..");
  const rows = [];
  for (const [what, program, conditions, most] of BUNDLES) {
    const args = ["bundle", "--minify", "--platform=browser", "-o", file, `programs/${program}.ts`];
    await run(Deno.execPath(), args, { cwd, env: { DENO_CONDITIONS: conditions } });
    const size = gzipSync(Deno.readFileSync(file)).length / 1000;
    rows.push(bounded(`${what}, gzipped`, "KB", size, most));
  }
  return rows;
}
