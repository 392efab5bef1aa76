/** The site as a plugin may read it: its pages, and the text of its other files. */
import type { Plugin } from "../options/options.ts";
import { isSitePlugin, type PageView, type SiteView } from "../plugins/site_plugin.ts";
import { decodeText } from "../text/decode.ts";
import { hrefOf } from "./addresses.ts";
import { cleanPath, isIgnored, isMedia } from "./file_names.ts";
import { contentOf, whole } from "./lazy_file.ts";
import type { Targets } from "./links.ts";
import type { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";
import { bodyOf, type Source } from "./source.ts";
import type { SiteFile } from "./types.ts";

/** What a post's text can refer to. It has a `site` only if a plugin reads one. */
export interface Surroundings extends Targets {
  site?: SiteView;
}

export function viewOf(plan: Plan, given: SiteFile[], settings: Settings): SiteView | undefined {
  if (!settings.markdown.plugins?.some(isSitePlugin)) return;
  const files = new Map(
    given.map((file) => [cleanPath(file.path), file] as const)
      .filter(([path]) => !isIgnored(path) && (!isMedia(path) || path.endsWith(".svg"))),
  );
  const pages = new Map(
    plan.markdown.map(({ file, output, title, metadata }): [string, PageView] => [
      file,
      { file, url: hrefOf(output, settings), title, metadata, isUnlisted: plan.unlisted.has(file) },
    ]),
  );
  const texts = new Map<string, string>();
  const { url, title, description, author, language } = settings;
  return {
    ...{ url, title, description, author, language },
    pages,
    posts: plan.listed.map(({ file }) => pages.get(file)!),
    files: [...files.keys()].sort(),
    read(path): string | undefined {
      const file = files.get(path);
      if (file && !texts.has(path)) texts.set(path, decodeText(whole(contentOf(file))).text);
      return texts.get(path);
    },
    urlOf(file): string | undefined {
      const output = plan.targets.outputOfFile.get(file);
      return output === undefined ? undefined : hrefOf(output, settings);
    },
  };
}

/** The files that plugins may read for a post. Nothing if they read no part of the site for it. */
export function inputsOf(
  source: Source,
  site: SiteView | undefined,
  plugins: Plugin[] = [],
): string[] | undefined {
  if (!site) return;
  const text = `${source.metadata.summary ?? ""}\n${bodyOf(source)}`;
  const lists = plugins.filter(isSitePlugin)
    .map((plugin) => plugin.inputsOf(text, { site, file: source.file }));
  return lists.some(Boolean) ? lists.flatMap((list) => list ?? []) : undefined;
}
