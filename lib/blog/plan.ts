/** Decides what is served at each output path. No body is parsed for this. */
import type { Problem } from "../errors/problem.ts";
import { joinPaths } from "../text/paths.ts";
import { type AddedPlace, claimAdded, type ClaimedPlace, withFolders } from "./added.ts";
import {
  FEEDS,
  hrefOf,
  INDEX,
  indexOutput,
  NOT_FOUND,
  SCRIPT,
  SITEMAP,
  STYLESHEET,
  tagOutput,
} from "./addresses.ts";
import { aliasOutput } from "./aliases.ts";
import { createOutputClaims } from "./claims.ts";
import { type IndexPlace, placeIndexes } from "./indexes.ts";
import type { Targets } from "./links.ts";
import { type ListPage, paginate } from "./pagination.ts";
import { selectPublished } from "./schedule.ts";
import type { Settings } from "./settings.ts";
import type { Asset, Source, Sources } from "./source.ts";
import { findStandIns, searchOutput } from "./stand_ins.ts";
import { groupByTag } from "./tags.ts";
import type { Tag } from "./types.ts";

export interface Plan {
  /** Every post and page that is served. */
  markdown: Source[];
  /** The posts in the index, newest first. */
  listed: Source[];
  /** The files of those that are in no list. */
  unlisted: ReadonlySet<string>;
  /** The pages that the navigation may show. */
  linked: Source[];
  /** The posts and pages that the sitemap may show. */
  mapped: Source[];
  assets: Asset[];
  /** Why each file is left out that its author has hidden. */
  hidden: ReadonlyMap<string, string>;
  /** The pages of the index and of each tag. */
  lists: (ListPage<Source> & { tag?: Tag })[];
  /** The tags, by their key. */
  tags: Map<string, Tag>;
  indexes: IndexPlace[];
  /** The routes from the options. One is not made if the site has a file of its own there. */
  added: ClaimedPlace[];
  redirects: { output: string; to: Source }[];
  /** The files that Typecase makes, less those that the site brings itself. */
  made: ReadonlySet<string>;
  targets: Targets;
  problems: Problem[];
  /** When a post falls due or expires, and a new plan with it. */
  expires: number;
}

export function planSite(
  sources: Sources,
  settings: Settings,
  now: number,
  places: AddedPlace[] = [],
): Plan {
  const { hidden, expires, ...published } = selectPublished(sources, settings, now);
  const problems = [
    ...sources.problems,
    ...sources.ifPublished.filter(({ file }) => !hidden.has(file)),
  ];
  const claims = createOutputClaims(problems, settings.permalinks ? "warning" : "error");
  const { claim, isFree, outputs } = claims;
  const href = (output: string): string => hrefOf(output, settings);
  const withheld = new Map(hidden);
  const home = settings.folders.statics.find(({ to, matches }) => to === "" && !matches)?.from;
  const remedy = home ? `move it into ${home}/` : "name it in static";
  for (const file of sources.unpublished) {
    withheld.set(file, `${file} is not published; ${remedy}`);
  }
  const standIns = findStandIns(published.markdown, places, settings, problems);
  const markdown = published.markdown.filter(({ output, file }) =>
    !standIns.some((page) => page.file === file) && claim(output, file)
  );
  const assets = published.assets.filter(({ output, file }) => claim(output, file));
  const search = standIns.find(({ role }) => role === "search");
  const moved = new Map(search && [[searchOutput(settings), search.output]]);
  const added = claimAdded(places, moved, claims, problems);
  for (const { kind, file } of problems) {
    if (kind === "error") withheld.set(file, `${file} has an error`);
  }

  const unlisted = new Set(
    markdown.map(({ file }) => file).filter((file) => !sources.visibility.get(file)!.listed),
  );
  const shown = markdown.filter(({ file }) => !unlisted.has(file));
  const listed = newestFirst(
    shown.filter(({ kind, metadata }) => kind === "post" && metadata.date),
  );
  const homeIsTaken = outputs.has(INDEX);
  const indexAt = (page: number): string => indexOutput(page, homeIsTaken, settings);
  const lists: Plan["lists"] = homeIsTaken && listed.length === 0
    ? []
    : paginate(listed, settings.pageSize, indexAt, href);
  const tags = new Map<string, Tag>();
  for (const [key, { name, slug, members }] of groupByTag(listed, (s) => s.metadata.tags)) {
    const tagAt = (page: number): string => tagOutput(slug, page, settings);
    const tag = { name, url: href(tagAt(0)) };
    tags.set(key, tag);
    for (const page of paginate(members, settings.pageSize, tagAt, href)) {
      lists.push({ ...page, tag });
    }
  }
  const claimedLists = lists.filter(({ output, tag }) =>
    claim(output, tag ? `the tag "${tag.name}"` : "the index")
  );
  const feeds = [...Object.values(FEEDS), ...settings.feedPaths.map(({ output }) => output)];
  const made = [NOT_FOUND, STYLESHEET, SITEMAP, ...feeds, ...settings.copyButton ? [SCRIPT] : []]
    .filter((output) => !outputs.has(output) && claim(output, output));

  const redirects = markdown.flatMap((to) =>
    aliasOutputs(to, settings, problems)
      .filter((output) => claim(output, to.file))
      .map((output) => ({ output, to }))
  );
  const index = claimedLists.find(({ tag }) => !tag);
  for (const output of index && settings.permalinks ? sectionOutputs(settings) : []) {
    if (isFree(output) && claim(output, "the index")) claimedLists.push({ ...index!, output });
  }
  const has = { archive: listed.length > 0, tagIndex: tags.size > 0 };
  const indexes = placeIndexes(has, standIns, claims, settings);
  const outputOfFile = new Map(
    [...markdown, ...assets, ...standIns].map(({ file, output }) => [file, output]),
  );
  return {
    markdown,
    listed,
    unlisted,
    linked: shown.filter(({ kind }) => kind === "page"),
    mapped: shown.filter(({ file }) => sources.visibility.get(file)!.inSitemap),
    assets,
    hidden,
    lists: claimedLists,
    tags,
    indexes,
    added,
    redirects,
    made: new Set(made),
    targets: {
      outputOfFile,
      outputs: withFolders(outputs, added.filter(({ isMade }) => isMade)),
      pages: new Set(markdown.map(({ output }) => output)),
      withheld,
    },
    problems,
    expires,
  };
}

/** On a site that has moved in, each folder of posts had a list. The index is served there too. */
function sectionOutputs({ folders: { content, posts } }: Settings): string[] {
  return content.flatMap(({ to }) =>
    posts.filter(({ name }) => /^[^_*][^*]*$/.test(name))
      .map(({ name }) => joinPaths(to, name, INDEX))
  );
}

/** Posts of one moment go by file name, so the order never depends on the disk's. */
function newestFirst(posts: Source[]): Source[] {
  return posts.map((post) => ({ post, time: Date.parse(post.metadata.date!) }))
    .sort((a, b) => b.time - a.time || (a.post.file < b.post.file ? 1 : -1))
    .map(({ post }) => post);
}

/** The old addresses of a post, each once, and without its own. */
function aliasOutputs(source: Source, settings: Settings, problems: Problem[]): string[] {
  const { file } = source;
  const taken = new Map([[source.output.toLowerCase(), source.output]]);
  return source.metadata.aliases.flatMap((alias) => {
    const output = aliasOutput(alias, source.output, settings);
    if (output === undefined) {
      const message =
        `the alias "${alias}" is outside the site; write a path such as "/old/post.html"`;
      problems.push({ kind: settings.permalinks ? "warning" : "error", file, message });
      return [];
    }
    const twin = taken.get(output.toLowerCase());
    if (twin === undefined) {
      taken.set(output.toLowerCase(), output);
      return output;
    }
    if (twin !== output) {
      const message = `the alias "${alias}" is left out: it differs from ${twin} only in letter ` +
        "case, so the two are one file on Windows and macOS";
      problems.push({ kind: "warning", file, message });
    }
    return [];
  });
}
