/** Which parser a command reads a site with. */
import type { Options } from "../lib/options/options.ts";
import type { SiteCall } from "./site_call.ts";

type Parser = Options["parser"];

/** As much of Deno as is needed here. Node has no permissions to ask for. */
interface Runtime {
  Deno?: { permissions: { querySync(permission: { name: string }): { state: string } } };
}

/**
 * The flag wins over the config. With neither, the native parser is taken if it is at hand. The
 * output is the same, so there is nothing to say if it is not.
 */
export async function chooseParser(flag: SiteCall["parser"], configured: Parser): Promise<Parser> {
  if (flag) return flag === "native" ? await loadNative() : undefined;
  return configured ??
    (mayLoadNativeCode() ? await loadNative().catch(() => undefined) : undefined);
}

/** The import fails with a message that says what to install or allow. */
async function loadNative(): Promise<Parser> {
  return (await import("../lib/plugins/native/mod.ts")).nativeParser;
}

/** Trying would make Deno stop and ask at the terminal. */
function mayLoadNativeCode(): boolean {
  const permissions = (globalThis as Runtime).Deno?.permissions;
  return !permissions ||
    ["ffi", "env", "read"].every((name) => permissions.querySync({ name }).state === "granted");
}
