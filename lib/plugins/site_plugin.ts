/** What a blog tells a plugin that reads more of the site than the text at hand. */
import type { Problem } from "../errors/problem.ts";
import type { Metadata } from "../front_matter/metadata.ts";
import type { Plugin } from "../options/options.ts";

/** A post or page that is served. */
export interface PageView {
  file: string;
  /** Its path from the host. */
  url: string;
  title: string;
  metadata: Metadata;
  /** Whether its author keeps it out of all lists. */
  isUnlisted: boolean;
}

export interface SiteView {
  /** Ends in a slash. */
  url: URL;
  title: string;
  description?: string;
  author?: string;
  language: string;
  /** Each post and page, by its file. */
  pages: ReadonlyMap<string, PageView>;
  /** The posts in the index, newest first. */
  posts: PageView[];
  /** The files that may hold text, published or not. */
  files: string[];
  /** The text of one of those. */
  read(file: string): string | undefined;
  /** Where a file is served, as a path from the host. */
  urlOf(file: string): string | undefined;
}

/** A warning, at a line of the text as it was written. */
export type Notice = Pick<Problem, "message" | "line" | "count">;

/** The place of a text in a site. */
export interface Setting {
  site: SiteView;
  file: string;
}

export interface SitePlugin extends Plugin {
  /** The plugin for one text, or nothing if it has no work there. */
  forText(text: string, setting: Setting, report: (notice: Notice) => void): TextPlugin | undefined;
  /** The files that a text's result may depend on, beside all front matter. Nothing if on neither. */
  inputsOf(text: string, setting: Setting): string[] | undefined;
}

export interface TextPlugin extends Plugin {
  /** The line as it was written, for a line of the tree. */
  lineOf(line: number): number;
}

export function isSitePlugin(plugin: Plugin): plugin is SitePlugin {
  return "forText" in Object(plugin);
}
