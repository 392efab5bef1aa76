/** The entry point of a deployed site, and what it runs. */
import { basename } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import type { Blog } from "../../lib/blog/types.ts";
import { assembleBlog } from "../../routes/create_blog.ts";
import { decoderFor } from "../encodings/decoder.ts";
import { withoutOutput } from "../output_folder.ts";
import { openSite } from "../site.ts";
import { warn } from "../terminal.ts";

const MAIN = `// "typecase init --deploy" writes and updates this folder. Commit it as it is.
import { handlerFor } from "./package/cli/deploy/${basename(import.meta.url)}";

Deno.serve(await handlerFor(new URL("..", import.meta.url)));
`;

/** The entry point's text. The install step fetches the `peers` only if an import spells them out. */
export function mainFile(peers: string[]): string {
  const imports = peers.map((peer) => `() => import("${peer}")`).join(", ");
  return peers.length
    ? `${MAIN}\n// Named so that they are installed. Each is loaded when it is needed.\nvoid [${imports}];\n`
    : MAIN;
}

/** Answers with the pages that `build` writes for the folder. `SITE_URL` stands for `--url`. */
export async function handlerFor(folder: URL): Promise<Blog["fetch"]> {
  const { SITE_URL, DENO_DEPLOY_APP_SLUG: app, DENO_DEPLOY_ORG_SLUG: org } = process.env;
  const appUrl = app && org ? `https://${app}.${org}.deno.net/` : undefined;
  const call = { path: fileURLToPath(folder), overrides: { url: SITE_URL || undefined } };
  const site = await openSite(call, appUrl);
  if (!site.hasUrl && !appUrl) {
    warn(`Feeds and canonical links point at ${site.settings.url}; set url in the config file.`);
  }
  const files = withoutOutput(site.out, site, await site.readFiles());
  return assembleBlog({ ...site.options, files }, { decode: await decoderFor(files) }).blog.fetch;
}
