import { hrefOf, INDEX, NOT_FOUND } from "../lib/blog/addresses.ts";
import { whenReady } from "../lib/blog/bodies/drawing.ts";
import type { Content } from "../lib/blog/lazy_file.ts";
import type { Settings } from "../lib/blog/settings.ts";
import { type Problem, toProblem } from "../lib/errors/problem.ts";
import { createLru } from "../lib/memory/lru.ts";
import { decodePath } from "../lib/text/paths.ts";
import { plain, respond } from "./http.ts";
import { represent, type Representation } from "./representation.ts";
import type { Folder, Route } from "./route.ts";

const CACHE_BYTES = 16 * 2 ** 20;

const FAILED = "This page could not be made.";

interface HandlerOptions {
  settings: Settings;
  folders: Folder[];
  cacheControl?: string;
  /** Hears of a route that could not be made. */
  onFailure(problem: Problem): void;
}

/**
 * Answers requests from a table of routes. A request's path is only ever a key into that table, so
 * no path can reach anything else.
 */
export function createHandler(
  knownAt: (output: string) => Route | undefined,
  { settings, folders, cacheControl, onFailure }: HandlerOptions,
): (request: Request) => Promise<Response> {
  const prefix = decodePath(settings.url.pathname);
  const cache = createLru<Route, { weight: number; made: Representation }>(
    CACHE_BYTES,
    ({ weight }) => weight,
  );

  /** The routes that wait for a plugin. Requests for one share its answer. */
  const underWay = new Map<Route, Promise<Representation>>();

  function bodyOf(route: Route): Representation | Promise<Representation> {
    const known = cache.get(route)?.made ?? underWay.get(route);
    if (known) return known;
    const body = whenReady(() => route.render());
    if (!(body instanceof Promise)) return keep(route, body);
    const made = body.then((ready) => keep(route, ready)).finally(() => underWay.delete(route));
    underWay.set(route, made);
    return made;
  }

  function keep(route: Route, body: Content): Representation {
    // A file that was given as text is encoded, and so held twice.
    const weight = 200 + (route.isAsset && typeof body !== "string" ? 0 : body.length);
    return cache.obtain(route, () => ({ weight, made: represent(route.type, body) })).made;
  }

  async function send(request: Request, route: Route, status: number): Promise<Response> {
    const fail = (error: unknown): void => onFailure(toProblem(route.file ?? route.output, error));
    try {
      await route.load?.();
      const options = { status, cacheControl, onFailure: fail };
      return await respond(request, route, await bodyOf(route), options);
    } catch (error) {
      fail(error);
      return plain(request, 500, FAILED);
    }
  }

  return async (request) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return plain(request, 405, "Method not allowed.", { allow: "GET, HEAD" });
    }
    const url = new URL(request.url);
    const whole = decodePath(url.pathname);
    // The prefix is served with or without its last slash, whichever a host application prefers.
    const path = `${whole}/`.startsWith(prefix) ? whole.slice(prefix.length) : undefined;
    if (path !== undefined) {
      const around = folders.find(({ output }) => `${path}/`.startsWith(output));
      const made = around &&
        await around.load().catch((error) => onFailure(toProblem(around.output, error)));
      if (around && !made) return plain(request, 500, FAILED);
      const routeAt = (output: string): Route | undefined => made?.get(output) ?? knownAt(output);
      const route = routeAt(path === "" || path.endsWith("/") ? path + INDEX : path) ??
        (settings.permalinks?.hideExtension ? routeAt(`${path}.html`) : undefined);
      if (route) return await send(request, route, route.location ? 301 : 200);
      const folder = routeAt(`${path}/${INDEX}`);
      if (folder) {
        const location = (folder.location ?? hrefOf(folder.output, settings)) + url.search;
        return plain(request, 301, location, { location });
      }
    }
    const notFound = knownAt(NOT_FOUND);
    return notFound ? await send(request, notFound, 404) : plain(request, 404, "Not found.");
  };
}
