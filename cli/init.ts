import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Call, Command } from "./command.ts";
import { planDeployment } from "./deploy/mod.ts";
import { findPostsFolder } from "./find_posts.ts";
import { findCheckout } from "./home.ts";
import { howToRun } from "./launcher.ts";
import { findConfig, findOldSite, type Found } from "./migrate/find.ts";
import { planMove } from "./migrate/mod.ts";
import { addNativeParser } from "./native_package.ts";
import { configFile, denoProject, nodeProject, sampleContent } from "./starter.ts";
import { messageOf, printable } from "./terminal.ts";

/**
 * `typecase init`: makes a new site, or a config for the site of another generator. Without
 * `--deploy`, it changes no file but a new site's package.json.
 */
export const command: Command = {
  operand: { name: "SITE", help: "The folder to make it in (default: the current one)" },
  flags: {
    deploy: { help: "Make a new or existing site ready for Deno Deploy, or update its Typecase" },
  },
  run: init,
};

async function init({ operand: folder = ".", switches }: Call): Promise<void> {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new Error(`${folder}: a site is a folder, but this is a file`);
  }
  const deploy = switches.has("deploy") ? planDeployment(folder) : undefined;
  const config = findConfig(folder);
  if (config && !deploy) throw new Error(`${folder} is already a site: it has a ${config}`);

  const old = config ? undefined : findOldSite(folder);
  if (old) await moveIn(folder, old);
  else if (!config) makeSite(folder, { withDenoJson: !deploy });
  deploy?.();
  console.log(`\nTo see the site, run ${howToRun(folder, "serve")}.`);
  console.log(`To start a post, run ${howToRun(folder, "new", "TITLE")}.`);
  if (deploy) {
    console.log("To publish it, commit the whole folder and give Deno Deploy the repository.");
  }
}

/** A deno.json or package.json could change how the old tool or its host builds, so none is made. */
async function moveIn(folder: string, old: Found): Promise<void> {
  const { options, avoidsJsx, files, summary } = await planMove(old);
  const kind = findCheckout() ? avoidsJsx ? "ts" : "tsx" : moduleKind(folder);
  create(folder, { ...configFile(kind, options), ...files });
  console.log("%s", printable(summary));
}

function makeSite(folder: string, { withDenoJson }: { withDenoJson: boolean }): void {
  mkdirSync(folder, { recursive: true });
  const checkout = findCheckout();
  const postsFolder = findPostsFolder(folder);
  const files = {
    ...checkout ? denoProject(linkFrom(folder, checkout)) : nodeProject(moduleKind(folder)),
    ...postsFolder === undefined ? sampleContent() : {},
  };
  if (!withDenoJson) delete files["deno.json"];
  create(folder, files);
  if (!checkout) addNativeParser(join(folder, "package.json"));
  if (postsFolder !== undefined && !/^_?posts$/.test(postsFolder)) {
    console.log(
      `\nTo list the posts that are here, set postsFolder: "${postsFolder}" in the config.`,
    );
  }
}

/** Writes the files that the folder lacks. */
function create(folder: string, files: Record<string, string>): void {
  const has = (name: string): boolean => existsSync(join(folder, name));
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
  }
}

/** A relative path, unless the two lie on different drives. */
function linkFrom(folder: string, checkout: string): string {
  const way = relative(realpathSync(folder), realpathSync(checkout)).replaceAll(sep, "/");
  return isAbsolute(way) || way.startsWith("../") ? way : `./${way}`;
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
