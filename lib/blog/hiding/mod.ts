/** Finds what a site's author has hidden, by the means of whichever generator it was written for. */
import type { Problem } from "../../errors/problem.ts";
import { flagOf } from "../../front_matter/metadata.ts";
import { folderOf, joinPaths, nameOf } from "../../text/paths.ts";
import { belowPosts, inContent, isPlainStatic } from "../folders.ts";
import type { Settings } from "../settings.ts";
import { readDataRules } from "./data_files.ts";
import { isDocument, PROGRAM } from "./foreign_posts.ts";
import { readIgnoreRules } from "./ignore_lists.ts";
import { readJekyllRules } from "./jekyll.ts";
import { judgeNames, type NameVerdict } from "./names.ts";
import type { Files, Rules } from "./rules.ts";
import { readSectionRules, SECTION } from "./sections.ts";
import { type Fields, type Visibility, visibilityOf } from "./visibility.ts";

export interface Hiding {
  /** What its path says of a file, which need not be read for that. */
  byPath(file: string): NameVerdict;
  /** What a post's own fields say of it, with those that it inherits. */
  byFields(file: string, own: Fields): Visibility;
  /** The fields that other files give it, the nearest last. */
  inherited(file: string): Fields[];
  problems: Problem[];
}

/** The settings that lie in dot-files, or in the folder above the site. None is ever served. */
export const OUTSIDE_SETTINGS =
  /^(?:\.\.\/)?\.(?:eleventyignore|gitignore|eleventy\.js)$|\/\.eleventyignore$|^\.\.\/(?:config\/_default\/)?(?:hugo|zola|config)\.(?:toml|ya?ml|json)$/;

const HUGO_FILE =
  /^archetypes\/|^(?:\.\.\/)?(?:config\/_default\/|hugo\.(?:toml|ya?ml|json)$|config\.toml$)/;

/** What may hold the settings of a project whose content lies in a folder of its own. */
const PROJECT_FILE = /^(?:\.\.\/)?(?:config\/_default\/)?[^/]+$|^(?:archetypes|_data)\//;

export function readHiding(all: Files, settings: Settings): Hiding {
  const { folders } = settings;
  const inner = (file: string): string | undefined => inContent(file, folders)?.path;
  const counts = (file: string): boolean =>
    !isPlainStatic(file, folders) && (inner(file) !== undefined || PROJECT_FILE.test(file));
  const files = new Map([...all].filter(([file]) => counts(file)));
  const paths = [...files.keys()];
  const rules: Rules = {
    exclusions: [],
    inclusions: [],
    defaults: [],
    sections: [],
    dataFiles: new Set(),
    problems: [],
  };
  readJekyllRules(files, inner, rules);
  readSectionRules(files, settings.language, inner, rules);
  readDataRules(files, paths.filter(isDocument), inner, rules);
  readIgnoreRules(files, inner, rules);
  rules.defaults.sort((a, b) => a.folder.length - b.folder.length);
  const wanted = [
    ...folders.content.flatMap(({ from }) =>
      folders.posts.map(({ name }) => joinPaths(from, name))
    ),
    ...folders.statics.map(({ from }) => from),
  ];
  const byName = judgeNames(paths, inner, wanted, rules.inclusions, !settings.permalinks);
  const isHugo = paths.some((file) => SECTION.test(file) || HUGO_FILE.test(file));
  const sections = rules.sections.map((rule) => ({ ...rule, ...visibilityOf(rule.fields) }))
    .filter(({ draft, from, until }) => draft || from > -Infinity || until < Infinity);

  // Hugo has let the posts of such a section through since version 0.123.
  for (const { origin, draft, covers } of settings.drafts ? [] : sections) {
    if (!draft || !paths.some((file) => file !== origin && isDocument(file) && covers(file))) {
      continue;
    }
    const message = "is a draft, so the posts in its folder are left out too, as in Zola";
    rules.problems.push({ kind: "warning", file: origin, message });
  }

  return {
    problems: rules.problems,
    byPath(file): NameVerdict {
      if (!files.has(file)) return {};
      if (rules.dataFiles.has(file)) return { hidden: "holds data for other files" };
      const exclusion = rules.exclusions.find(({ covers }) => covers(file));
      if (exclusion) return { hidden: `is excluded by ${exclusion.origin}` };
      if (!PROGRAM.test(file)) return byName(file);
      const warning = "is left out, since a page in code is never run; write it as Markdown";
      return { hidden: "is a page in code", warning };
    },
    inherited: (file) =>
      rules.defaults.filter(({ covers }) => covers(file)).map(({ fields }) => fields),
    byFields(file, own): Visibility {
      const inherited = rules.defaults.filter(({ covers }) => covers(file));
      const seen = visibilityOf(...inherited.map((rule) => rule.fields), own);
      const isUnlisted = settings.permalinks &&
        flagOf(own.hidden ?? inherited.findLast(({ fields }) => "hidden" in fields)?.fields.hidden);
      if (isUnlisted) seen.listed = seen.inSitemap = false;
      seen.ownsBundle ||= isHugo;
      for (const { fields, folder } of inherited) {
        if (folder && mayHide(visibilityOf(fields))) seen.folders.push(folder);
      }
      for (const section of sections) {
        if (!section.covers(file)) continue;
        seen.draft ||= section.draft;
        seen.from = Math.max(seen.from, section.from);
        seen.until = Math.min(seen.until, section.until);
        if (section.folder && mayHide(section)) seen.folders.push(section.folder);
      }
      return seen;
    },
  };
}

/** A date alone does not count, since most sections have one that is long past. */
function mayHide({ hidden, draft, until }: Visibility): boolean {
  return hidden !== undefined || draft || until < Infinity;
}

/** The folder of `tea/index.md`, `tea/index.fr.md` or `tea/tea.md`, if it is that post's alone. */
export function bundleOf(file: string, settings: Settings): string | undefined {
  const [folder, name] = [folderOf(file), nameOf(file)];
  const isLead = /^index\./i.test(name) || SECTION.test(file) ||
    name.replace(/\.\w+$/, "") === nameOf(folder);
  return isLead && folder && belowPosts(file, settings.folders) !== name ? folder : undefined;
}

/** Where a post keeps its pictures: in its bundle, or in a folder that is named after it. */
export function ownFolders(file: string, settings: Settings): string[] {
  if (!isDocument(file)) return [];
  const stem = file.replace(/\.\w+$/, "");
  const named = belowPosts(file, settings.folders) ? [stem, `${stem}_files`, `${stem}.assets`] : [];
  return [...named, bundleOf(file, settings) ?? []].flat();
}
