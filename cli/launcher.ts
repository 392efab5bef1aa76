/** How to tell users what to run next. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "./attempt.ts";
import { findCheckout } from "./home.ts";
import { denoSettings } from "./starter.ts";

/** Where `serve` listens, unless it is given another port. */
export const SERVE_HOST = "127.0.0.1";
export const SERVE_PORT = 8000;

/** Such as `"deno task serve" in notes`. */
export function howToRun(words: string, folder: string, hasTask: boolean): string {
  const checkout = findCheckout();
  const launcher = checkout ? `deno run -A ${join(checkout, "cli/main.ts")}` : "npx typecase";
  return `"${hasTask ? "deno task" : launcher} ${words}"${folder === "." ? "" : ` in ${folder}`}`;
}

/** Whether the site has the task that `init` writes. Another generator's may have the same name. */
export function hasServeTask(folder: string): boolean {
  const task = JSON.stringify(denoSettings("").tasks.serve);
  return ["deno.json", "deno.jsonc"].some((name) =>
    attempt(() => readFileSync(join(folder, name), "utf8"))?.includes(`"serve": ${task}`)
  );
}
