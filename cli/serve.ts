import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { MARKDOWN_ENDING } from "../lib/blog/addresses.ts";
import { type Call, type Command, UsageError } from "./command.ts";
import { CONFIG_FILES } from "./config.ts";
import { SERVE_HOST, SERVE_PORT } from "./launcher.ts";
import { hintFor } from "./migrate/find.ts";
import { NEON_FILE } from "./neon.ts";
import { createReloader, RELOAD_PATH } from "./preview/reloader.ts";
import { errorPage } from "./preview/replies.ts";
import { send } from "./preview/send.ts";
import { startThread } from "./preview/thread.ts";
import { watch } from "./preview/watch.ts";
import { readSiteCall, SITE_FLAGS, SITE_OPERAND } from "./site_call.ts";
import { counted, messageOf, warn } from "./terminal.ts";

/** The request fields that the blog gets. Nothing is cached, so it is never asked for a 304. */
const PASSED_ON = ["range", "if-range", "if-match"];

/** `typecase serve`: shows the site on this machine, and reloads the browser on a change. */
export const command: Command = {
  operand: SITE_OPERAND,
  flags: {
    port: { value: "PORT", help: "The port to listen on; 0 takes a free one (default: 8000)" },
    ...SITE_FLAGS,
  },
  run: serve,
};

async function serve(call: Call): Promise<void> {
  const port = readPort(call.values.port ?? `${SERVE_PORT}`);
  const site = await readSiteCall(call);
  const hint = hintFor(site.path);
  if (hint) warn(hint);
  const reloader = createReloader();
  let thread = startThread(site);
  // The first survey runs while the thread starts, and ends before it reads a file.
  const watcher = watch(site.path);
  let loading = thread.load();

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "GET", url = "/" } = request;
    if (url === RELOAD_PATH) return reloader.subscribe(response);
    const script = reloader.script();
    const headers = PASSED_ON.filter((name) => name in request.headers)
      .map((name): [string, string] => [name, String(request.headers[name])]);
    // A download stays with the thread that began it, though another may take its place.
    let asked = thread;
    const reply = await loading.then(() => (asked = thread).answer({ method, url, headers }))
      .catch((error) => errorPage([messageOf(error)]));
    await send(response, reply, script, asked);
  }

  async function reload(changed: string[]): Promise<void> {
    console.log(`Changed: ${changed.length > 1 ? counted(changed.length, "file") : changed[0]}`);
    if (!thread.running || changed.some((file) => bearsOnConfig(file, site.path))) {
      thread.stop();
      thread = startThread(site);
    }
    const attempt = loading = thread.load(changed);
    await attempt.catch((error) => attempt === loading && warn(messageOf(error)));
    reloader.reload();
  }

  try {
    const prefix = await loading;
    const address = await listen(createServer(handle), port);
    console.log(`Serving http://${SERVE_HOST}:${address.port}${prefix}`);
  } catch (error) {
    thread.stop();
    throw error;
  }
  // A config that never finishes loading must not hold up the change that mends it.
  for await (const changed of watcher) reload(changed);
}

/** Where there is a config, anything but Markdown may be something that it imports or reads. */
function bearsOnConfig(file: string, folder: string): boolean {
  if (file === NEON_FILE || CONFIG_FILES.includes(file)) return true;
  return !MARKDOWN_ENDING.test(file) && CONFIG_FILES.some((name) => existsSync(join(folder, name)));
}

function readPort(given: string): number {
  if (/^\d+$/.test(given) && Number(given) <= 65535) return Number(given);
  throw new UsageError(`--port must be a number from 0 to 65535, but received "${given}"`);
}

function listen(server: Server, port: number): Promise<AddressInfo> {
  return new Promise((resolve, reject) => {
    server.once("error", (error: Error & { code?: string }) => {
      const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be used (${error.code})`;
      reject(new Error(`port ${port} ${cause}; choose another with --port, or 0 for any`));
    });
    server.listen(port, SERVE_HOST, () => resolve(server.address() as AddressInfo));
  });
}
