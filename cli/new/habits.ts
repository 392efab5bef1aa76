/** Where and how a site's writer keeps posts, going by the latest ones. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isFolderPage, isJekyllPost, plainPlace } from "../../lib/blog/addresses.ts";
import { startsWithDate } from "../../lib/blog/file_names.ts";
import { belowPosts } from "../../lib/blog/folders.ts";
import type { Settings } from "../../lib/blog/settings.ts";
import type { Source } from "../../lib/blog/source.ts";
import { decodeText } from "../../lib/text/decode.ts";
import { glob } from "../../lib/text/globs.ts";
import { folderOf, joinPaths } from "../../lib/text/paths.ts";
import type { SiteFolder } from "../site.ts";

export interface Habits {
  /** From the site folder. */
  folder: string;
  /** Whether a name starts with its date. */
  isDated: boolean;
  /** Whether a post is the `index.md` of a folder of its own. */
  isBundle: boolean;
  isToml: boolean;
  ending: ".md" | ".markdown";
}

/** Habits change, so older posts have no say. */
const LATEST = 10;

/** `posts` come newest first. */
export function habitsOf(posts: Source[], day: string, site: SiteFolder): Habits {
  const { settings } = site;
  const untranslated = posts.filter(({ file }) => plainPlace(file, settings).prefix === "");
  const latest = (untranslated.length ? untranslated : posts).slice(0, LATEST);
  const mostly = (test: (post: Source) => boolean): boolean =>
    latest.filter(test).length > latest.length / 2;
  const pathOf = ({ file }: Source): string => plainPlace(file, settings).path;
  const folder = usualFolder(latest, day, settings) ?? firstFolder(day, site);
  return {
    folder,
    isDated: isJekyllPost(`${folder}/`) || mostly((post) => startsWithDate(pathOf(post))),
    isBundle: mostly((post) => isFolderPage(pathOf(post))),
    isToml: mostly(({ content }) => /^\s*(?:\+\+\+|--- ?toml)/.test(decodeText(content).text)),
    ending: mostly(({ file }) => file.endsWith(".markdown")) ? ".markdown" : ".md",
  };
}

/** The folder that most posts share. Where they are sorted by topic, the one above the topics. */
function usualFolder(posts: Source[], day: string, settings: Settings): string | undefined {
  const places = posts.map(({ file, metadata }) => {
    const rest = belowPosts(file, settings.folders)!;
    const root = file.slice(0, -rest.length).replace(/\/$/, "");
    const inner = folderOf(isFolderPage(plainPlace(file, settings).path) ? folderOf(rest) : rest);
    const moved = (path: string): string => movedTo(day, path, metadata.date);
    // A folder with one post in it may be that post's own.
    const isCalendar = /^[\d/-]*$/.test(inner);
    return { root: moved(root), folder: moved(joinPaths(root, inner)), isCalendar };
  });
  const shared = commonest(places, ({ folder }) => folder);
  const isUsual = shared.length > posts.length / 2 && (shared.length > 1 || shared[0].isCalendar);
  return isUsual ? shared[0].folder : commonest(places, ({ root }) => root)[0]?.root;
}

/** Folders that are named for a post's date, such as `2021/01`, as they are named for `day`. */
function movedTo(day: string, folder: string, date = ""): string {
  return folder.replace(/(?<=^|\/)\d{4}(?:[/-]\d\d){0,2}(?=\/|$)/, (written) => {
    if (!date.startsWith(written.slice(0, 4))) return written;
    const parts = day.split("-");
    return written.replace(/\d+/g, () => parts.shift()!);
  });
}

/** The largest group of items with one key. Of two such, the one that starts first. */
function commonest<T>(items: T[], keyOf: (item: T) => string): T[] {
  return items.map((item) => items.filter((other) => keyOf(other) === keyOf(item)))
    .sort((a, b) => b.length - a.length)[0] ?? [];
}

/** For a site with no posts: the first folder for them that is there, or else the first. */
function firstFolder(day: string, { folder, settings: { folders } }: SiteFolder): string {
  const { from } = folders.content.find(({ to }) => to === "") ?? folders.content[0];
  const named = folders.posts.map(({ name }) => joinPaths(from, exampleOf(name, day)));
  return named.find((name) => existsSync(join(folder, name))) ?? named[0] ?? from;
}

/** A folder that a glob matches. */
function exampleOf(pattern: string, day: string): string {
  return pattern.replaceAll("**/", "").replace(/\{([^,{}]*)[^{}]*\}/g, "$1").split("/")
    .map((name) => ["posts", day.slice(0, 4)].find(glob(name)) ?? name.replaceAll("*", ""))
    .join("/");
}
