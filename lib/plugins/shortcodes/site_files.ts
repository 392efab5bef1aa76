import type { SiteView } from "../site_plugin.ts";

const lists = new WeakMap<SiteView, Map<string, string[]>>();

/** The site's files that pass `test`. Each post asks, so the answer is kept under its `name`. */
export function filesWhere(
  site: SiteView,
  name: string,
  test: (file: string) => boolean,
): string[] {
  if (!lists.has(site)) lists.set(site, new Map());
  const known = lists.get(site)!;
  if (!known.has(name)) known.set(name, site.files.filter(test));
  return known.get(name)!;
}
