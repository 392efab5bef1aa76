/** Sorts a site's files into posts, pages and assets. */
import { type Problem, toProblem } from "../errors/problem.ts";
import type { Decoder } from "../text/decode.ts";
import { below, folderOf, isInside } from "../text/paths.ts";
import { assetOutput, belowPosts, MARKDOWN_ENDING, STATIC_FOLDER } from "./addresses.ts";
import { admit } from "./admit.ts";
import { isIgnored, isMedia } from "./file_names.ts";
import { OUTSIDE_SETTINGS, readHiding } from "./hiding/mod.ts";
import { contentOf } from "./lazy_file.ts";
import { readMarkdown } from "./read_markdown.ts";
import type { Settings } from "./settings.ts";
import type { Source, Sources } from "./source.ts";
import type { SiteFile } from "./types.ts";

/** Files about the folder, not pages of the site. */
const HOUSEKEEPING = /^(?:readme|license|licence)\.(?:md|markdown)$/i;

/** Where other generators keep their templates and packages. */
const MACHINERY = /^(?:_|(?:archetypes|themes|vendor)\/)/;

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
  const named = all.filter((one) => !isIgnored(one.file) && !isSetting(one))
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
    problems: hiding.problems,
    ifPublished: [],
  };
  const { addAsset, addMarkdown } = admit(sources, hiding, settings);
  for (const [index, { file, path, given }] of named.entries()) {
    try {
      if (!isInside(file)) throw new Error("the path must stay inside the site folder");
      const role = roleOf(file, settings);
      const twin = named[index - 1];
      if (role && twin?.file === file && twin.path !== path) {
        throw new Error(
          "two files have this name, with accents or slashes encoded in two ways; remove one",
        );
      }
      if (role === "asset") {
        addAsset({ file, content: contentOf(given), output: assetOutput(file, settings) });
      } else if (role) {
        addMarkdown(file, () => readMarkdown(role, file, given, settings, decode));
      } else sources.unpublished.push(file);
    } catch (error) {
      sources.problems.push(toProblem(file, error));
    }
  }
  sources.problems.push(...noticeMisplacedPosts(sources.markdown, settings));
  return sources;
}

/** A site with dated pages and no posts most likely has its posts in another folder. */
function noticeMisplacedPosts(markdown: Source[], { postsFolder }: Settings): Problem[] {
  if (markdown.some(({ kind }) => kind === "post")) return [];
  const dated = markdown.filter(({ metadata }) => metadata.date);
  if (dated.length < 2) return [];
  const [{ file }] = dated;
  const message =
    `is one of ${dated.length} pages with a date, but ${postsFolder}/ has no posts; ` +
    `if they are posts, move them there or set postsFolder to "${folderOf(file)}"`;
  return [{ kind: "warning", file, message }];
}

function cleanPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\.?\//, "").normalize("NFC");
}

/**
 * Outside the posts and `static/`, only pages and media are published. So a config file, a script
 * or a secret that lies in the site folder stays private.
 */
function roleOf(file: string, settings: Settings): "post" | "page" | "asset" | undefined {
  if (below(STATIC_FOLDER, file) !== undefined) return "asset";
  if (HOUSEKEEPING.test(file)) return;
  const inPosts = belowPosts(file, settings) !== undefined;
  if (!inPosts && MACHINERY.test(file)) return;
  if (MARKDOWN_ENDING.test(file)) return inPosts ? "post" : "page";
  return isMedia(file) || (inPosts && settings.postsFolder !== "") ? "asset" : undefined;
}
