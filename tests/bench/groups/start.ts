/** From the start of a server's process to the last byte of its first index page. */
import { join } from "node:path";
import { writePosts } from "../posts.ts";
import { download, program, serving, typecase } from "../processes.ts";
import { medians, secondsSince } from "../rounds.ts";
import { atMost, compared } from "../rows.ts";

export async function measure({ posts, folder, rounds }) {
  // The newest ten, so that both sites show the same posts on that page.
  const newest = posts.slice(0, 10);
  const small = writePosts(join(folder, "small"), newest);
  const whole = writePosts(join(folder, "whole"), posts);
  // A start is so short that a few of them tell little.
  const time = await medians(10 * rounds - 9, {
    bare: () => firstPage(program("bare_server", whole)),
    blog: () => firstPage(program("blog_server", whole)),
    smallPreview: () => firstPage(typecase("serve", small, "--port", "0")),
    preview: () => firstPage(typecase("serve", whole, "--port", "0")),
  });
  const row = (server, ...rest) =>
    compared(`start to the first index page, ${server}`, "s", ...rest);
  return [
    row("Deno.serve", time.blog, ["a bare script", time.bare], atMost(2.2)),
    row("typecase serve", time.preview, [`${newest.length} posts`, time.smallPreview], atMost(2)),
  ];
}

function firstPage(args) {
  const start = performance.now();
  return serving(args, async (origin) => {
    await download(origin);
    return secondsSince(start);
  });
}
