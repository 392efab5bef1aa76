/** A fingerprint of the running code, so that no cache entry outlives a change to that code. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { entriesBelow } from "../../lib/files/disk.ts";
import { hash } from "./hash.ts";

const LAYERS = ["cli", "routes", "components", "lib"];

/** The files that settle the dependencies' versions, and how JSX is compiled. */
const PINS = [
  "deno.json",
  "deno.jsonc",
  "deno.lock",
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
];

/** It changes with the runtime, any of Typecase's files, and any lock file that may be in force. */
export function codeVersion(): string {
  const home = new URL("../../", import.meta.url);
  const runtime = JSON.stringify(process.versions);
  // What JSR has published never changes, and its URL holds the version.
  if (home.hostname === "jsr.io") return hash(runtime, home.href, ...pinsAbove(resolve(".")));
  const root = fileURLToPath(home);
  const code = LAYERS.flatMap((layer) =>
    [...entriesBelow(join(root, layer))].filter(({ kind }) => kind !== "folder")
      .map(({ path }) => join(root, layer, path))
  ).sort().map((file) => readFileSync(file));
  return hash(runtime, ...code, ...pinsAbove(root), ...pinsAbove(resolve(".")));
}

function pinsAbove(folder: string): Uint8Array[] {
  const own = PINS.map((name) => join(folder, name)).filter((file) => existsSync(file));
  const above = dirname(folder) === folder ? [] : pinsAbove(dirname(folder));
  return [...own.map((file) => readFileSync(file)), ...above];
}
