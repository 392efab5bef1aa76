/** Sorts a site's files into posts, pages and assets. */
import { type Problem, toProblem } from "../errors/problem.ts";
import type { Decoder } from "../text/decode.ts";
import { folderOf, isInside } from "../text/paths.ts";
import { assetOutput } from "./addresses.ts";
import { admit } from "./admit.ts";
import { cleanPath, isIgnored, isServedDotFile } from "./file_names.ts";
import { inContent, inStatic } from "./folders.ts";
import { OUTSIDE_SETTINGS, readHiding } from "./hiding/mod.ts";
import { contentOf } from "./lazy_file.ts";
import { addAttachments } from "./placement/bundles.ts";
import { applyPermalinks } from "./placement/mod.ts";
import { readMarkdown } from "./read_markdown.ts";
import { roleOf } from "./roles.ts";
import type { Settings } from "./settings.ts";
import type { Source, Sources } from "./source.ts";
import type { SiteFile } from "./types.ts";

export function readSources(
  files: SiteFile[],
  settings: Settings,
  decode?: Decoder,
): Sources {
  if (!Array.isArray(files)) {
    throw new TypeError("files must be a list of { path, content }; if it is a promise, await it");
  }
  const all = files.map((given) => ({ file: cleanPath(given.path), path: given.path, given }));
  const isSetting = ({ file }: typeof all[0]): boolean => OUTSIDE_SETTINGS.test(file);
  const { folders, permalinks } = settings;
  const isLeftOut = (file: string): boolean =>
    isIgnored(file) || (isServedDotFile(file) && !inStatic(file, folders));
  const named = all.filter((one) => !isLeftOut(one.file) && !isSetting(one))
    .sort((a, b) => (a.file === b.file ? a.path > b.path : a.file < b.file) ? -1 : 1);
  const hiding = readHiding(
    new Map([...named, ...all.filter(isSetting)].map(({ file, given }) => [file, given])),
    settings,
  );
  const sources: Sources = {
    markdown: [],
    assets: [],
    unpublished: [],
    visibility: new Map(),
    parts: new Set(),
    attaching: new Set(),
    problems: hiding.problems,
    ifPublished: [],
  };
  const { addAsset, addMarkdown, addExcluded } = admit(sources, hiding, settings);
  const serve = (file: string, given: SiteFile): void =>
    addAsset({ file, content: contentOf(given), output: assetOutput(file, settings) });
  const unlisted = new Map<string, SiteFile>();
  for (const [index, { file, path, given }] of named.entries()) {
    try {
      if (!isInside(file)) throw new Error("the path must stay inside the site folder");
      if (folders.isExcluded(file)) {
        addExcluded(file);
        continue;
      }
      const role = roleOf(file, given, settings);
      const twin = named[index - 1];
      if (role && twin?.file === file && twin.path !== path) {
        throw new Error(
          "two files have this name, with accents or slashes encoded in two ways; remove one",
        );
      }
      if (role === "asset") serve(file, given);
      else if (role) {
        addMarkdown(
          file,
          (inherited) => readMarkdown(role, file, given, settings, decode, inherited),
        );
      } else {
        sources.unpublished.push(file);
        if (permalinks) unlisted.set(file, given);
      }
    } catch (error) {
      sources.problems.push(toProblem(file, error));
    }
  }
  if (permalinks) {
    addAttachments(sources, settings, (file) => serve(file, unlisted.get(file)!));
    applyPermalinks(sources, permalinks, settings);
  }
  sources.problems.push(...noticeMisplacedPosts(sources.markdown, settings));
  return sources;
}

/** A site with dated pages and no posts most likely has its posts in another folder. */
function noticeMisplacedPosts(markdown: Source[], { postsFolder, folders }: Settings): Problem[] {
  if (markdown.some(({ kind }) => kind === "post")) return [];
  const dated = markdown.filter(({ metadata }) => metadata.date);
  if (dated.length < 2) return [];
  const [{ file }] = dated;
  const message =
    `is one of ${dated.length} pages with a date, but ${postsFolder}/ has no posts; ` +
    `if they are posts, move them there or set postsFolder to "${
      folderOf(inContent(file, folders)!.path)
    }"`;
  return [{ kind: "warning", file, message }];
}
