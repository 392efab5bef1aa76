/**
 * A builder is `{ out, cache, build, layout }`: its output folder, its cache if it has one, a
 * function that runs it, and patterns for the files that it must write.
 */
import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { SITE_URL } from "./posts.ts";
import { run, typecase } from "./processes.ts";

/** The `typecase build` command, for a site that is already written. */
export function typecaseBuilder(site, flags, options) {
  const out = join(site, "dist");
  const cache = `${site}-cache`;
  const env = { TYPECASE_CACHE_DIR: cache };
  const args = typecase("build", site, "--out", out, "--url", SITE_URL, ...flags);
  return {
    out,
    cache,
    build: () => run(Deno.execPath(), args, { env, ...options }),
    layout: { post: /^posts\/.*\.html$/, feed: "feed.atom", highlighted: /<span class="token / },
  };
}

/** Builds into an empty folder with an empty cache, and makes sure that the whole site is there. */
export async function buildAfresh(builder, posts) {
  for (const folder of [builder.out, builder.cache ?? []].flat()) {
    rmSync(folder, { recursive: true, force: true });
  }
  const result = await builder.build();
  checkOutput(builder, posts);
  return result;
}

function checkOutput({ out, layout }, posts) {
  const files = readdirSync(out, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  const read = (file) => Deno.readTextFileSync(join(out, file));
  const count = (pattern) => files.filter((file) => pattern.test(file)).length;
  const expect = (holds, what) => assert.ok(holds, `${out} lacks ${what}`);

  const pages = files.filter((file) => layout.post.test(file));
  expect(pages.length === posts.length, `one page for each of ${posts.length} posts`);
  expect(count(/^(index|pages?\/.*)\.html$/) >= posts.length / 10, "index pages");
  expect(count(/^tags\/.*\.html$/) >= posts.flatMap(({ tags }) => tags).length / 10, "tag pages");
  expect(read("index.html").includes("<article"), "snippets");
  expect(read(layout.feed).includes("<entry"), "entries in its feed");
  expect(files.includes("sitemap.xml"), "a sitemap");
  if (posts.some(({ body }) => /^```(rust|js|python)$/m.test(body))) {
    expect(pages.some((page) => layout.highlighted.test(read(page))), "highlighted code");
  }
}
