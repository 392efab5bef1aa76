/** The routes that a blog's options can add. */
import type { Layouts } from "../../components/layouts/layouts.ts";
import type { BlogLabels } from "../../lib/blog/labels.ts";
import type { BlogPost, Site, SiteFile } from "../../lib/blog/types.ts";
import type { ComponentType } from "../../lib/options/npm_types.ts";

/** What a route is made from. */
export interface RouteProps {
  /** The facts about the site. */
  site: Site;
  /** The posts in the index, newest first. */
  posts: BlogPost[];
  /** The standalone pages, less the unlisted ones and the 404 page. */
  pages: BlogPost[];
  /** The blog's layouts. */
  layouts: Layouts;
  /** A post's words as plain text, empty if it cannot be read. The build's cache keeps them. */
  textOf(post: BlogPost): Promise<string>;
}

/** One file. Its ending gives its media type. */
export interface FileRoute {
  /** Its path in the site, such as `robots.txt`. */
  path: string;
  /** Its text or bytes, or what makes them. */
  content:
    | SiteFile["content"]
    | ((props: RouteProps) => SiteFile["content"] | Promise<SiteFile["content"]>);
}

/** A page in the site's shell. */
export interface PageRoute {
  /** Its path with no ending, such as `now`. The blog's `extension` or `prettyUrls` completes it. */
  page: string;
  /** Its title, or what takes that from the site's words. */
  title: string | ((labels: Required<BlogLabels>) => string);
  /** Draws its body. */
  body: ComponentType<RouteProps>;
  /** Draws more tags for its head. */
  head?: ComponentType<RouteProps>;
  /** Whether the other pages link to it, by way of `site.indexes`. */
  link?: boolean;
}

/** Files that are made together, when the first is asked for. */
export interface FolderRoute {
  /** The folder, which holds nothing else. */
  folder: string;
  /** Makes them. Their paths start inside the folder. */
  files(props: RouteProps): SiteFile[] | Promise<SiteFile[]>;
}

/** An entry of a blog's `routes`. */
export type BlogRoute = FileRoute | PageRoute | FolderRoute;
