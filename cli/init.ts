import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Call, Command } from "./command.ts";
import { CONFIG_FILES } from "./config.ts";
import { findPostsFolder } from "./find_posts.ts";
import { NEON_FILE } from "./neon.ts";
import { denoProject, nodeProject, sampleContent } from "./starter.ts";
import { messageOf } from "./terminal.ts";

/** `typecase init`: makes a new site. It changes no file that is already there. */
export const command: Command = {
  operand: { name: "SITE", help: "The folder to make it in (default: the current one)" },
  flags: {},
  run: init,
};

function init({ operand: folder = "." }: Call): void {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new Error(`${folder}: a site is a folder, but this is a file`);
  }
  const config = [...CONFIG_FILES, NEON_FILE].find(has);
  if (config) throw new Error(`${folder} is already a site: it has a ${config}`);

  const checkout = findCheckout();
  const postsFolder = existsSync(folder) ? findPostsFolder(folder) : undefined;
  const files = {
    ...checkout ? denoProject(checkout) : nodeProject(moduleKind(folder)),
    ...postsFolder === undefined ? sampleContent(new Date()) : {},
  };
  let hasTasks = false;
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    // A new deno.json would hide a deno.jsonc.
    if (has(name) || (name === "deno.json" && has("deno.jsonc"))) {
      console.log(`Skipped ${path}: the folder has its own`);
      continue;
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
    console.log(`Created ${path}`);
    hasTasks ||= name === "deno.json";
  }
  if (postsFolder !== undefined && !/^_?posts$/.test(postsFolder)) {
    console.log(
      `\nTo list the posts that are here, set postsFolder: "${postsFolder}" in the config.`,
    );
  }
  const place = folder === "." ? "" : ` in ${folder}`;
  const launcher = checkout ? `deno run -A ${join(checkout, "cli/main.ts")}` : "npx typecase";
  console.log(`\nTo see the site, run "${hasTasks ? "deno task" : launcher} serve"${place}.`);
}

/** How Node will read a `.js` file in the folder. If it has no package.json, it gets ours. */
function moduleKind(folder: string): "module" | "commonjs" {
  const file = join(folder, "package.json");
  if (!existsSync(file)) return "module";
  try {
    // TextDecoder drops a byte order mark, as Node and npm do.
    const { type } = JSON.parse(new TextDecoder().decode(readFileSync(file)));
    // With no type, Node and Deno both take an ES module, but only Node takes CommonJS.
    return type === "commonjs" ? "commonjs" : "module";
  } catch (cause) {
    throw new Error(`${file}: ${messageOf(cause)}`, { cause });
  }
}

/** The folder of Typecase's sources, if that is what runs, and not an installed package. */
function findCheckout(): string | undefined {
  const root = new URL("..", import.meta.url);
  const isCheckout = root.protocol === "file:" && import.meta.url.endsWith(".ts") &&
    existsSync(new URL("deno.json", root));
  return isCheckout ? fileURLToPath(root) : undefined;
}
