/** How much a blog keeps of the posts that it has read. */
import { createLru, type Lru } from "../../memory/lru.ts";
import type { Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { Source } from "../source.ts";
import { BATCH_SIZE, sizeOf } from "./batches.ts";
import type { Excerpt, Teaser } from "./read_body.ts";

/** In bytes of Markdown, for each of which a tree takes some 20. */
const TREES_LIMIT = 250_000;
/** In characters of snippets. A build of more posts than fit, some 15,000, reads them twice. */
const EXCERPTS_LIMIT = 12_000_000;
/** In characters of snippets, too. They are soon made again. */
const TEASERS_LIMIT = 500_000;

const TREE_LIMITS = { many: TREES_LIMIT, batch: BATCH_SIZE, one: 1 };

/** Whether a cache of `many` trees has room for all of these. */
export function allFit(sources: Source[]): boolean {
  return sources.reduce((sum, source) => sum + sizeOf(source), 0) <= TREES_LIMIT;
}

/** The last tree is always kept. */
export function treeCache(keeps: keyof typeof TREE_LIMITS): Lru<Source, Root> {
  const limit = TREE_LIMITS[keeps];
  return createLru(limit, (_, source) => Math.min(sizeOf(source), limit));
}

export function excerptCache(): Lru<Source, Excerpt> {
  return createLru<Source, Excerpt>(EXCERPTS_LIMIT, weightOf);
}

export function teaserCache(): Lru<Source, Teaser> {
  return createLru(TEASERS_LIMIT, weightOf);
}

function weightOf({ snippet }: Teaser): number {
  return plainText(snippet.tree).length + 200;
}
