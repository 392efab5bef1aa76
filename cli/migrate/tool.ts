import type { Config } from "../config.ts";
import type { Project } from "./project.ts";

/** Another site generator. */
export interface Tool {
  name: string;
  /** The file that shows a folder to be its site. This must be quick: each bare build asks. */
  recognise(project: Project): string | undefined;
  read(project: Project, file: string): OldSite;
}

/** What is known of a tool's site. */
export interface OldSite {
  /** The same site in Typecase's terms. It is plain data. */
  config: Config;
  /** The folder that the tool writes. */
  output?: string;
  /** The names of the shortcodes and tags that the site or its theme defines. */
  shortcodes?: string[];
  /** Set if the tool would take a `dist/` or a `.tsx` file in the site folder for its own source. */
  readsSiteFolder?: {
    /** An output folder that it passes over. */
    out: string;
    /** A new file that makes it do so. */
    files?: Record<string, string>;
    readsJsx?: boolean;
  };
}
