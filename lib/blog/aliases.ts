import { decodePath, folderOf, isInside, joinPaths, nameOf, resolvePath } from "../text/paths.ts";
import { schemeOf } from "../text/urls.ts";
import { INDEX, withEnding } from "./addresses.ts";
import { FILE_ENDING } from "./placement/address_of.ts";
import type { Settings } from "./settings.ts";

/**
 * The output path of an old address, or nothing if it is outside the site. An alias starts at the
 * site's root, with or without the site's prefix, unless it starts with `./` or `../`.
 */
export function aliasOutput(
  alias: string,
  current: string,
  settings: Settings,
): string | undefined {
  const { url, permalinks } = settings;
  const whole = alias.startsWith(url.href) ? alias.slice(url.origin.length) : alias;
  if (schemeOf(whole) || whole.startsWith("//")) return;
  const written = decodePath(whole.replace(/[?#].*/s, ""));
  const prefix = decodePath(url.pathname);
  const start = permalinks?.relativeAliases && !written.startsWith("/")
    ? folderOf(current.replace(/\/index\.html$/, ""))
    : /^\.\.?\//.test(written)
    ? folderOf(current)
    : "";
  const path = resolvePath(
    start,
    written.startsWith(prefix) ? written.slice(prefix.length) : written,
  );
  const ending = permalinks ? FILE_ENDING : /\.[a-z][a-z\d]{1,4}$/i;
  const namesFile = !written.endsWith("/") && ending.test(nameOf(path));
  // With `permalink`, an address with no ending is made like a post's own.
  const isBare = permalinks && !namesFile && path !== "" && !written.endsWith("/");
  const output = namesFile ? path : isBare ? withEnding(path, settings) : joinPaths(path, INDEX);
  return isInside(output) ? output : undefined;
}
