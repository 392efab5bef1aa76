import { h } from "preact";
import { IndexHead } from "../components/layouts/head.tsx";
import type { BlogPost } from "../lib/blog/types.ts";
import { toProblem } from "../lib/errors/problem.ts";
import { finish } from "../lib/transforms/finish.ts";
import { HTML, renderPage } from "./page.ts";
import { PostText } from "./post_text.ts";
import { snippetOf } from "./posts.ts";
import type { OnProblem, RouteMaker } from "./route.ts";

type DrawList = (posts: BlogPost[]) => string;

/** The pages of the index, and of each tag. */
export const listRoutes: RouteMaker = ({ plan, site, postOf }, layouts, onProblem) =>
  plan.lists.map(({ output, items, position, tag }) => {
    const draw: DrawList = (posts) => {
      const snippets = posts.map((post) => {
        // The snippet is read only if the layout shows its children.
        const content = h(() => h(PostText, { tree: snippetOf(post).tree }), null);
        return h(layouts.snippet, { site, post }, content);
      });
      const props = { site, posts, position, tag };
      const body = h(layouts.index, props, snippets, h(layouts.pagination, { site, position }));
      return renderPage(layouts, site, h(IndexHead, props), body);
    };
    return { output, type: HTML, render: () => drawAround(items.map(postOf), draw, onProblem) };
  });

/**
 * Draws a list despite its bad posts. Each is found by drawing the whole page with that post alone,
 * since its components may need a layout's context. It is listed without its text, or else left out.
 */
function drawAround(posts: BlogPost[], draw: DrawList, onProblem: OnProblem): string {
  const attempt = (some: BlogPost[]): string | { error: unknown } => {
    try {
      return draw(some);
    } catch (error) {
      return { error };
    }
  };
  const whole = attempt(posts);
  if (typeof whole === "string") return whole;

  const tried = posts.map((post) => ({ post, alone: attempt([post]) }));
  const shown = tried.flatMap(({ post, alone }) => {
    if (typeof alone === "string") return [post];
    const bare = withoutText(post);
    return typeof attempt([bare]) === "string" ? [bare] : [];
  });
  // If the layout itself is at fault, this throws before any post is blamed.
  const page = draw(shown);
  for (const { post, alone } of tried) {
    if (typeof alone !== "string") onProblem(toProblem(post.file, alone.error));
  }
  return page;
}

function withoutText(post: BlogPost): BlogPost {
  const { description, wordCount, readingMinutes } = post;
  const tree = finish("", {});
  return {
    ...post,
    description,
    wordCount,
    readingMinutes,
    tree,
    snippet: { tree, hasMore: true },
  };
}
