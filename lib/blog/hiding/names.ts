/** The names by which Jekyll and Lume hide a file. Hugo, Eleventy and Zola publish such files. */
import { nameOf } from "../../text/paths.ts";
import { isJekyllPost, JEKYLL_POSTS, MARKDOWN_ENDING } from "../addresses.ts";
import { isMedia } from "../file_names.ts";
import { LUME_DATA } from "./data_files.ts";
import { LUME_CONFIG } from "./ignore_lists.ts";
import { JEKYLL_CONFIG } from "./jekyll.ts";
import type { Inner, Rule } from "./rules.ts";
import { SECTION } from "./sections.ts";

export interface NameVerdict {
  /** Why the file is not published. */
  hidden?: string;
  /** For a name that may not have been meant that way. */
  warning?: string;
}

const DATED = /(?:^|\/)\d{2,4}[-/]\d\d?[-/]\d\d?/;

/** A path with a name that starts with one of the marks. */
const MAY_BE_MARKED = /(?:^|\/)[_#~]/;

/** These mean the same in any site: `_drafts/`, and `_` before a post's date. */
const PLAINLY_HIDDEN = /^_(?:drafts?(?:$|[-_.])|\d{4}-\d)/i;

/** `mayBeMeant`: nothing tells which tool the site is from, so a `_` may have been meant to hide. */
export function judgeNames(
  paths: string[],
  inner: Inner,
  wanted: string[],
  inclusions: Rule[],
  mayBeMeant: boolean,
): (file: string) => NameVerdict {
  const has = (pattern: RegExp): boolean =>
    paths.some((path) => pattern.test(path) || pattern.test(inner(path) ?? ""));
  const heedsMarks = [JEKYLL_CONFIG, LUME_CONFIG, LUME_DATA].some(has);
  // Hexo has a `_posts` and a `_config.yml` too, but needs no dates in its names.
  const posts = paths.filter((path) => isJekyllPost(path) && MARKDOWN_ENDING.test(path));
  const needsDates = has(JEKYLL_CONFIG) &&
    posts.filter((path) => DATED.test(path.replace("/_", "/"))).length * 2 >= posts.length;
  const isWanted = (path: string): boolean =>
    wanted.some((folder) => `${folder}/`.startsWith(`${path}/`)) ||
    inclusions.some(({ covers }) => covers(path));

  return (file) => {
    if (!needsDates && !MAY_BE_MARKED.test(file)) return {};
    const names = file.split("/");
    // Cameras give names such as `_DSC0001.jpg`.
    const judged = isMedia(file) || SECTION.test(file) ? names.slice(0, -1) : names;
    const marks = isJekyllPost(file) ? /^[_#~]/ : /^_/;
    const marked = judged.filter((name, index) =>
      marks.test(name) && name !== JEKYLL_POSTS && !isWanted(names.slice(0, index + 1).join("/"))
    );
    const isMarkdown = MARKDOWN_ENDING.test(file);
    const hiding = marked.find((name) =>
      heedsMarks || isJekyllPost(file) || PLAINLY_HIDDEN.test(name)
    );
    if (hiding) return { hidden: `is hidden by the ${hiding[0]} in "${hiding}"` };
    if (!isMarkdown) return {};
    if (marked.length && mayBeMeant) {
      const warning = `is published, though Jekyll and Lume would hide it by the _ in ` +
        `"${marked[0]}"; to hide it, add draft: true`;
      return { warning };
    }
    if (!needsDates || !isJekyllPost(file) || DATED.test(file) || SECTION.test(file)) return {};
    return {
      hidden: "has no date at the start of its name",
      warning: `is left out, as in Jekyll; to publish it, name it YYYY-MM-DD-${nameOf(file)}`,
    };
  };
}
