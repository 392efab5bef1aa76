/** The site as it stands at one time: its plan, and the data that layouts get. */
import type { Problem } from "../errors/problem.ts";
import { shownFields } from "../front_matter/shown_fields.ts";
import { hrefOf } from "./addresses.ts";
import { checkBodies } from "./bodies/check.ts";
import { whenReady } from "./bodies/drawing.ts";
import type { Bodies } from "./bodies/mod.ts";
import type { Excerpt } from "./bodies/read_body.ts";
import { wordsIn } from "./bodies/words.ts";
import { resolveLink, webUrl } from "./links.ts";
import type { Picture } from "./pictures/catalog.ts";
import { checkCoverFields, checkImageFields, namedCover } from "./pictures/cover.ts";
import { illustrated, picturesOf } from "./pictures/mod.ts";
import type { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";
import { checkOptionLinks, linkTo, navigationOf, toSite } from "./site_facts.ts";
import type { Source } from "./source.ts";
import { tagKey } from "./tags.ts";
import type { BlogPost, PostContent, Site } from "./types.ts";

export interface Snapshot {
  settings: Settings;
  plan: Plan;
  site: Site;
  /** The posts in the index, newest first. */
  posts: BlogPost[];
  postOf(source: Source): BlogPost;
  /** The site's own pictures that a post shows. It reads the post. */
  picturesOf(source: Source): Picture[];
  /** Every problem. It reads the bodies that have not been read. */
  check(): Problem[];
  /** What is worth telling but must fail no build, since the site may mean its fields otherwise. */
  hints(): Problem[];
  /** A copy of a post that holds its content, whatever the caches forget. */
  prepare(post: BlogPost): Promise<BlogPost>;
  /** Reads the bodies that have not been read, one at a time. */
  prepareAll(): Promise<void>;
  /** Takes the sources' titles again, wherever they are shown. */
  retitle(): void;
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
    picturesOf: (source) => picturesOf(source, bodies, plan, settings),
    check: () => [
      ...plan.problems,
      ...checkImageFields(plan, settings),
      ...checkOptionLinks(plan, settings),
      ...checkBodies(plan.markdown, bodies.findings),
    ],
    hints: () => checkCoverFields(plan, settings),
    async prepare(post): Promise<BlogPost> {
      const source = plan.markdown.find(({ file }) => file === post?.file);
      if (!source) throw new TypeError("blog.prepare takes one of the blog's posts, or nothing");
      const content = await whenReady(() => {
        const excerpt = bodies.excerpt(source);
        const tree = bodies.findings(source).failure ? undefined : bodies.tree(source);
        const kept = (): Excerpt => excerpt;
        return { excerpt: kept, teaser: kept, tree: () => tree ?? bodies.tree(source) };
      });
      return withContent({ ...post }, source, content, plan, settings);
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

function toPost(source: Source, plan: Plan, bodies: Bodies, settings: Settings): BlogPost {
  const { file, title, metadata } = source;
  const { date, updated, authors, draft, fields } = metadata;
  const url = hrefOf(source.output, settings);
  const image = metadata.image
    ? resolveLink(metadata.image, source, plan.targets, settings).url
    : namedCover(source, plan, settings)?.url;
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
    ...shownFields(fields),
  };
  return withContent(known, source, bodies, plan, settings);
}

function withContent(
  known: Omit<BlogPost, keyof PostContent>,
  source: Source,
  bodies: Omit<Bodies, "findings">,
  plan: Plan,
  settings: Settings,
): BlogPost {
  const { tree, snippet, cover } = illustrated(source, bodies, plan, settings);
  // Not enumerable, so that logging or serializing a list of posts does not parse them all.
  const lazy: Record<keyof PostContent | "cover", PropertyDescriptor> = {
    tree: { get: tree },
    snippet: { get: snippet },
    cover: { get: cover },
    description: { get: () => bodies.excerpt(source).description },
    wordCount: { get: () => bodies.excerpt(source).wordCount ?? wordsIn(bodies.tree(source)) },
    readingMinutes: { get: () => bodies.teaser(source).readingMinutes },
  };
  return Object.defineProperties(known, lazy) as BlogPost;
}
