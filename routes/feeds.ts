import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { renderHtml } from "../components/render_html.ts";
import { FEEDS } from "../lib/blog/addresses.ts";
import { describeFeed, type EntryBody } from "../lib/blog/feeds/data.ts";
import { loadWriters } from "../lib/blog/feeds/load.ts";
import { resolveDrawnUrls, withAbsoluteUrls } from "../lib/blog/feeds/urls.ts";
import type { Settings } from "../lib/blog/settings.ts";
import type { BlogPost } from "../lib/blog/types.ts";
import { type Problem, toProblem } from "../lib/errors/problem.ts";
import { createLru } from "../lib/memory/lru.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { renderPost, snippetOf } from "./posts.ts";
import type { RouteMaker } from "./route.ts";

const FORMATS = {
  atom: { type: "application/atom+xml", writer: "writeAtom" },
  rss: { type: "application/rss+xml", writer: "writeRss" },
  json: { type: "application/feed+json", writer: "writeJsonFeed" },
} as const;

/** In characters. The three feeds show the same entries. */
const BODIES_LIMIT = 1_000_000;

/** The Atom, RSS and JSON feeds, less any that the site brings itself. */
export const feedRoutes: RouteMaker = (snapshot, layouts, onProblem) => {
  const { plan, settings } = snapshot;
  const bodies = createLru<BlogPost, EntryBody>(BODIES_LIMIT, ({ html }) => html.length + 100);

  /** One bad post must not cost subscribers the others. */
  function entryOf(post: BlogPost): EntryBody {
    try {
      return bodies.obtain(post, () => bodyOf(post, settings));
    } catch (error) {
      onProblem(diagnose(post, error));
      const html = post.description && renderToString(h("p", null, post.description));
      return { html: leadOn(html, post, settings), isWhole: false };
    }
  }

  /** A component may work on the page alone, such as one that needs a layout's context. */
  function diagnose(post: BlogPost, errorInFeed: unknown): Problem {
    try {
      renderPost("post", post, snapshot, layouts);
    } catch (error) {
      return toProblem(post.file, error);
    }
    const { file, message } = toProblem(post.file, errorInFeed);
    return { kind: "warning", file, message: `the feeds show only its description: ${message}` };
  }

  let writers: Awaited<ReturnType<typeof loadWriters>>;
  const feeds = [
    ...(["atom", "rss", "json"] as const).map((format) => ({ format, output: FEEDS[format] })),
    ...settings.feedPaths,
  ].map(({ format, output }) => ({ output, ...FORMATS[format] }));
  return feeds.filter(({ output }) => plan.made.has(output)).map(({ output, type, writer }) => ({
    output,
    type: `${type}; charset=utf-8`,
    load: async () => void (writers ??= await loadWriters()),
    render: () =>
      writers[writer](
        describeFeed(new URL(output, settings.url).href, snapshot.posts, settings, entryOf),
      ),
  }));
};

function bodyOf(post: BlogPost, settings: Settings): EntryBody {
  const { permalink } = post;
  const draw = (tree: Root): string =>
    resolveDrawnUrls(renderHtml(withAbsoluteUrls(tree, permalink)), permalink);
  if (settings.feed.content === "full") return { html: draw(post.tree), isWhole: true };
  const { tree, hasMore } = snippetOf(post);
  return { html: hasMore ? leadOn(draw(tree), post, settings) : draw(tree), isWhole: false };
}

function leadOn(html: string, { permalink }: BlogPost, { labels }: Settings): string {
  const link = renderToString(h("p", null, h("a", { href: permalink }, labels.readMore)));
  return html ? `${html}\n${link}` : link;
}
