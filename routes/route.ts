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
  /** Loads code that few routes need. It is awaited before `render` is called. */
  load?(): Promise<void>;
  render(): Content;
}

/** Hears of a problem that a route has worked around. */
export type OnProblem = (problem: Problem) => void;

/** Lists the routes of one kind. */
export type RouteMaker = (snapshot: Snapshot, layouts: Layouts, onProblem: OnProblem) => Route[];
