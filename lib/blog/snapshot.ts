/** The site as it stands at one time: its plan, and the data that layouts get. */
import type { Problem } from "../errors/problem.ts";
import { joinPaths } from "../text/paths.ts";
import { FEEDS, hrefOf, INDEX, NOT_FOUND, plainPlace, STYLESHEET } from "./addresses.ts";
import { checkBodies } from "./bodies/check.ts";
import { whenReady } from "./bodies/drawing.ts";
import type { Bodies } from "./bodies/mod.ts";
import type { Excerpt } from "./bodies/read_body.ts";
import { dateFormatter } from "./dates.ts";
import { resolveLink } from "./links.ts";
import { coverOf } from "./pictures/cover.ts";
import type { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";
import type { Source } from "./source.ts";
import { tagKey } from "./tags.ts";
import type { BlogPost, PageLink, PostContent, Site } from "./types.ts";
import { typesetter } from "./typeset.ts";

export interface Snapshot {
  settings: Settings;
  plan: Plan;
  site: Site;
  /** The posts in the index, newest first. */
  posts: BlogPost[];
  postOf(source: Source): BlogPost;
  /** Every problem. It reads the bodies that have not been read. */
  check(): Problem[];
  /** A copy of a post that holds its content, whatever the caches forget. */
  prepare(post: BlogPost): Promise<BlogPost>;
  /** Reads the bodies that have not been read, one at a time. */
  prepareAll(): Promise<void>;
  /** Takes the sources' titles again, wherever they are shown. */
  retitle(): void;
}

/** The place that links in the options are written from. */
function homeOf({ folders }: Settings): { file: string; output: string } {
  const home = folders.content.find(({ to }) => to === "") ?? folders.content[0];
  return { file: joinPaths(home.from, "index.md"), output: INDEX };
}

export function createSnapshot(plan: Plan, bodies: Bodies, settings: Settings): Snapshot {
  // A page shows few posts, so each is made when it is first asked for.
  const bySource = new Map<Source, BlogPost>();
  const places = new Map(plan.listed.map((source, index) => [source, index]));
  let posts: BlogPost[] | undefined;
  function postOf(source: Source): BlogPost {
    if (!bySource.has(source)) {
      bySource.set(source, titled(toPost(source, plan, bodies, settings), source));
    }
    return bySource.get(source)!;
  }
  /** Gives a post its title and its neighbours'. */
  function titled(post: BlogPost, source: Source): BlogPost {
    const place = places.get(source) ?? NaN;
    const [newer, older] = [plan.listed[place - 1], plan.listed[place + 1]];
    post.title = source.title;
    if (newer) post.newer = linkTo(newer, settings);
    if (older) post.older = linkTo(older, settings);
    return post;
  }
  const site = toSite(plan, settings);
  return {
    settings,
    plan,
    site,
    get posts() {
      return posts ??= plan.listed.map(postOf);
    },
    postOf,
    check: () => [
      ...plan.problems,
      ...checkSettings(plan, settings),
      ...checkBodies(plan.markdown, bodies.findings),
    ],
    async prepare(post): Promise<BlogPost> {
      const source = plan.markdown.find(({ file }) => file === post?.file);
      if (!source) throw new TypeError("blog.prepare takes one of the blog's posts, or nothing");
      const content = await whenReady(() => {
        const excerpt = bodies.excerpt(source);
        const tree = bodies.findings(source).failure ? undefined : bodies.tree(source);
        const kept = (): Excerpt => excerpt;
        return { excerpt: kept, teaser: kept, tree: () => tree ?? bodies.tree(source) };
      });
      return withContent({ ...post }, source, content);
    },
    async prepareAll(): Promise<void> {
      for (const source of plan.markdown) await whenReady(() => bodies.findings(source));
    },
    retitle(): void {
      bySource.forEach(titled);
      site.navigation = navigationOf(plan, settings);
    },
  };
}

/** The links that stand in front matter and in the options, not in a body. */
function checkSettings({ markdown, targets }: Plan, settings: Settings): Problem[] {
  const links = [
    ...markdown.map((from) => ({ what: "image", url: from.metadata.image, from, file: from.file })),
    ...(settings.navigation ?? []).map(({ url }) => ({
      what: "link",
      url,
      from: homeOf(settings),
      file: "navigation",
    })),
  ];
  return links.flatMap(({ what, url, from, file }): Problem[] => {
    const broken = url && resolveLink(url, from, targets, settings).broken;
    return broken ? [{ kind: "link", file, message: `broken ${what} "${url}": ${broken}` }] : [];
  });
}

function linkTo({ title, output }: Source, settings: Settings): PageLink {
  return { title, url: hrefOf(output, settings) };
}

function toPost(source: Source, plan: Plan, bodies: Bodies, settings: Settings): BlogPost {
  const { file, title, metadata } = source;
  const { date, updated, authors, draft, fields } = metadata;
  const url = hrefOf(source.output, settings);
  const image = metadata.image && resolveLink(metadata.image, source, plan.targets, settings).url;
  const known: Omit<BlogPost, keyof PostContent> = {
    file,
    title,
    url,
    permalink: settings.url.origin + url,
    date,
    updated,
    authors,
    draft,
    fields,
    tags: [...new Set(metadata.tags.flatMap((name) => plan.tags.get(tagKey(name)) ?? []))],
    image: image ? webUrl(image, settings.url) : undefined,
    toc: metadata.toc ?? settings.toc,
  };
  const text = {
    tree: () => bodies.tree(source),
    snippet: () => bodies.teaser(source).snippet.tree,
  };
  Object.defineProperty(known, "cover", {
    get: () => coverOf(source, plan.targets, settings, text),
  });
  return withContent(known, source, bodies);
}

function withContent(
  known: Omit<BlogPost, keyof PostContent>,
  source: Source,
  bodies: Omit<Bodies, "findings">,
): BlogPost {
  // Not enumerable, so that logging or serializing a list of posts does not parse them all.
  const lazy: Record<keyof PostContent, PropertyDescriptor> = {
    tree: { get: () => bodies.tree(source) },
    snippet: { get: () => bodies.teaser(source).snippet },
    description: { get: () => bodies.excerpt(source).description },
    wordCount: { get: () => bodies.excerpt(source).wordCount },
    readingMinutes: { get: () => bodies.teaser(source).readingMinutes },
  };
  return Object.defineProperties(known, lazy) as BlogPost;
}

function webUrl(link: string, base: URL): string | undefined {
  const url = URL.canParse(link, base) ? new URL(link, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

function toSite(plan: Plan, settings: Settings): Site {
  const { title, description, author, language, labels, url } = settings;
  const href = (output: string): string => hrefOf(output, settings);
  const feed = (wanted: keyof typeof FEEDS): string =>
    href(settings.feedPaths.find(({ format }) => format === wanted)?.output ?? FEEDS[wanted]);
  return {
    title,
    description,
    author,
    language,
    labels,
    origin: url.origin,
    url: url.pathname,
    stylesheet: href(STYLESHEET),
    feeds: { atom: feed("atom"), rss: feed("rss"), json: feed("json") },
    navigation: navigationOf(plan, settings),
    tags: [...plan.tags].sort(([a], [b]) => a < b ? -1 : 1).map(([, tag]) => tag),
    formatDate: settings.formatDate ?? dateFormatter(language),
    typeset: typesetter(settings.markdown, plan.markdown),
  };
}

function navigationOf(plan: Plan, settings: Settings): PageLink[] {
  if (settings.navigation) {
    return settings.navigation.map(({ title, url }) => ({
      title,
      url: resolveLink(url, homeOf(settings), plan.targets, settings).url,
    }));
  }
  const home = plainPlace(homeOf(settings).file, settings).prefix;
  const pages = plan.linked
    .filter(({ file }) => {
      const { path, prefix } = plainPlace(file, settings);
      return prefix === home && /^(?:[^/]+\/index\.)?[^/]+$/i.test(path);
    })
    .filter(({ output }) => output !== INDEX && output !== NOT_FOUND)
    .map((page) => linkTo(page, settings));
  const index = plan.lists.find(({ tag }) => !tag);
  if (!index || index.output === INDEX) return pages;
  return [{ title: settings.labels.posts, url: index.position.url }, ...pages];
}
