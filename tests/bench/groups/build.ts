/** Whole builds, each in a new process. A cold one finds no cache and no earlier output. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { buildAfresh, typecaseBuilder } from "../builders.ts";
import { eleventyBuilder } from "../peers/eleventy.ts";
import { hugoBuilder } from "../peers/hugo.ts";
import { writePosts } from "../posts.ts";
import { medians } from "../rounds.ts";
import { aim, atMost, below, compared } from "../rows.ts";

export async function measure({ posts, folder, rounds, versions }) {
  const site = writePosts(join(folder, "cold"), posts);
  const eleventy = await eleventyBuilder(join(folder, "eleventy"), posts);
  const hugo = await hugoBuilder(join(folder, "hugo"), posts);
  versions.push(...[eleventy, hugo].flatMap((peer) => peer?.version ?? []));

  const cold = (builder) => builder && (async () => (await buildAfresh(builder, posts)).seconds);
  const time = await medians(4 * rounds - 3, {
    native: cold(typecaseBuilder(site, [])),
    eleventy: cold(eleventy),
    uncached: cold(typecaseBuilder(site, ["--no-cache"])),
    standard: cold(typecaseBuilder(site, ["--parser", "default"])),
    hugo: cold(hugo),
    rebuild: await rebuilder(join(folder, "edited"), posts),
  });

  const byEleventy = ["Eleventy on Node", time.eleventy];
  return [
    compared("cold build", "s", time.native, byEleventy, atMost(1)),
    compared("cold build", "s", time.native, ["Hugo", time.hugo], aim(below(1))),
    compared("cold build, --no-cache", "s", time.uncached, byEleventy, atMost(1)),
    compared("cold build, default parser", "s", time.standard, byEleventy, atMost(2.5)),
    compared(
      "rebuild after one edit, against a cold build",
      "s",
      time.rebuild,
      byEleventy,
      atMost(0.43),
    ),
  ];
}

/** Fills the cache. Each call then edits the newest post, which the feeds hold, and builds again. */
async function rebuilder(site, posts) {
  const builder = typecaseBuilder(writePosts(site, posts), []);
  await buildAfresh(builder, posts);
  let edits = 0;
  return async () => {
    const edit = `Edit number ${++edits}.`;
    writePosts(site, [{ ...posts[0], body: `${edit}\n\n${posts[0].body}` }]);
    const { seconds } = await builder.build();
    const index = Deno.readTextFileSync(join(builder.out, "index.html"));
    assert.ok(index.includes(edit), "the rebuild missed the edit");
    return seconds;
  };
}
