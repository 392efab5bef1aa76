/**
 * Markdown as Preact components, and a blog built from them. This entry uses Web APIs only, and
 * needs no permissions.
 *
 * @module
 */
export { defaultComponents } from "./components/default_components.ts";
export { Markdown } from "./components/markdown.ts";
export type { PageOptions } from "./components/plain_page.ts";
export { MarkdownProvider, type MarkdownProviderProps } from "./components/provider.ts";
export { type HtmlOptions, renderHtml } from "./components/render_html.ts";
export { TableOfContents, type TableOfContentsProps } from "./components/table_of_contents.ts";
export {
  type ContentsEntry,
  type ContentsOptions,
  tableOfContents,
} from "./lib/transforms/contents.ts";
export type {
  Components,
  ElementProps,
  Elements,
  NodeProps,
} from "./lib/options/component_types.ts";
export type { Labels } from "./lib/options/labels.ts";
export type { MarkdownProps } from "./components/use_markdown.ts";
export { LimitError } from "./lib/limits/limit_error.ts";
export type { Limits } from "./lib/options/limits.ts";
export type { Node, NodeMap, NodeType, Root } from "./lib/tree/nodes.ts";
export type { Options, Parser, Plugin, Reference, UrlContext } from "./lib/options/options.ts";
export { sanitizedAnchorName } from "./lib/syntax/auto_heading_ids.ts";
export { parse } from "./lib/syntax/parse.ts";
export type { Extensions, Preset } from "./lib/options/presets.ts";
export { prepare } from "./lib/transforms/finish.ts";
export type { Input } from "./lib/transforms/finished.ts";
export { walk } from "./lib/tree/walk.ts";

export { Archive, type ArchiveProps } from "./components/layouts/archive.tsx";
export { Document, type DocumentProps } from "./components/layouts/document.tsx";
export { IndexHead, PostHead } from "./components/layouts/head.tsx";
export { IndexPage, type IndexPageProps } from "./components/layouts/index_page.tsx";
export type { Layouts } from "./components/layouts/layouts.ts";
export type { NotFoundProps } from "./components/layouts/not_found.tsx";
export { Pagination, type PaginationProps } from "./components/layouts/pagination.tsx";
export { Post, type PostProps } from "./components/layouts/post.tsx";
export type { SearchProps } from "./components/layouts/search.tsx";
export { Snippet } from "./components/layouts/snippet.tsx";
export { markdownStyles } from "./components/layouts/styles.ts";
export { TagIndex, type TagIndexProps } from "./components/layouts/tag_index.tsx";
export type { BlogLabels } from "./lib/blog/labels.ts";
export type { Problem } from "./lib/errors/problem.ts";
export type {
  Blog,
  BlogPost,
  Cover,
  PageLink,
  PagePosition,
  Site,
  SiteFile,
  Tag,
} from "./lib/blog/types.ts";
export type {
  BlogRoute,
  FileRoute,
  FolderRoute,
  PageRoute,
  RouteProps,
} from "./routes/added/types.ts";
export { createBlog } from "./routes/create_blog.ts";
export type { BlogOptions } from "./routes/options.ts";
