import type * as Satteri from "satteri";

const INSTALL = "the native parser needs the optional package satteri, with its binary for this " +
  "platform: run `deno add npm:satteri@~0.11.7` or `npm install satteri@~0.11.7`";
const ALLOW = "the native parser needs permission to load native code: " +
  "run Deno with --allow-ffi --allow-env --allow-read";

/** Loads the optional package, or says what to install or allow. */
export async function loadSatteri(): Promise<typeof Satteri> {
  try {
    return await import("satteri");
  } catch (cause) {
    throw new Error(`${wasDenied(cause) ? ALLOW : INSTALL}, or use the default parser`, { cause });
  }
}

/** satteri tries several binaries, and chains the errors of all. */
function wasDenied(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === "NotCapable" || wasDenied(error.cause);
}
