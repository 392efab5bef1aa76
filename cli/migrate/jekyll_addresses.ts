/** Jekyll's rule for addresses. See jekyllrb.com/docs/permalinks. */
import { below, joinPaths, resolvePath } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import { at, entriesAt, isOn, type Table, textAt } from "./values.ts";

const STYLES: Table = {
  date: "/:categories/:year/:month/:day/:title.html",
  pretty: "/:categories/:year/:month/:day/:title/",
  ordinal: "/:categories/:year/:y_day/:title.html",
  weekdate: "/:categories/:year/W:week/:short_day/:title.html",
  none: "/:categories/:title.html",
};

/** The folder and name of each collection that has pages. `files` start at the source folder. */
export function collectionsIn(settings: Table, files: string[]): string[][] {
  return entriesAt(settings, "collections")
    .filter(([name, options]) => name !== "posts" && isOn(options, "output"))
    .map(([name]) => [resolvePath(textAt(settings, "collections_dir") ?? "", `_${name}`), name])
    .filter(([folder]) => files.some((path) => below(folder, path)));
}

export function addressesIn(settings: Table, files: string[], timeZone = "UTC"): Config {
  const style = defaultPermalink(settings) ??
    textAt(settings, "collections.posts.permalink", "permalink") ?? "date";
  const pattern = textAt(STYLES, style) ?? style;
  const siteStyle = textAt(settings, "permalink") ?? "date";
  const ending = /\/$|^pretty$/.test(siteStyle) ? "/" : ".html";
  const home = resolvePath("", textAt(settings, "collections_dir") ?? "");
  const collections = collectionsIn(settings, files).map(([folder, name]) => {
    const own = textAt(settings, `collections.${name}.permalink`) ?? `/:collection/:path${ending}`;
    return [folder, translate(own.replace(/:collection/g, name))];
  });
  const isNested = files.some((path) => below(home, path)?.includes("/_posts/"));
  const pages = ending === "/" ? "/:file/" : undefined;
  return {
    postsFolder: joinPaths(home, isNested ? "**/_posts" : "_posts"),
    permalink: translate(pattern),
    pagePermalink: collections.length
      ? Object.fromEntries([["", pages ?? "/:file.html"], ...collections])
      : pages,
    addresses: {
      slugify: /:(?:slug|name)\b/.test(pattern) ? "words" : "pretty",
      field: "permalink",
      timeZone,
      hideExtension: !/\/$|\.\w+$|:output_ext$/.test(pattern) || undefined,
    },
  };
}

/** The pattern that `defaults` gives to all posts. Narrower ones are applied by the build. */
function defaultPermalink(settings: Table): string | undefined {
  return [at(settings, "defaults")].flat()
    .filter((set) => /^posts?$/.test(textAt(set, "scope.type") ?? ""))
    .filter((set) => /^(?:_posts)?\/?$/.test(textAt(set, "scope.path") ?? ""))
    .map((set) => textAt(set, "values.permalink")).findLast(Boolean);
}

function translate(pattern: string): string {
  return pattern.replace(/:(?:title|name)\b/g, ":slug").replace(/:output_ext/g, ".html")
    .replace(/:path/g, ":subpath").replace(/:collection/g, "posts").replace(/^\/?/, "/");
}
