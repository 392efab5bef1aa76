import { decodePath, folderOf, isInside, joinPaths, nameOf, resolvePath } from "../text/paths.ts";
import { schemeOf } from "../text/urls.ts";
import { INDEX } from "./addresses.ts";
import type { Settings } from "./settings.ts";

/**
 * The output path of an old address, or nothing if it is outside the site. An alias starts at the
 * site's root, with or without the site's prefix, unless it starts with `./` or `../`.
 */
export function aliasOutput(alias: string, current: string, { url }: Settings): string | undefined {
  const whole = alias.startsWith(url.href) ? alias.slice(url.origin.length) : alias;
  if (schemeOf(whole) || whole.startsWith("//")) return;
  const written = decodePath(whole.replace(/[?#].*/s, ""));
  const prefix = decodePath(url.pathname);
  const path = resolvePath(
    /^\.\.?\//.test(written) ? folderOf(current) : "",
    written.startsWith(prefix) ? written.slice(prefix.length) : written,
  );
  const namesFile = !written.endsWith("/") && /\.[a-z][a-z\d]{1,4}$/i.test(nameOf(path));
  const output = namesFile ? path : joinPaths(path, INDEX);
  return isInside(output) ? output : undefined;
}
