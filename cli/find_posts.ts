/** Tells `init` whether a folder has posts already, and where. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { JEKYLL_POSTS, MARKDOWN_ENDING } from "../lib/blog/addresses.ts";
import { isIgnored, startsWithDate } from "../lib/blog/file_names.ts";
import { readMetadata } from "../lib/front_matter/metadata.ts";
import { readFrontMatter } from "../lib/front_matter/mod.ts";
import { decodeText } from "../lib/text/decode.ts";
import { folderOf, joinPaths } from "../lib/text/paths.ts";
import { attempt } from "./attempt.ts";

/** The folders that other generators keep posts in. */
const USUAL = /^(?:[^/]+\/)*?(?:_?posts?|blog|articles)(?=\/)/;

/** What belongs to a theme, a package or an earlier build. */
const FOREIGN = /^(?:node_modules|themes|vendor|archetypes|public|dist|_site)$/;

const MAX_DEPTH = 5;

/** The folder with the most posts. `""` is the site folder itself. */
export function findPostsFolder(site: string): string | undefined {
  const own = ["posts", JEKYLL_POSTS].find((name) =>
    attempt(() => readdirSync(join(site, name)))?.some((file) => !isIgnored(file))
  );
  if (own) return own;
  const counts = new Map<string, number>();
  for (const file of markdownBelow(site, "")) {
    const folder = USUAL.exec(file)?.[0] ??
      (isDated(site, file) ? folderOf(file.replace(/\/index\.\w+$/, "")) : undefined);
    if (folder !== undefined) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function markdownBelow(site: string, folder: string): string[] {
  if (folder.split("/").length > MAX_DEPTH) return [];
  const entries = attempt(() => readdirSync(join(site, folder), { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => {
    const path = joinPaths(folder, entry.name);
    if (isIgnored(path) || FOREIGN.test(entry.name)) return [];
    return entry.isDirectory() ? markdownBelow(site, path) : MARKDOWN_ENDING.test(path) ? path : [];
  });
}

function isDated(site: string, file: string): boolean {
  const fields = attempt(() => readFrontMatter(decodeText(readFileSync(join(site, file))).text));
  return startsWithDate(file) || Boolean(attempt(() => readMetadata(fields?.fields ?? []).date));
}
