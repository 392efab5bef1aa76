import { DEFAULT_LAYOUTS } from "../components/layouts/layouts.ts";
import { currentDrawing } from "../lib/blog/bodies/drawing.ts";
import { type Build, createBodies } from "../lib/blog/bodies/mod.ts";
import { type Plan, planSite } from "../lib/blog/plan.ts";
import { awaitTitles } from "../lib/blog/read_markdown.ts";
import { readSources } from "../lib/blog/read_sources.ts";
import { resolveSettings, type Settings } from "../lib/blog/settings.ts";
import { viewOf } from "../lib/blog/site_view.ts";
import { createSnapshot, type Snapshot } from "../lib/blog/snapshot.ts";
import type { Source, Sources } from "../lib/blog/source.ts";
import type { Blog, BlogPost, CreatedBlog } from "../lib/blog/types.ts";
import { formatProblem, type Problem, toProblem } from "../lib/errors/problem.ts";
import { overlay } from "../lib/options/options.ts";
import type { Decoder } from "../lib/text/decode.ts";
import { encodePath } from "../lib/text/paths.ts";
import { plainText } from "../lib/tree/plain_text.ts";
import { addedRoutes } from "./added/mod.ts";
import { type PlacedRoute, placeRoutes } from "./added/options.ts";
import { assetRoutes } from "./assets.ts";
import { copyButtonRoutes } from "./copy_button.ts";
import { feedRoutes } from "./feeds.ts";
import { type FileAt, filesOf } from "./files.ts";
import { createHandler } from "./handler.ts";
import { indexRoutes } from "./indexes.ts";
import { listRoutes } from "./lists.ts";
import { notFoundRoutes } from "./not_found.ts";
import { type BlogOptions, checkBlogOptions } from "./options.ts";
import { type PhotoRoutes, photoRoutes } from "./photos.ts";
import { postRoutes } from "./posts.ts";
import { redirectRoutes } from "./redirects.ts";
import type { Folder, Route, RouteMaker } from "./route.ts";
import { sitemapRoutes } from "./sitemap.ts";
import { postKeys, type Store, storedBodies, storedRoutes } from "./store.ts";
import { stylesheetRoutes } from "./stylesheet.ts";

/** Posts come first, so that a build has their snippets at hand for the lists and feeds. */
const ROUTE_MAKERS: RouteMaker[] = [
  postRoutes,
  listRoutes,
  indexRoutes,
  feedRoutes,
  sitemapRoutes,
  notFoundRoutes,
  stylesheetRoutes,
  copyButtonRoutes,
  redirectRoutes,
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
export function createBlog(options: BlogOptions): CreatedBlog {
  checkBlogOptions(options);
  return assembleBlog(options).blog;
}

/** What the command line can give a blog, beyond its options. */
interface Services {
  decode?: Decoder;
  store?: Store;
  /** Set if the blog is made only to be written. */
  build?: Build;
  /** That of an earlier blog with the same options, if it still holds for the files. */
  outline?: Outline;
}

/** What follows from a site's file names and front matter, and from no post's text. */
export interface Outline {
  sources: Sources;
  plan: Plan;
  assets: ReadonlyMap<string, Route>;
}

/** A blog as it stands at one time. */
interface Published {
  snapshot: Snapshot;
  pages: ReadonlyMap<string, Route>;
  paths(): string[];
  folders: Folder[];
  photos?: PhotoRoutes;
  handle: Blog["fetch"];
  fileAt: FileAt;
}

function outlineOf(sources: Sources, settings: Settings, placed: PlacedRoute[]): Outline {
  const plan = planSite(sources, settings, Date.now(), placed);
  return { sources, plan, assets: byOutput(assetRoutes(plan)) };
}

function byOutput(routes: Route[]): Map<string, Route> {
  return new Map(routes.map((route) => [route.output, route]));
}

/** A blog, and what the command line wants to know of it. */
interface Assembled {
  blog: CreatedBlog;
  /** Why each hidden file is. */
  hidden: string[];
  /** The hints that `check` has told `onProblem` of. */
  hints(): Problem[];
  outline: Outline;
  /** The body that `blog.fetch` would give. It is for after `blog.folderPaths()`. */
  fileAt: FileAt;
  /** The store's key for the page at an output path, if it keeps that page. */
  keyAt(output: string): string | undefined;
}

/** `createBlog`, for options that are checked already. */
export function assembleBlog(
  options: BlogOptions,
  { decode, store, build, outline: earlier }: Services = {},
): Assembled {
  const { cacheControl, onProblem = log } = options;
  const settings = resolveSettings(options);
  const placed = placeRoutes(options.routes, settings);
  const layouts = overlay(DEFAULT_LAYOUTS, options.layouts);
  const sources = earlier?.sources ?? readSources(options.files, settings, decode);
  const met = new Map<string, Problem>();
  const hinted = new Map<string, Problem>();
  const note = (problem: Problem, told = met): void => {
    if (told.has(formatProblem(problem))) return;
    told.set(formatProblem(problem), problem);
    onProblem(problem);
  };
  // Several pages show a post, and its error may be worded differently each time that it is thrown.
  const failed = new Set<string>();
  const onFailure = (problem: Problem): void => {
    // A page that has missed a post is drawn again, and only that result counts.
    if (failed.has(problem.file) || currentDrawing()?.missed.length) return;
    if (problem.kind === "error") failed.add(problem.file);
    note(problem);
  };

  function publish({ plan, assets }: Outline): Published {
    for (const problem of plan.problems) note(problem);
    const view = viewOf(plan, options.files, settings);
    const keyOf = store && postKeys(plan, settings, store, view);
    let bodies = createBodies(plan, settings, view, build);
    if (keyOf) bodies = storedBodies(bodies, settings, store, keyOf);
    const snapshot = createSnapshot(plan, bodies, settings);
    let routes = ROUTE_MAKERS.flatMap((make) => make(snapshot, layouts, onFailure));
    if (keyOf) routes = storedRoutes(routes, snapshot, store, keyOf);
    function textOf(source: Source): string {
      const read = (): string =>
        bodies.findings(source).failure ? "" : plainText(bodies.tree(source));
      return keyOf ? store.obtain(`text of ${keyOf(source)}`, read) : read();
    }
    const { routes: added, folders } = addedRoutes(placed, snapshot, layouts, textOf);
    const pages = byOutput([...routes, ...added]);
    const photos = photoRoutes(snapshot, onFailure);
    const routeAt = (output: string): Route | undefined =>
      pages.get(output) ?? assets.get(output) ?? photos?.at(output);
    const handle = createHandler(routeAt, { settings, folders, cacheControl, onFailure });
    const fileAt = filesOf(routeAt, folders, onFailure);
    const paths = (): string[] => [...pages.keys(), ...assets.keys()];
    return { snapshot, pages, paths, folders, photos, handle, fileAt };
  }

  const outline = earlier ?? outlineOf(sources, settings, placed);
  let latest = publish(outline);
  // An old instance must show a post that has fallen due, just as a new one would. A build shows one
  // moment, or it would list pages that it has not written.
  const current = (): typeof latest =>
    build || Date.now() < latest.snapshot.plan.expires
      ? latest
      : latest = publish(outlineOf(sources, settings, placed));

  const titled = awaitTitles(sources.markdown)?.then(() => latest.snapshot.retitle());

  function prepare(post: BlogPost): Promise<BlogPost>;
  function prepare(): Promise<void>;
  async function prepare(post?: BlogPost): Promise<BlogPost | void> {
    await titled;
    const { snapshot } = current();
    return post === undefined ? snapshot.prepareAll() : snapshot.prepare(post);
  }

  const blog: CreatedBlog = {
    async fetch(request): Promise<Response> {
      if (titled) await titled;
      return current().handle(request);
    },
    prepare,
    paths: () => current().paths().map(encodePath),
    async folderPaths(): Promise<string[]> {
      await titled;
      const made = await Promise.all(
        current().folders.map(({ load, output }) =>
          load().catch((error) => onFailure(toProblem(output, error)))
        ),
      );
      const copies = await current().photos?.outputs() ?? [];
      return [...made.flatMap((routes) => [...routes?.keys() ?? []]), ...copies].map(encodePath);
    },
    files: options.files,
    get posts() {
      return current().snapshot.posts;
    },
    get site() {
      return current().snapshot.site;
    },
    check(): Problem[] {
      for (const hint of current().snapshot.hints()) note(hint, hinted);
      const all = [...met.values(), ...current().snapshot.check()];
      return [...new Map(all.map((problem) => [formatProblem(problem), problem])).values()];
    },
  };
  return {
    blog,
    hidden: [...outline.plan.hidden.values()],
    hints: () => [...hinted.values()],
    outline,
    fileAt: (output) => current().fileAt(output),
    keyAt: (output) => current().pages.get(output)?.key?.(),
  };
}

function log(problem: Problem): void {
  console[problem.kind === "error" ? "error" : "warn"](formatProblem(problem));
}
