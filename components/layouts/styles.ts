import { BLOCKS } from "./styles/blocks.ts";
import { CODE } from "./styles/code.ts";
import { INDEXES } from "./styles/indexes.ts";
import { MMARK } from "./styles/mmark.ts";
import { PAGE } from "./styles/page.ts";
import { POSTS } from "./styles/posts.ts";
import { PRINT } from "./styles/print.ts";
import { PROSE } from "./styles/prose.ts";
import { PAGE_VARIABLES, SCOPED_VARIABLES } from "./styles/variables.ts";

const MARKDOWN = PROSE + CODE + BLOCKS + MMARK;

/** The default theme's whole stylesheet. */
export const STYLES: string = PAGE_VARIABLES + MARKDOWN + PAGE + POSTS + INDEXES + PRINT;

/**
 * The theme's Markdown styles alone, as CSS for your own site. They touch nothing outside an
 * element with the class `markdown`.
 *
 * ```tsx
 * import { Markdown, markdownStyles } from "@typecase/typecase";
 *
 * <div class="markdown">
 *   <style dangerouslySetInnerHTML={{ __html: markdownStyles }} />
 *   <Markdown>{"Tea is **ready**."}</Markdown>
 * </div>;
 * ```
 */
export const markdownStyles: string = SCOPED_VARIABLES + MARKDOWN;
