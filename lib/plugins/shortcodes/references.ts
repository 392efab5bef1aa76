/** Finds the page that `ref`, `relref`, `post_url` or `link` names. */
import { encodePath, folderOf, foldersAbove, nameOf, resolvePath } from "../../text/paths.ts";
import type { PageView, Setting, SiteView } from "../site_plugin.ts";

/** `.fr.md` */
const ENDING = /(?:\.([a-z]{2}(?:-[a-z]+)?))?\.(?:md|markdown|mkd|mdown|html?)$/i;

/** Each site's pages, by the last part of their key. */
const indexes = new WeakMap<SiteView, Map<string, PageView[]>>();

/** A page is named with or without its ending, and a bundle or section by its folder. */
function keyOf(path: string): string {
  return `/${path.replace(ENDING, "")}`.toLowerCase().replace(/\/(?:_?index)?$/, "");
}

function pagesNamed(name: string, site: SiteView): PageView[] {
  if (!indexes.has(site)) {
    const index = new Map<string, PageView[]>();
    for (const page of site.pages.values()) {
      const key = nameOf(keyOf(page.file));
      index.get(key)?.push(page) ?? index.set(key, [page]);
    }
    indexes.set(site, index);
  }
  return indexes.get(site)!.get(name) ?? [];
}

/**
 * Hugo looks beside the file, then from the content folder, and then for the name anywhere. So the
 * path is tried from each folder above the file. Among translations, the file's own language wins.
 */
export function findPage(path: string, { site, file }: Setting, lang?: string): string | undefined {
  const folders = [folderOf(file), ...foldersAbove(file), ""].sort((a, b) => b.length - a.length);
  const isWhole = path.startsWith("/");
  if (isWhole) folders.reverse();
  const wanted = lang ?? ENDING.exec(path)?.[1] ?? ENDING.exec(file)?.[1];
  const best = (key: string, fits: (other: string) => boolean): string | undefined => {
    const pages = pagesNamed(nameOf(key), site).filter((page) => fits(keyOf(page.file)));
    return (pages.find((page) => ENDING.exec(page.file)?.[1] === wanted) ?? pages[0])?.url;
  };
  const keys = folders.map((folder) => keyOf(resolvePath(folder, path.replace(/^\//, ""))));
  const tail = keyOf(resolvePath("", path));
  const translated = lang && best(tail, (other) => other.endsWith(`/${lang}${tail}`));
  if (translated) return translated;
  for (const key of keys) {
    const found = best(key, (other) => other === key);
    if (found) return found;
    // A section with no `_index.md` has no page here, and no post of its name may stand in.
    const isBelow = (other: string): boolean => `/${other}`.toLowerCase().startsWith(`${key}/`);
    if (isWhole && tail && [...site.pages.keys()].some(isBelow)) return;
  }
  return tail ? best(tail, (other) => other.endsWith(tail)) : undefined;
}

/** Jekyll's `link` names any file from the source folder, which is one of those above the post. */
export function findFile(path: string, { site, file }: Setting): string | undefined {
  return ["", ...foldersAbove(file)]
    .map((folder) => site.urlOf(resolvePath(folder, path.replace(/^\//, ""))))
    .find(Boolean);
}

/** A path that leads nowhere, in a form that the blog's check of links takes for its own. */
export function asLink(path: string, base: string, isFromRoot: boolean): string {
  return isFromRoot || path.startsWith("/") ? `${base}/${encodePath(resolvePath("", path))}` : path;
}
