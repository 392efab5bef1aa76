/** How to tell users what to run next. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "./attempt.ts";
import { findCheckout } from "./home.ts";
import { denoSettings } from "./starter.ts";

/** Where `serve` listens, unless it is given another port. */
export const SERVE_HOST = "127.0.0.1";
export const SERVE_PORT = 8000;

/** Such as `"deno task serve --drafts" in notes`. */
export function howToRun(folder: string, command: string, ...args: string[]): string {
  const checkout = findCheckout();
  const typecase = checkout ? `deno run -A ${join(checkout, "cli/main.ts")}` : "npx typecase";
  const words = [hasTask(folder, command) ? "deno task" : typecase, command, ...args];
  return `"${words.join(" ")}"${folder === "." ? "" : ` in ${folder}`}`;
}

/** Whether the site has a task as `init` writes it. Another generator's may have the same name. */
function hasTask(folder: string, name: string): boolean {
  const task = `"${name}": ${JSON.stringify(denoSettings("").tasks[name])}`;
  return ["deno.json", "deno.jsonc"].some((file) =>
    attempt(() => readFileSync(join(folder, file), "utf8"))?.includes(task)
  );
}
