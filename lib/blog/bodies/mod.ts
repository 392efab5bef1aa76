/** Parses a post when a page first needs it, and keeps the result in a bounded cache. */
import { ContentError, toProblem } from "../../errors/problem.ts";
import { createLru } from "../../memory/lru.ts";
import { finish } from "../../transforms/finish.ts";
import type { Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { Targets } from "../links.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import type { Findings } from "./check.ts";
import { type Excerpt, readBody } from "./read_body.ts";

export interface Bodies {
  /** Throws if the post cannot be read. */
  tree(source: Source): Root;
  /** Empty if the post cannot be read, so that the pages that list it still work. */
  excerpt(source: Source): Excerpt;
  findings(source: Source): Findings;
}

/** In bytes of Markdown, for each of which a tree takes some 20. The last tree is always kept. */
const TREES_LIMIT = 250_000;
/** In characters of snippets. A build of more posts than fit, some 15,000, reads them twice. */
const EXCERPTS_LIMIT = 12_000_000;

export function createBodies(targets: Targets, settings: Settings): Bodies {
  const trees = createLru<Source, Root>(
    TREES_LIMIT,
    (_, source) => Math.min(source.content.length + 100, TREES_LIMIT),
  );
  const excerpts = createLru<Source, Excerpt>(
    EXCERPTS_LIMIT,
    ({ snippet }) => plainText(snippet.tree).length + 200,
  );
  const found = new Map<Source, Findings>();

  /** Reads a post once, and offers each cache its part. */
  function read(source: Source): { tree: Root; excerpt: Excerpt } {
    const findings: Findings = { problems: [], anchors: new Set(), fragmentLinks: [] };
    found.set(source, findings);
    try {
      const result = readBody(source, findings, targets, settings);
      trees.obtain(source, () => result.tree);
      excerpts.obtain(source, () => result.excerpt);
      return result;
    } catch (error) {
      const problem = toProblem(source.file, error);
      if (problem.line) problem.line += source.skippedLines;
      findings.failure = problem;
      throw new ContentError(problem.message, problem.line);
    }
  }

  function excerpt(source: Source): Excerpt {
    return excerpts.obtain(source, () => {
      try {
        return read(source).excerpt;
      } catch {
        const snippet = { tree: finish("", {}), hasMore: true };
        return { snippet, description: "", wordCount: 0, readingMinutes: 1 };
      }
    });
  }

  return {
    tree(source): Root {
      const failure = found.get(source)?.failure;
      if (failure) throw new ContentError(failure.message, failure.line);
      return trees.obtain(source, () => read(source).tree);
    },
    excerpt,
    findings(source): Findings {
      if (!found.has(source)) excerpt(source);
      return found.get(source)!;
    },
  };
}
