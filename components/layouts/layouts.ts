import type { ComponentType } from "../../lib/options/npm_types.ts";
import { Archive, type ArchiveProps } from "./archive.tsx";
import { Document, type DocumentProps } from "./document.tsx";
import { IndexPage, type IndexPageProps } from "./index_page.tsx";
import { NotFound, type NotFoundProps } from "./not_found.tsx";
import { Pagination, type PaginationProps } from "./pagination.tsx";
import { Page, Post, type PostProps } from "./post.tsx";
import type { SearchProps } from "./search.tsx";
import { Snippet } from "./snippet.tsx";
import { TagIndex, type TagIndexProps } from "./tag_index.tsx";

/** The components that draw a blog's pages. All but `document` draw a part of the body. */
export interface Layouts {
  /** The whole document, around each page's head tags and body. */
  document: ComponentType<DocumentProps>;
  /** A post. Its children are the post's content. */
  post: ComponentType<PostProps>;
  /** A standalone page. Its children are the page's content. */
  page: ComponentType<PostProps>;
  /** A page of the index or of a tag. Its children are the snippets and the pagination. */
  index: ComponentType<IndexPageProps>;
  /** A post in a list. Its children are the snippet's content. */
  snippet: ComponentType<PostProps>;
  /** The links between the pages of a list. */
  pagination: ComponentType<PaginationProps>;
  /** The page for an unknown URL. */
  notFound: ComponentType<NotFoundProps>;
  /** The list of all posts. */
  archive?: ComponentType<ArchiveProps>;
  /** The list of all tags. */
  tagIndex?: ComponentType<TagIndexProps>;
  /** The search page, if the blog has one. Its children are the field and the results. */
  search?: ComponentType<SearchProps>;
}

export const DEFAULT_LAYOUTS: Layouts = {
  document: Document,
  post: Post,
  page: Page,
  index: IndexPage,
  snippet: Snippet,
  pagination: Pagination,
  notFound: NotFound,
  archive: Archive,
  tagIndex: TagIndex,
};
