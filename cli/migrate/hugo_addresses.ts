/** Hugo's rule for addresses. See gohugo.io/configuration/permalinks. */
import { below } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import type { Project } from "./project.ts";
import { at, entriesAt, isOn, type Table, textAt, textsAt, unique } from "./values.ts";

/** Those that have another name here. The numbers are Go's way to write a date. */
const TOKENS: Table = {
  slug: ":slug_or_title",
  contentbasename: ":filename",
  slugorfilename: ":name",
  slugorcontentbasename: ":name",
  sectionslug: ":section",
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

/** The sections above a page, or a slice of them, as in `:sections[1:]`. */
const SECTIONS = /:section(?:s|slugs)\b(?:\[(\w*)(:?)(\w*)\])?/g;

/** `sections` are the content's top folders and those with an `_index`. `posts` hold posts. */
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
      .replace(/^\/*|\/+/g, "/");
    return isUgly ? ours.replace(/(?:\/|\.html)?$/, ".html") : ours;
  };
  if (Array.isArray(at(settings, "permalinks"))) {
    project.notes.add("Its permalinks are a list, which is not read. Set permalink by hand.");
  }
  const withSections = (pattern: string, section: string): string => {
    const names = section.split("/")
      .filter((_, depth, all) => sections.includes(all.slice(0, depth + 1).join("/")));
    const indexOf = (bound: string): number => bound === "last" ? names.length - 1 : Number(bound);
    return pattern.replace(SECTIONS, (_, from = "", isRange = ":", to = "") => {
      const end = isRange ? to ? indexOf(to) : undefined : indexOf(from) + 1;
      return names.slice(indexOf(from), end).join("/");
    });
  };
  const rules = [...entriesAt(settings, "permalinks"), ...entriesAt(settings, "permalinks.page")]
    .flatMap(([key, pattern]) => {
      const section = sections.find((name) => name.toLowerCase() === key.toLowerCase());
      if (!section || typeof pattern !== "string") return [];
      const inner = sections.filter((name) => below(section, name) && pattern.match(SECTIONS));
      return [section, ...inner].map((name) => [name, translate(withSections(pattern, name))]);
    });
  const usual = translate("/:folder/:name/");
  const forTop = textAt(settings, "permalinks.page./", "permalinks./");
  if (forTop) rules.push(["*.*", translate(withSections(forTop, ""))]);
  const tableOf = (own: string[][]): Config["permalink"] =>
    own.length ? Object.fromEntries([["", usual], ...own]) : usual;
  const topOf = (folder: string): string => folder.split("/")[0];
  const forPosts = rules.filter(([name]) => posts.some((it) => !it || topOf(it) === topOf(name)));
  const patterns = unique(forPosts.map(([, pattern]) => pattern));
  const isOneRule = patterns.length === 1 && posts.every((it) => rules.some(([key]) => key === it));
  return {
    prettyUrls: !isUgly || undefined,
    permalink: isOneRule ? patterns[0] : tableOf(forPosts),
    pagePermalink: tableOf(rules.filter(([name]) => !posts.includes(topOf(name)))),
    addresses: {
      slugify: "path",
      lowerCase: !isOn(settings, "disablePathToLower") || undefined,
      removeAccents: isOn(settings, "removePathAccents") || undefined,
      field: "url",
      relativeAliases: true,
    },
  };
}
