/** Reads a site of the Neon generator (github.com/weberc2/neon) as Neon does. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { STATIC_FOLDER } from "../lib/blog/folders.ts";
import { contentOf, lazyFile } from "../lib/blog/lazy_file.ts";
import type { SiteFile } from "../lib/blog/types.ts";
import { formatProblem, toProblem } from "../lib/errors/problem.ts";
import { readYaml } from "../lib/front_matter/yaml.ts";
import { below } from "../lib/text/paths.ts";
import type { Config } from "./config.ts";

export const NEON_FILE = "neon.yaml";

/** The settings in a folder's `neon.yaml`, with Neon's defaults. */
export function readNeonConfig(folder: string): Config | undefined {
  const path = join(folder, NEON_FILE);
  if (!existsSync(path)) return;
  const settings = readSettings(readFileSync(path, "utf8"));

  function text(key: string): string | undefined {
    const value = key.split(".").reduce<unknown>((parent, name) => Object(parent)[name], settings);
    if (value === undefined || value === null) return;
    return typeof value === "string" ? value : refuse(key, "text", value);
  }
  const pageSize = text("index_page_size") || "3";
  if (!/^[1-9]\d*$/.test(pageSize)) refuse("index_page_size", "a whole number above 0", pageSize);
  // Early versions had the feed's keys at the top.
  const [title, description, author] = ["title", "description", "author"]
    .map((key) => text(`feed.${key}`) || text(key) || undefined);
  return {
    url: text("site_root") || undefined,
    out: text("output_directory") || "_output",
    postsOutput: text("post_output_directory"),
    // The misspelling is Neon's own.
    extension: text("output_exptension"),
    pageSize: Number(pageSize),
    title: title ?? text("theme_config.site_title"),
    description,
    author,
    feed: { title, description, author },
    markdown: { html: "trust" },
  };
}

/** Each value is text, so a title such as 1.10 stays as it was typed. */
function readSettings(yaml: string): Record<string, unknown> {
  try {
    const fields = readYaml(yaml, 1);
    if (!fields) throw new Error("write one `key: value` on each line");
    return Object.fromEntries(fields.map(({ key, written }) => [key, written]));
  } catch (error) {
    throw new Error(formatProblem(toProblem(NEON_FILE, error)));
  }
}

function refuse(key: string, wanted: string, received: unknown): never {
  throw new Error(`${NEON_FILE}: ${key} must be ${wanted}, but is ${JSON.stringify(received)}`);
}

/** Neon publishes nothing but the posts and `static/`, and keeps `static/` in the URL. */
export function neonFiles(files: SiteFile[], postsFolder: string): SiteFile[] {
  return files.flatMap((file) => {
    const { path } = file;
    if (below(STATIC_FOLDER, path)) return lazyFile(`${STATIC_FOLDER}/${path}`, contentOf(file));
    return below(postsFolder, path) ? file : [];
  });
}
