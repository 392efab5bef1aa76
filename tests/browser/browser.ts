import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { sampleBlog } from "./site.ts";

/** These keep Chromium from calling its maker's services. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium() {
  const found = Deno.env.get("CHROMIUM") ?? (Deno.env.get("PATH") ?? "").split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name))
    ).find((path) => existsSync(path));
  if (!found) throw new Error("cannot find Chromium: put it on PATH, or set CHROMIUM to its path");
  return found;
}

/** Runs `use` with a browser tab that can reach only the addresses below `home`. */
export async function withTab(home, use) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  try {
    const page = await browser.newPage();
    await page.route((url) => !url.href.startsWith(home), (route) => route.abort());
    await use(page);
  } finally {
    await browser.close();
  }
}

/** Runs `use` with a browser tab, and a blog that is served on loopback at `home`. */
export async function inBrowser(use, makeBlog = sampleBlog) {
  const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
  const server = Deno.serve(address, async (request) => (await ready).fetch(request));
  const home = `http://127.0.0.1:${server.addr.port}/blog/`;
  const ready = makeBlog(home);
  try {
    const blog = await ready;
    await withTab(home, (page) => use({ page, blog, home }));
  } finally {
    await server.shutdown();
  }
}
