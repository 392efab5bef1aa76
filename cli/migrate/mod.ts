/** What `init` does in the site of another generator: it works out a config, and what to say. */
import { resolvePath } from "../../lib/text/paths.ts";
import { optionsText, pruned } from "./config_text.ts";
import type { Found } from "./find.ts";
import type { Project } from "./project.ts";
import { summaryOf } from "./summary.ts";
import type { OldSite } from "./tool.ts";
import { withoutBadFiles, withoutBadOptions } from "./trial.ts";

export interface Move {
  /** The config's options, as code. */
  options: string;
  /** Whether the old tool would take a `.tsx` file for a page. */
  avoidsJsx: boolean;
  /** New files that keep the old tool away from the output. */
  files: Record<string, string>;
  summary: string;
}

export async function planMove({ tool, project, file }: Found): Promise<Move> {
  const site = tool.read(project, file);
  const posts = [site.config.postsFolder ?? []].flat();
  const wanted = withoutBadOptions(
    project,
    pruned({
      ...site.config,
      postsFolder: posts.length > 1 ? posts : posts[0],
      out: outputFor(project, site),
    }),
  );
  const config = pruned(await withoutBadFiles(project, wanted));
  return {
    options: optionsText(config),
    avoidsJsx: site.readsSiteFolder?.readsJsx ?? false,
    files: site.readsSiteFolder?.files ?? {},
    summary: summaryOf(
      `${tool.name} (${project.fromSite(file)})`,
      { ...site, config },
      project.notes,
    ),
  };
}

/** Nothing, if `dist` is free. */
function outputFor(project: Project, { output, readsSiteFolder }: OldSite): string | undefined {
  const old = resolvePath(project.base, output ?? "").split("/")[0];
  const isTaken = old === "dist" || project.has(project.base ? "../dist" : "dist");
  const out = readsSiteFolder?.out ?? (isTaken ? "_typecase" : "dist");
  return out === "dist" ? undefined : out;
}
