/** Lets a blog reuse the work of an earlier one. It wraps the blog's parts, which never see it. */
import type { Findings } from "../lib/blog/bodies/check.ts";
import type { Bodies } from "../lib/blog/bodies/mod.ts";
import type { Excerpt } from "../lib/blog/bodies/read_body.ts";
import type { Plan } from "../lib/blog/plan.ts";
import type { Settings } from "../lib/blog/settings.ts";
import { inputsOf } from "../lib/blog/site_view.ts";
import type { Snapshot } from "../lib/blog/snapshot.ts";
import type { Source } from "../lib/blog/source.ts";
import { memoized } from "../lib/memory/memoized.ts";
import type { SiteView } from "../lib/plugins/site_plugin.ts";
import { markFinished } from "../lib/transforms/finished.ts";
import type { Route } from "./route.ts";

/**
 * Keeps JSON values and pages by key. A store must serve only blogs with the same options and code, and only
 * its owner may write to it: what it gives back does not meet the sanitizer again.
 */
export interface Store {
  /** The value that is kept for `key`, or else the one that `make` gives, which is then kept. */
  obtain<T>(key: string, make: () => T): T;
  /** The same for a page, which it keeps and gives as UTF-8. */
  obtainPage(key: string, make: () => string): Uint8Array;
  /** Goes on keeping what it has for `key`, though that is not asked for. */
  hold(key: string): void;
  /** A short text that stands for long ones in a key. */
  digest(...parts: (string | Uint8Array)[]): string;
}

/** Stands for all that a post's tree depends on: its file, what it can link to, and what its tags read. */
type KeyOf = (source: Source) => string;

export function postKeys(
  { targets }: Plan,
  settings: Settings,
  store: Store,
  site?: SiteView,
): KeyOf {
  const linkable = store.digest(JSON.stringify(Object.values(targets).map((table) => [...table])));
  const digestOf = memoized((file: string) => store.digest(file, site!.read(file)!));
  const frontMatter = memoized(() =>
    store.digest(JSON.stringify([[...site!.pages], site!.posts.map((p) => p.file)]))
  );
  function inputsKey(source: Source): string {
    const files = inputsOf(source, site, settings.markdown.plugins);
    return site && files ? frontMatter() + files.map(digestOf).join() : "";
  }
  return memoized((source: Source) => {
    const { content, ...head } = source;
    return store.digest(linkable + inputsKey(source) + JSON.stringify(head), content);
  });
}

/** Stores each post's excerpt and findings. */
export function storedBodies(
  bodies: Bodies,
  settings: Settings,
  store: Store,
  keyOf: KeyOf,
): Bodies {
  const excerpt = memoized((source: Source): Excerpt => {
    const kept = store.obtain(keyOf(source), () => bodies.excerpt(source));
    // A tree from JSON has lost the mark that says it is finished, and with which options.
    markFinished(kept.snippet.tree, settings.markdown);
    return kept;
  });
  const findings = memoized((source: Source): Findings => {
    const kept = store.obtain(`findings of ${keyOf(source)}`, () => {
      const { anchors, ...rest } = bodies.findings(source);
      return { ...rest, anchors: [...anchors] };
    });
    // A later build may have to draw a list that this one does not.
    store.hold(keyOf(source));
    return { ...kept, anchors: new Set(kept.anchors) };
  });
  return { tree: bodies.tree, excerpt, teaser: excerpt, findings };
}

/** Stores the pages of posts and of lists, which also depend on their layouts' data and pictures. */
export function storedRoutes(
  routes: Route[],
  { plan, site, postOf, picturesOf }: Snapshot,
  store: Store,
  keyOf: KeyOf,
): Route[] {
  // The keys hold titles, which are settled only by the first request.
  const siteKey = memoized(() => store.digest(JSON.stringify(site)));
  const keys = new Map<string, () => string>();
  const keyWith = (data: () => unknown): () => string =>
    memoized(() => store.digest(siteKey() + JSON.stringify(data())));
  for (const source of plan.markdown) {
    const pictures = (): object[] =>
      picturesOf(source).map((picture) => ({ ...picture, asset: picture.asset.output }));
    keys.set(source.output, keyWith(() => [keyOf(source), postOf(source), pictures()]));
  }
  for (const list of plan.lists) {
    const items = (): string[] => list.items.map(({ output }) => keys.get(output)!());
    keys.set(list.output, keyWith(() => ({ ...list, items: items() })));
  }
  return routes.map((route) => {
    const key = keys.get(route.output);
    if (!key) return route;
    return { ...route, key, render: () => store.obtainPage(key(), route.render as () => string) };
  });
}
