/** Checks a blog's `routes`, and gives each its place. */
import { type AddedPlace, isFolder } from "../../lib/blog/added.ts";
import { INDEX, withEnding } from "../../lib/blog/addresses.ts";
import { pathIn, refuse } from "../../lib/blog/option_checks.ts";
import type { Settings } from "../../lib/blog/settings.ts";
import { checkSchema, type Schema } from "../../lib/options/schema.ts";
import type { BlogRoute, FileRoute, FolderRoute, PageRoute } from "./types.ts";

export interface PlacedRoute extends AddedPlace {
  route: BlogRoute;
}

const SHAPES = "{ path, content }, { page, title, body } or { folder, files }";

const KEYS: Schema<FileRoute & PageRoute & FolderRoute> = {
  path: true,
  content: true,
  page: true,
  title: true,
  body: true,
  head: true,
  link: [true, false],
  folder: true,
  files: true,
};

export function placeRoutes(
  routes: (BlogRoute | BlogRoute[])[] = [],
  settings: Settings,
): PlacedRoute[] {
  if (!Array.isArray(routes)) refuse("routes", `a list of ${SHAPES}`, routes);
  const placed = routes.flat().map((route) => ({ route, ...placeOf(route, settings) }));
  for (const place of placed) {
    const rival = placed.find((other) => other !== place && covers(place, other));
    if (rival) throw new TypeError(`routes: ${rival.output} clashes with ${place.output}`);
  }
  return placed;
}

function covers(outer: AddedPlace, inner: AddedPlace): boolean {
  const folder = isFolder(outer) ? outer.output : `${outer.output}/`;
  return `${inner.output}/`.toLowerCase().startsWith(folder.toLowerCase());
}

function placeOf(route: BlogRoute, settings: Settings): AddedPlace {
  checkSchema(route, KEYS, "routes");
  const { path, content, page, title, body, link, folder, files } = Object(route);
  const isMaker = (value: unknown): boolean => typeof value === "function";
  if (typeof path === "string" && (isMaker(content) || isContent(content))) {
    return { output: named("path", /(?:^|\/)$/.test(path) ? path + INDEX : path) };
  }
  if (typeof page === "string" && isMaker(body) && (isMaker(title) || typeof title === "string")) {
    const output = withEnding(named("page", page.replace(/\.html$/, "")), settings);
    return link ? { output, link: titleOf(route as PageRoute, settings) } : { output };
  }
  if (typeof folder === "string" && isMaker(files)) {
    return { output: `${named("folder", folder)}/` };
  }
  return refuse("each of routes", SHAPES, route);
}

function named(key: string, given: string): string {
  return pathIn(`a route's ${key}`, given) || refuse(`a route's ${key}`, "a name", given);
}

export function isContent(value: unknown): value is string | Uint8Array {
  return typeof value === "string" || value instanceof Uint8Array;
}

export function titleOf({ title }: PageRoute, { labels }: Settings): string {
  return typeof title === "string" ? title : title(labels);
}
