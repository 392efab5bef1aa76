/** A site with 500 MB of media, as one video and as many pictures. */
import assert from "node:assert/strict";
import { randomFillSync } from "node:crypto";
import { appendFileSync, mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { buildAfresh, typecaseBuilder } from "../builders.ts";
import { writePosts } from "../posts.ts";
import { download, peakMemory, program, serving, typecase } from "../processes.ts";
import { median, secondsSince } from "../rounds.ts";
import { atMost, bounded, compared } from "../rows.ts";

const BLOCK = 100_000;
const MOST_MEGABYTES = 250;

export async function measure({ posts: all, folder, quick }) {
  // Few posts, so that the figures are those of the media.
  const posts = all.slice(0, 20);
  const blocks = quick ? 20 : 5000;
  // The median moves in steps of the watcher's pause over this, which must be finer than the target.
  const saves = quick ? 1 : 30;
  const kinds = {
    [`a video of ${blocks * BLOCK / 1e6} MB`]: () => "video.mp4",
    [`${blocks.toLocaleString("en")} pictures of 100 KB`]: (number) => `${number}.jpg`,
  };
  const site = join(folder, "site");
  const serve = typecase("serve", site, "--port", "0");
  writePosts(site, posts);
  const bare = await serving(serve, (origin) => timeSaves(origin, site, posts[0], saves));

  const rows = [];
  for (const [kind, nameOf] of Object.entries(kinds)) {
    const names = writeMedia(join(site, "static"), blocks, nameOf);
    const row = (work, figure) =>
      rows.push(bounded(`peak memory, ${work}, ${kind}`, "MB", figure, MOST_MEGABYTES));
    const builder = typecaseBuilder(site, [], { watchMemory: true });
    row("build", (await buildAfresh(builder, posts)).megabytes);
    row("rebuild", (await builder.build()).megabytes);
    const written = names.reduce((sum, name) => sum + statSync(join(builder.out, name)).size, 0);
    assert.equal(written, blocks * BLOCK);
    rmSync(builder.out, { recursive: true });

    const memoryToSendAll = async (origin, pid) => {
      let sent = 0;
      for (const name of names) {
        for await (const piece of (await fetch(`${origin}/${name}`)).body) sent += piece.length;
      }
      assert.equal(sent, blocks * BLOCK);
      return peakMemory(pid);
    };
    row("Deno.serve", await serving(program("blog_server", site), memoryToSendAll));
    await serving(serve, async (origin, pid) => {
      const time = await timeSaves(origin, site, posts[0], saves);
      row("typecase serve", await memoryToSendAll(origin, pid));
      rows.push(compared(`a save, ${kind}`, "s", time, ["no media", bare], atMost(1.1)));
    });
    rmSync(join(site, "static"), { recursive: true });
  }
  return rows;
}

function writeMedia(folder, blocks, nameOf) {
  mkdirSync(folder);
  const names = Array.from({ length: blocks }, (_, number) => nameOf(number));
  const block = new Uint8Array(BLOCK);
  for (const name of names) appendFileSync(join(folder, name), randomFillSync(block));
  return [...new Set(names)];
}

/** From writing a post to the index page that shows the edit. */
async function timeSaves(origin, site, post, count) {
  const times = [];
  for (let number = 0; number < count; number++) {
    // The saves fall evenly between two of the watcher's looks.
    await setTimeout(300 + 150 * number / count);
    const edit = `Edit ${crypto.randomUUID().slice(0, 8)}.`;
    const start = performance.now();
    writePosts(site, [{ ...post, body: `${edit}\n\n${post.body}` }]);
    while (!new TextDecoder().decode(await download(origin)).includes(edit)) {
      assert.ok(secondsSince(start) < 60, "the server missed the edit");
      await setTimeout(5);
    }
    times.push(secondsSince(start));
  }
  return median(times);
}
