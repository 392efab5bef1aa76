import type { Layouts } from "../components/layouts/layouts.ts";
import type { Content } from "../lib/blog/lazy_file.ts";
import type { Snapshot } from "../lib/blog/snapshot.ts";
import type { Problem } from "../lib/errors/problem.ts";

/** One URL of the site. */
export interface Route {
  /** The name of its file in a static build. */
  output: string;
  /** Its media type. A type of text that names no charset gets one, if the body is UTF-8. */
  type: string;
  /** The file that it is made from, to name if making it fails. */
  file?: string;
  /** Whether its body is one of the site's files, and so takes no more memory for being cached. */
  isAsset?: boolean;
  /** Where it redirects to. */
  location?: string;
  /** Stands for all that its body depends on, if a store keeps that. */
  key?(): string;
  /** Does what takes time, such as loading code. It is awaited before `render` is called. */
  load?(): Promise<void>;
  render(): Content | Promise<Content>;
}

/** Routes that are known only once they are made. */
export interface Folder {
  /** It ends in a slash. */
  output: string;
  /** Gives them by their output paths. */
  load(): Promise<ReadonlyMap<string, Route>>;
}

/** Shares one run of `work` between all callers. After a failure, the next caller runs it again. */
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  const forget = (error: unknown): never => {
    result = undefined;
    throw error;
  };
  return () => result ??= work().catch(forget);
}

/** Hears of a problem that a route has worked around. */
export type OnProblem = (problem: Problem) => void;

/** Lists the routes of one kind. */
export type RouteMaker = (snapshot: Snapshot, layouts: Layouts, onProblem: OnProblem) => Route[];
