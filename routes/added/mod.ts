/** The routes that a blog's options add. */
import { h } from "preact";
import { PageHead } from "../../components/layouts/head.tsx";
import type { Layouts } from "../../components/layouts/layouts.ts";
import { hrefOf, NOT_FOUND } from "../../lib/blog/addresses.ts";
import { whenReady } from "../../lib/blog/bodies/drawing.ts";
import { pathIn, refuse } from "../../lib/blog/option_checks.ts";
import type { Snapshot } from "../../lib/blog/snapshot.ts";
import type { Source } from "../../lib/blog/source.ts";
import type { BlogPost, SiteFile } from "../../lib/blog/types.ts";
import { mediaType } from "../../lib/text/media_types.ts";
import { HTML, renderPage } from "../page.ts";
import { type Folder, once, type Route } from "../route.ts";
import { isContent, type PlacedRoute, titleOf } from "./options.ts";
import type { FileRoute, FolderRoute, PageRoute, RouteProps } from "./types.ts";

export function addedRoutes(
  placed: PlacedRoute[],
  snapshot: Snapshot,
  layouts: Layouts,
  textOf: (source: Source) => string,
): { routes: Route[]; folders: Folder[] } {
  const { plan, site, postOf } = snapshot;
  const props = (): RouteProps => {
    const sources = new Map(plan.markdown.map((source) => [source.file, source]));
    return {
      site,
      posts: snapshot.posts,
      pages: plan.linked.filter(({ output }) => output !== NOT_FOUND).map(postOf),
      layouts,
      async textOf(post: BlogPost): Promise<string> {
        const source = sources.get(post?.file);
        if (!source) throw new TypeError("textOf takes one of the blog's posts or pages");
        return await whenReady(() => textOf(source));
      },
    };
  };
  const routes: Route[] = [];
  const folders: Folder[] = [];
  for (const { wanted, output } of plan.added.filter(({ isMade }) => isMade)) {
    const { route } = placed.find((place) => place.output === wanted)!;
    if ("files" in route) folders.push(folderOf(output, route, props));
    else if ("body" in route) routes.push(pageOf(output, route, props, snapshot));
    else routes.push(fileOf(output, route, props));
  }
  return { routes, folders };
}

function pageOf(
  output: string,
  route: PageRoute,
  props: () => RouteProps,
  { site, settings }: Snapshot,
): Route {
  function render(): string {
    const given = props();
    const head = [
      h(PageHead, { site, title: titleOf(route, settings), url: hrefOf(output, settings) }),
      route.head && h(route.head, given),
    ];
    return renderPage(given.layouts, site, head, h(route.body, given));
  }
  return { output, type: HTML, render };
}

function fileOf(output: string, { content }: FileRoute, props: () => RouteProps): Route {
  let made: SiteFile["content"];
  const load = once(async () => {
    made = checked(isContent(content) ? content : await call(content, props()));
  });
  return { output, type: mediaType(output), load, render: () => made };
}

function folderOf(output: string, route: FolderRoute, props: () => RouteProps): Folder {
  const load = once(async () => {
    const files = await call((given) => route.files(given), props());
    if (!Array.isArray(files)) refuse("a route's files", "a list of { path, content }", files);
    const routes = new Map<string, Route>();
    for (const { path, content } of files) {
      const name = pathIn("a file's path", path ?? "") || refuse("a file's path", "a name", path);
      const file = output + name;
      if (routes.has(file)) throw new Error(`the route makes ${name} twice`);
      checked(content);
      routes.set(file, {
        output: file,
        type: mediaType(file),
        isAsset: true,
        render: () => content,
      });
    }
    return routes;
  });
  return { output, load };
}

/** Runs `make` as a layout is run: again, if it has read a post whose plugins had yet to answer. */
async function call<T>(make: (props: RouteProps) => T | Promise<T>, props: RouteProps): Promise<T> {
  return await whenReady(() => {
    const result = make(props);
    // Only the last run is awaited, and an earlier one's rejection must not end the process.
    if (result instanceof Promise) result.catch(() => {});
    return result;
  });
}

function checked(content: unknown): SiteFile["content"] {
  if (isContent(content)) return content;
  throw new TypeError(`a route's content must be text or bytes, but is of type ${typeof content}`);
}
