/** Hugo's rule for addresses. See gohugo.io/configuration/permalinks. */
import type { Config } from "../config.ts";
import type { Project } from "./project.ts";
import { at, entriesAt, isOn, type Table, textAt, textsAt, unique } from "./values.ts";

/** Those that have another name here. The numbers are Go's way to write a date. */
const TOKENS: Table = {
  slug: ":slug_or_title",
  contentbasename: ":filename",
  slugorfilename: ":name",
  slugorcontentbasename: ":name",
  sections: ":folder",
  sectionslug: ":section",
  sectionslugs: ":folder",
  monthname: ":long_month",
  weekdayname: ":long_day",
  yearday: ":i_y_day",
  2006: ":year",
  "06": ":short_year",
  "01": ":month",
  1: ":i_month",
  jan: ":short_month",
  "02": ":day",
  2: ":i_day",
};

/** `sections` are the top folders of the content, and `posts` those that hold posts. */
export function addressesIn(
  project: Project,
  settings: Table,
  sections: string[],
  posts: string[],
): Config {
  const isUgly = isOn(settings, "uglyURLs");
  // Hugo then takes a slug from what follows the date in a file's name.
  const isDateInName = textsAt(settings, "frontmatter.date").includes(":filename");
  const translate = (pattern: string): string => {
    const ours = pattern.replace(/:([a-z]+|\d+)/gi, (token, name) => textAt(TOKENS, name) ?? token)
      .replace(/:(?:name|slug_or_title)/g, (token) => isDateInName ? ":slug" : token)
      .replace(/^\/?/, "/");
    return isUgly ? ours.replace(/(?:\/|\.html)?$/, ".html") : ours;
  };
  if (Array.isArray(at(settings, "permalinks"))) {
    project.notes.add("Its permalinks are a list, which is not read. Set permalink by hand.");
  }
  const rules = [...entriesAt(settings, "permalinks"), ...entriesAt(settings, "permalinks.page")]
    .flatMap(([key, pattern]) => {
      const section = sections.find((name) => name.toLowerCase() === key.toLowerCase());
      return section && typeof pattern === "string" ? [[section, translate(pattern)]] : [];
    });
  const usual = translate("/:folder/:name/");
  const forTop = textAt(settings, "permalinks.page./", "permalinks./");
  if (forTop) rules.push(["*.*", translate(forTop)]);
  const tableOf = (own: string[][]): Config["permalink"] =>
    own.length ? Object.fromEntries([["", usual], ...own]) : usual;
  const forPosts = rules.filter(([name]) => posts.some((it) => !it || it.split("/")[0] === name));
  const patterns = unique(forPosts.map(([, pattern]) => pattern));
  const isOneRule = patterns.length === 1 && posts.every((it) => rules.some(([key]) => key === it));
  return {
    prettyUrls: !isUgly || undefined,
    permalink: isOneRule ? patterns[0] : tableOf(forPosts),
    pagePermalink: tableOf(rules.filter(([name]) => !posts.includes(name))),
    addresses: {
      slugify: "path",
      lowerCase: !isOn(settings, "disablePathToLower") || undefined,
      removeAccents: isOn(settings, "removePathAccents") || undefined,
      field: "url",
      relativeAliases: true,
    },
  };
}
