/** Keeps a build from writing over its own sources, or reading its own output. */
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { MARKDOWN_ENDING } from "../lib/blog/addresses.ts";
import { inContent, JEKYLL_POSTS } from "../lib/blog/folders.ts";
import type { SiteFile } from "../lib/blog/types.ts";
import { realWayDown } from "../lib/files/way_down.ts";
import { below, joinPaths } from "../lib/text/paths.ts";
import type { SiteFolder } from "./site.ts";

/** Why the site must not be written to `out`, if there is a reason. */
export function objectionTo(out: string, site: SiteFolder, files: SiteFile[]): string | undefined {
  if (existsSync(out) && !statSync(out).isDirectory()) return "is a file";
  const way = realWayDown(out, site.folder);
  if (way !== undefined) return way === "" ? "is the site itself" : "contains the site";
  const { folders } = site.settings;
  const names = [
    ...folders.statics.map(({ from }) => from),
    ...folders.content.flatMap(({ from }) => [
      from,
      ...[JEKYLL_POSTS, ...folders.posts.map(({ name }) => name)].map((name) =>
        joinPaths(from, name)
      ),
    ]),
  ];
  for (const name of names.filter(Boolean)) {
    const published = join(site.folder, name);
    if (realWayDown(published, out) !== undefined) return `lies in ${name}/, which is published`;
    if (realWayDown(out, published) !== undefined) return `contains ${name}/`;
  }
  const page = files.filter(({ path }) => !path.startsWith("_") && MARKDOWN_ENDING.test(path))
    .filter(({ path }) => inContent(path, folders) && !folders.isExcluded(path))
    .find(isIn(out, site));
  return page && `holds ${page.path}, which is published`;
}

/** The files outside `out`. What another tool has left there is not a source. */
export function withoutOutput(out: string, site: SiteFolder, files: SiteFile[]): SiteFile[] {
  const isOutput = isIn(out, site);
  return files.filter((file) => !isOutput(file));
}

function isIn(out: string, site: SiteFolder): (file: SiteFile) => boolean {
  const way = realWayDown(site.folder, out);
  return ({ path }) => Boolean(way && below(way, path));
}
