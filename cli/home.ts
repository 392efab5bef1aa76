/** Where the running Typecase lies: in a clone, in a site's copy, or in the npm package. */
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const PACKAGE_NAME = "@typecase/typecase";

/** The folder that holds `cli/` and `lib/`. */
export const HOME = new URL("..", import.meta.url);

/** That folder, if a Deno project can link to it. */
export function findCheckout(): string | undefined {
  const isCheckout = HOME.protocol === "file:" && existsSync(new URL("deno.json", HOME));
  return isCheckout ? fileURLToPath(HOME) : undefined;
}
