/** Tells whether a folder holds the site of another generator. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILES } from "../config.ts";
import { NEON_FILE } from "../neon.ts";
import { denoBlog } from "./deno_blog.ts";
import { eleventy } from "./eleventy.ts";
import { hugo } from "./hugo.ts";
import { jekyll } from "./jekyll.ts";
import { lume } from "./lume.ts";
import { Project } from "./project.ts";
import type { Tool } from "./tool.ts";
import { zola } from "./zola.ts";

/** Jekyll comes late, since a site that has left it often keeps its `_config.yml`. */
const TOOLS = [lume, eleventy, zola, hugo, jekyll, denoBlog];

/** Where a repository may keep its site. */
const PLACES = ["", "docs", "site", "website", "www", "blog", "src", "source", "exampleSite"];

export interface Found {
  tool: Tool;
  project: Project;
  /** The file that it was known by. */
  file: string;
}

export function findOldSite(folder: string): Found | undefined {
  for (const place of PLACES) {
    const project = new Project(folder, place);
    if (!project.isFolder("")) continue;
    for (const tool of TOOLS) {
      const file = tool.recognise(project);
      if (file) return { tool, project, file };
    }
    if (!place && project.has("posts")) return;
  }
}

/** The file that makes a folder a site of Typecase's. */
export function findConfig(folder: string): string | undefined {
  return [...CONFIG_FILES, NEON_FILE].find((name) => existsSync(join(folder, name)));
}

/** What `build` and `serve` say of another tool's site that has no config. */
export function hintFor(folder: string): string | undefined {
  const found = findConfig(folder) ? undefined : findOldSite(folder);
  return found && `This looks like a site made with ${found.tool.name}. ` +
      'To keep its addresses, title and feed, run "typecase init" in it first.';
}
