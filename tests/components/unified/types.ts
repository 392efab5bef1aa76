/** Claims about types. `types_test.ts` has the compiler check them. */
import { rehype, remark } from "../../../components/unified/mod.ts";
import type { Plugin } from "../../../mod.ts";
import * as it from "../../support/unified_packages.ts";

export const plugins: Plugin[] = [
  remark(it.remarkGfm),
  remark(it.remarkMath, { singleDollarTextMath: false }),
  remark(it.remarkDirective),
  remark(it.remarkBreaks),
  remark(it.remarkEmoji, { emoticon: true }),
  remark(it.remarkGithub, { repository: "a/b" }),
  remark(it.remarkToc, { maxDepth: 3 }),
  remark(it.remarkWikiLink),
  remark(it.remarkFrontmatter, ["yaml", "toml"]),
  remark({ plugins: [it.remarkBreaks, [it.remarkToc, { tight: true }]] }),
  rehype(it.rehypeKatex),
  rehype(it.rehypeExternalLinks, { rel: ["me"] }),
  rehype(it.rehypeAutolinkHeadings, { behavior: "wrap" }),
  rehype(it.rehypeHighlight),
  rehype(it.rehypeShiki, { theme: "nord" }),
  rehype(it.rehypePrettyCode, { theme: "nord" }),
  // @ts-expect-error: the options are the plugin's own
  rehype(it.rehypeAutolinkHeadings, { behavior: "sideways" }),
];
