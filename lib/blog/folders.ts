/** Where a site keeps its content, its posts and the files that are served as they are. */
import { below, foldersAbove, joinPaths } from "../text/paths.ts";
import { glob, orBelow } from "../text/globs.ts";
import { pathIn, refuse } from "./option_checks.ts";

export const STATIC_FOLDER = "static";

/** Jekyll's name for the posts folder, which counts too unless the site has chosen another. */
export const JEKYLL_POSTS = "_posts";

const WILDCARD = /[*?{[]/;

/** A file or folder of the site folder, and where it is served. */
interface Mount {
  from: string;
  to: string;
}

interface StaticMount extends Mount {
  /** For a glob, whose fixed folders are `from`. */
  matches?: (file: string) => boolean;
  /** Whether it is served where it lies in the content, so that the content's rules hold in it. */
  isContent: boolean;
}

export interface Folders {
  /** The deepest first. */
  content: Mount[];
  /** From a content folder. */
  posts: { name: string; rest(path: string): string | undefined }[];
  statics: StaticMount[];
  isExcluded(file: string): boolean;
}

interface FolderOptions {
  contentFolder?: string | Record<string, string>;
  postsFolder?: string | string[];
  static?: string[] | Record<string, string>;
  exclude?: string[];
}

export function resolveFolders(options: FolderOptions): Folders {
  const { contentFolder = "", postsFolder = "posts", exclude = [] } = options;
  const table = typeof contentFolder === "string" ? { [contentFolder]: "" } : contentFolder;
  const content = Object.entries(table)
    .map(([from, to]) => ({ from: pathIn("contentFolder", from), to: pathIn("contentFolder", to) }))
    .sort((a, b) => b.from.length - a.from.length);
  if (!content.length) refuse("contentFolder", "a folder", contentFolder);
  const posts = [postsFolder].flat().map((name) => pathIn("postsFolder", name));
  if (posts.join() === "posts") posts.push(JEKYLL_POSTS);
  const statics = options.static ?? { [STATIC_FOLDER]: "" };
  const excluded = [exclude].flat().map((pattern) => orBelow(glob(pathIn("exclude", pattern))));
  return {
    content,
    posts: posts.map((name) => ({ name, rest: belowGlob(name) })),
    statics:
      (typeof statics === "string" || Array.isArray(statics)
        ? [statics].flat().map((from) => staticMount(content, from))
        : Object.entries(statics).map(([from, to]) => staticMount(content, from, to)))
        .sort((a, b) => b.from.length - a.from.length),
    isExcluded: (file) => excluded.some((test) => test(file)),
  };
}

function staticMount(content: Mount[], given: string, target?: string): StaticMount {
  const pattern = pathIn("static", given);
  if (/^[*/]*$/.test(pattern)) {
    refuse("each path in static", "less than the whole site folder, which holds the config", given);
  }
  const names = pattern.split("/");
  const wild = names.findIndex((name) => WILDCARD.test(name));
  const from = wild < 0 ? pattern : names.slice(0, wild).join("/");
  const inPlace = inContent(`${from}/`.replace(/^\//, ""), { content });
  const own = inPlace && pathIn("static", joinPaths(inPlace.prefix, inPlace.path));
  const to = target === undefined ? own ?? from : pathIn("static", target);
  return { from, to, isContent: to === own, ...wild >= 0 && { matches: orBelow(glob(pattern)) } };
}

/** Gives the rest of a path that lies in a folder which the pattern matches. */
export function belowGlob(pattern: string): (path: string) => string | undefined {
  if (!WILDCARD.test(pattern)) return (path) => below(pattern, path);
  const matches = glob(pattern);
  return (path) => {
    const folder = foldersAbove(path).find(matches);
    return below(folder ?? pattern, path);
  };
}

/** A file's path from its content folder, and the folder that this is served from. */
export function inContent(
  file: string,
  { content }: Pick<Folders, "content">,
): { path: string; prefix: string } | undefined {
  for (const { from, to } of content) {
    const path = below(from, file);
    if (path !== undefined) return { path, prefix: to };
  }
}

/** The rest of a file's path, if it is among the posts. */
export function belowPosts(file: string, folders: Folders): string | undefined {
  const path = inContent(file, folders)?.path;
  if (path === undefined) return;
  for (const { rest } of folders.posts) {
    const inPosts = rest(path);
    if (inPosts !== undefined) return inPosts;
  }
}

/** Where `static` serves a file, if it names it. */
export function inStatic(
  file: string,
  { statics }: Folders,
): { output: string; isContent: boolean } | undefined {
  for (const { from, to, matches, isContent } of statics) {
    const rest = file === from ? (to ? "" : file.replace(/.*\//, "")) : below(from, file);
    if (rest !== undefined && (matches?.(file) ?? true)) {
      return { output: joinPaths(to, rest), isContent };
    }
  }
}

/** Whether a file is served as it is, whatever it holds and whatever would hide it. */
export function isPlainStatic(file: string, folders: Folders): boolean {
  return inStatic(file, folders)?.isContent === false;
}
