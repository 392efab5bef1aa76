import type * as Mdast from "mdast";
import type { Waiting } from "../errors/promises.ts";
import { warnOnce } from "../errors/warn_once.ts";
import { checkDepth } from "../limits/depth.ts";
import { RIGHT_FORM } from "../options/check.ts";
import type { Options, Plugin, TransformFile } from "../options/options.ts";
import type { Root } from "../tree/nodes.ts";

/** Our own plugins also read the options of the render. */
export interface RenderFile extends TransformFile {
  options?: Options;
}

type Transform = NonNullable<Plugin["transform"]>;

const annotators = new WeakSet<Transform>();

/**
 * Marks a transform that only sets fields on nodes. It adds and moves none, and changes no object
 * that a node holds, so the copy that finishing makes anyway serves it too.
 */
export function annotator(transform: Transform): Transform {
  annotators.add(transform);
  return transform;
}

export function onlyAnnotate(plugins: Plugin[]): boolean {
  return plugins.every(({ transform }) => !transform || annotators.has(transform));
}

/**
 * Runs the plugins' transforms on a copy of the tree, unless it is deeper than `maxDepth`. A tree
 * that `isOwn` has just been parsed or copied, so it is within the limit and nobody else holds it.
 */
export function* applyPlugins(
  original: Root,
  plugins: Plugin[],
  file: TransformFile,
  maxDepth: number,
  isOwn: boolean,
): Waiting<Root> {
  if (!plugins.some((plugin) => plugin.transform)) return original;
  if (!isOwn) checkDepth(original, maxDepth);
  const { source } = original;
  let tree = (isOwn ? original : deepCopy(original)) as Mdast.Root;
  for (const [index, plugin] of plugins.entries()) {
    if (!plugin.transform) continue;
    const result = yield [plugin.transform(tree, file), `the transform of plugins[${index}]`];
    if (typeof result === "function") {
      warnOnce(`plugins[${index}].transform returns a function, so it does nothing; ${RIGHT_FORM}`);
    }
    if ((result as Mdast.Root | undefined)?.type === "root") tree = result as Mdast.Root;
  }
  return { ...tree, source } as Root;
}

/** Changes a tree that is all but finished, for all those of the `plugins` that have this step. */
export type LastStep = (tree: Root, plugins: Plugin[], file: TransformFile) => Waiting<Root>;

/** What `rehype()` makes. */
export interface LastStepPlugin extends Plugin {
  lastStep: LastStep;
}

/** Copies JSON, several times as fast as `structuredClone`. */
function deepCopy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(deepCopy);
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) {
    const field = copy[key];
    if (typeof field !== "object" || field === null) continue;
    copy[key] = key === "position" && isPosition(field) ? copyPosition(field) : deepCopy(field);
  }
  return copy;
}

type Position = NonNullable<Mdast.Node["position"]>;

function isPosition(value: Partial<Position>): value is Position {
  return typeof value.start?.line === "number" && typeof value.end?.line === "number";
}

/** Three in four of a tree's objects belong to positions, and a known shape is quick to copy. */
function copyPosition(position: Position): Position {
  return { ...position, start: { ...position.start }, end: { ...position.end } };
}
