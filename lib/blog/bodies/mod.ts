/** Parses a post when a page first needs it, and keeps the result in a bounded cache. */
import { ContentError, toProblem } from "../../errors/problem.ts";
import { promiseError, type Waiting } from "../../errors/promises.ts";
import type { SiteView } from "../../plugins/site_plugin.ts";
import { finish } from "../../transforms/finish.ts";
import type { Root } from "../../tree/nodes.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import { batchFrom, runInTurns } from "./batches.ts";
import { allFit, excerptCache, teaserCache, treeCache } from "./caches.ts";
import { type Findings, noFindings } from "./check.ts";
import { currentDrawing, type Drawing } from "./drawing.ts";
import { type Excerpt, readBody, type Teaser } from "./read_body.ts";
import { readStart } from "./read_start.ts";
import { wordsIn } from "./words.ts";

/** Each throws while a plugin has yet to answer for the post. `whenReady` waits for that. */
export interface Bodies {
  /** Throws if the post cannot be read. */
  tree(source: Source): Root;
  /** Empty if the post cannot be read, so that the pages that list it still work. */
  excerpt(source: Source): Excerpt;
  /** Part of the excerpt. Where it can, it reads only the start of a post that is still unread. */
  teaser(source: Source): Teaser;
  findings(source: Source): Findings;
}

/** A build asks for each page once, and for the posts in their order before any list. */
export interface Build {
  /** Such code may count on getting one post at a time, and only it can show a count of words. */
  hasOwnCode: boolean;
}

interface Body {
  /** Missing if the post cannot be read. */
  tree?: Root;
  excerpt: Excerpt;
}

export function createBodies(
  plan: Plan,
  settings: Settings,
  site?: SiteView,
  build?: Build,
): Bodies {
  const { listed, markdown } = plan;
  // A build gains from keeping trees only if all of them fit. Else it keeps those of one batch.
  const keepsFew = build && !allFit(markdown);
  const inBatches = keepsFew && !build.hasOwnCode;
  const caches = {
    tree: treeCache(inBatches ? "batch" : keepsFew ? "one" : "many"),
    excerpt: excerptCache(),
  };
  const teasers = teaserCache();
  const targets = { ...plan.targets, site };
  const found = new Map<Source, Findings>();
  const underWay = new Map<Source, Promise<Body>>();
  /** What each drawing has read. The caches may forget it before the drawing's next run. */
  const held = new WeakMap<Drawing, Map<Source, Partial<Body>>>();
  let hasWaited = false;

  /** Reads a post, and caches its tree and its excerpt. */
  function* reading(source: Source): Waiting<Body> {
    const findings = noFindings();
    let body: Body;
    try {
      const { tree } = body = yield* readBody(source, findings, targets, settings);
      caches.tree.obtain(source, () => tree);
      if (build?.hasOwnCode ?? true) body.excerpt.wordCount = wordsIn(tree);
    } catch (error) {
      findings.failure = toProblem(source.file, error);
      body = { excerpt: emptyExcerpt() };
    }
    caches.excerpt.obtain(source, () => body.excerpt);
    found.set(source, findings);
    underWay.delete(source);
    return body;
  }

  function start(source: Source): Body | Promise<Body> {
    const batch = inBatches && !hasWaited ? batchFrom(source, markdown, found) : [source];
    if (batch.length > 1) caches.tree = treeCache("batch");
    const bodies = runInTurns(batch.map(reading));
    for (const [at, body] of bodies.entries()) {
      if (!(body instanceof Promise)) continue;
      hasWaited = true;
      underWay.set(batch[at], body);
    }
    return bodies[0];
  }

  /** Starts to read a post, or joins the reading that is under way. */
  function read(source: Source): Body | Promise<Body> {
    const body = underWay.get(source) ?? start(source);
    if (body instanceof Promise) {
      const hold = heldNow();
      currentDrawing()?.missed.push(body.then((whole) => hold?.set(source, whole)));
    }
    return body;
  }

  function readNow(source: Source, part: keyof Body): Body {
    const body = read(source);
    if (!(body instanceof Promise)) return body;
    readAhead(source, part);
    throw promiseError(`a plugin for ${source.file}`, PREPARE_FIRST);
  }

  /** A drawing that goes down the index would otherwise be run once for each post. */
  function readAhead(source: Source, part: keyof Body): void {
    const drawing = currentDrawing();
    if (drawing?.missed.length !== 1 || drawing.awaited < 4) return;
    const next = listed.indexOf(source) + 1;
    for (const other of listed.slice(next, next + drawing.awaited / 4)) {
      if (!found.get(other)?.failure && !kept(other, part)) read(other);
    }
  }

  /** Nothing is held where all plugins answer at once, since no drawing is then run again. */
  function heldNow(): Map<Source, Partial<Body>> | undefined {
    const drawing = hasWaited && currentDrawing();
    if (!drawing) return;
    if (!held.has(drawing)) held.set(drawing, new Map());
    return held.get(drawing);
  }

  function kept<Part extends keyof Body>(source: Source, part: Part): Body[Part] | undefined {
    const hold = heldNow();
    const value = hold?.get(source)?.[part] ?? caches[part].get(source);
    hold?.set(source, { ...hold.get(source), [part]: value });
    return value as Body[Part] | undefined;
  }

  const excerpt = (source: Source): Excerpt =>
    kept(source, "excerpt") ?? readNow(source, "excerpt").excerpt;

  return {
    tree(source): Root {
      const tree = !found.get(source)?.failure &&
        (kept(source, "tree") ?? readNow(source, "tree").tree);
      if (tree) return tree;
      const { message, line } = found.get(source)!.failure!;
      throw new ContentError(message, line);
    },
    excerpt,
    teaser(source): Teaser {
      const teaser = !found.has(source) &&
        (teasers.get(source) ?? readStart(source, targets, settings));
      return teaser ? teasers.obtain(source, () => teaser) : excerpt(source);
    },
    findings(source): Findings {
      if (!found.has(source)) readNow(source, "excerpt");
      return found.get(source)!;
    },
  };
}

const PREPARE_FIRST = "use the post that await blog.prepare(post) gives, " +
  "or await blog.prepare() before a list or a check";

function emptyExcerpt(): Excerpt {
  const snippet = { tree: finish("", {}), hasMore: true };
  return { snippet, description: "", wordCount: 0, readingMinutes: 1 };
}
