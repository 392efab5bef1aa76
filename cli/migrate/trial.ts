/** Tries a config on its site, so that `init` leaves one that builds. */
import { resolveSettings } from "../../lib/blog/settings.ts";
import { formatProblem, type Problem } from "../../lib/errors/problem.ts";
import { openFolder } from "../../lib/files/mod.ts";
import { createBlog } from "../../routes/create_blog.ts";
import { blogOptionsIn, type Config } from "../config.ts";
import { counted, messageOf } from "../terminal.ts";
import type { Project } from "./project.ts";
import { unique } from "./values.ts";

const ANY_URL = "https://example.org/";

/** More faults than this have a common cause, which leaving the files out would only hide. */
const FEW = 10;

/** Leaves out each option that `build` would refuse, and says so. */
export function withoutBadOptions(project: Project, config: Config): Config {
  return Object.fromEntries(
    Object.entries(config).flatMap(([key, value]) => {
      try {
        resolveSettings({ permalink: "/:file", [key]: value, url: ANY_URL });
        return [[key, value]];
      } catch (error) {
        project.notes.add(`Set ${key} by hand: ${messageOf(error)}.`);
        return key === "permalink" ? [[key, "/:file"]] : [];
      }
    }),
  );
}

/**
 * Excludes the few files whose front matter would stop a build, and says so. To guess what such a
 * file means could publish a draft.
 */
export async function withoutBadFiles(project: Project, config: Config): Promise<Config> {
  const errors: Problem[] = [];
  createBlog({
    ...blogOptionsIn(config),
    url: ANY_URL,
    files: await openFolder(project.site),
    onProblem: (problem) => void (problem.kind === "error" && errors.push(problem)),
  });
  const files = unique(errors.map(({ file }) => file));
  if (files.length > FEW) {
    project.notes.add(`Mend ${counted(files.length, "file")} that build lists, or exclude them.`);
    return config;
  }
  for (const error of errors) {
    project.notes.add(`Mend this file, then take it out of exclude: ${formatProblem(error)}`);
  }
  const globs = files.map((file) => file.replace(/[*[\]{}]/g, "?"));
  return { ...config, exclude: [...config.exclude ?? [], ...globs] };
}
