import { DEFAULT_LAYOUTS, type Layouts } from "../components/layouts/layouts.ts";
import { createEdition, type Edition } from "../lib/blog/edition.ts";
import { filesOf } from "../lib/blog/files_of.ts";
import { type FeedOptions, resolveSettings, type SiteOptions } from "../lib/blog/settings.ts";
import type { Shortcuts } from "../lib/blog/shortcuts.ts";
import { readSources } from "../lib/blog/sources.ts";
import type { Blog, SiteFile } from "../lib/blog/types.ts";
import { checkOptions, OPTIONS } from "../lib/option_shapes.ts";
import { overlay } from "../lib/options.ts";
import { encodePath } from "../lib/paths.ts";
import { formatProblem, type Problem } from "../lib/problem.ts";
import { checkShape, keysOf, type Shape } from "../lib/shape.ts";
import { assetRoutes } from "./assets.ts";
import { feedRoutes } from "./feeds.ts";
import { createHandler } from "./handler.ts";
import { listRoutes } from "./lists.ts";
import { notFoundRoutes } from "./not_found.ts";
import { postRoutes } from "./posts.ts";
import { redirectRoutes } from "./redirects.ts";
import type { RouteMaker } from "./route.ts";
import { sitemapRoutes } from "./sitemap.ts";
import { stylesheetRoutes } from "./stylesheet.ts";

/** What {@linkcode createBlog} takes. */
export interface BlogOptions extends SiteOptions {
  /** The site folder's files, as `readFolder` gives them. */
  files: SiteFile[];
  /** Your own layouts. Each can be replaced alone. */
  layouts?: Partial<Layouts>;
  /** The `Cache-Control` header, for browsers and CDNs alike. By default each has its own. */
  cacheControl?: string;
  /** Hears once of each error and warning as it is met. The default logs it to the console. */
  onProblem?: (problem: Problem) => void;
}

const BLOG_OPTIONS: Shape<BlogOptions> = {
  url: true,
  files: true,
  title: true,
  description: true,
  author: true,
  language: true,
  postsFolder: true,
  postsOutput: true,
  extension: true,
  prettyUrls: true,
  pageSize: true,
  drafts: true,
  future: true,
  toc: true,
  navigation: true,
  formatDate: true,
  cacheControl: true,
  onProblem: true,
  feed: {
    title: true,
    description: true,
    author: true,
    content: ["snippet", "full"],
    size: true,
  } satisfies Shape<FeedOptions>,
  labels: OPTIONS.labels,
  markdown: OPTIONS,
  layouts: keysOf(DEFAULT_LAYOUTS),
};

/** Refuses a misspelt option, at any depth. */
export function checkBlogOptions(options: Partial<BlogOptions>): void {
  checkShape(options, BLOG_OPTIONS);
  checkOptions(options.markdown ?? {}, OPTIONS);
}

/** Posts come first, so that a build has their snippets at hand for the lists and feeds. */
const ROUTE_MAKERS: RouteMaker[] = [
  postRoutes,
  listRoutes,
  feedRoutes,
  sitemapRoutes,
  notFoundRoutes,
  stylesheetRoutes,
  redirectRoutes,
  assetRoutes,
];

/**
 * Makes a blog out of files. It reads their front matter now, and each body when a page first needs
 * it. A bad file is reported and left out, and the others are served.
 *
 * ```ts
 * import { createBlog } from "@typecase/typecase";
 *
 * const blog = createBlog({
 *   url: "https://example.org/blog/",
 *   title: "Field notes",
 *   files: [{ path: "posts/hello.md", content: "---\ntitle: Hello\ndate: 2024-05-01\n---\nHi!" }],
 * });
 * await blog.fetch(new Request("https://example.org/blog/posts/hello.html"));
 * ```
 */
export function createBlog(options: BlogOptions): Blog {
  checkBlogOptions(options);
  return assembleBlog(options, {});
}

/** `createBlog`, for a caller that has some of the work done already. */
export function assembleBlog(options: BlogOptions, shortcuts: Shortcuts): Blog {
  const { cacheControl, onProblem = log } = options;
  const settings = resolveSettings(options);
  const layouts = overlay(DEFAULT_LAYOUTS, options.layouts);
  const sources = readSources(options.files, settings, shortcuts.sources);
  const met = new Map<string, Problem>();
  const note = (problem: Problem): void => {
    if (met.has(formatProblem(problem))) return;
    met.set(formatProblem(problem), problem);
    onProblem(problem);
  };
  // Several pages show a post, and its error may be worded differently each time that it is thrown.
  const failed = new Set<string>();
  const onFailure = (problem: Problem): void => {
    if (failed.has(problem.file)) return;
    if (problem.kind === "error") failed.add(problem.file);
    note(problem);
  };

  function publish(): { edition: Edition; paths: string[]; handle: Blog["fetch"] } {
    const edition = createEdition(sources, settings, Date.now(), shortcuts);
    shortcuts.prepare?.(edition);
    edition.plan.problems.forEach(note);
    const routes = ROUTE_MAKERS.flatMap((make) => make(edition, layouts, onFailure));
    const byOutput = new Map(routes.map((route) => [route.output, route]));
    const handle = createHandler(byOutput, { settings, cacheControl, onFailure });
    return { edition, paths: [...byOutput.keys()], handle };
  }

  // An old instance must show a post that has fallen due, just as a new one would.
  let latest = publish();
  const current = (): typeof latest =>
    Date.now() < latest.edition.plan.expires ? latest : latest = publish();

  const blog: Blog = {
    fetch: (request) => current().handle(request),
    paths: () => current().paths.map(encodePath),
    get posts() {
      return current().edition.posts;
    },
    get site() {
      return current().edition.site;
    },
    check(): Problem[] {
      const all = [...met.values(), ...current().edition.check()];
      return [...new Map(all.map((problem) => [formatProblem(problem), problem])).values()];
    },
  };
  filesOf.set(blog, options.files);
  return blog;
}

function log(problem: Problem): void {
  console[problem.kind === "error" ? "error" : "warn"](formatProblem(problem));
}
