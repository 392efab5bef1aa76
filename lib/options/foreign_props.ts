/** What takes the place of each of react-markdown's props. */
const REPLACEMENTS: Record<string, string> = {
  allowElement: "components, where one that returns null leaves a node out",
  allowedElements: "components: { image: () => null } or the like, for each type to leave out",
  disallowedElements: 'skip: ["images", "links"], or components: { table: () => null } or the like',
  escapeHtml: 'html: "escape"',
  linkTarget: 'externalLinks: { target: "_blank" }',
  rehypePlugins: 'plugins: [rehype(plugin)], from "@typecase/typecase/unified"',
  remarkPlugins: 'plugins: [remark(plugin)], from "@typecase/typecase/unified"',
  remarkRehypeOptions: "labels, idPrefix and footnoteBacklinks",
  renderers: "components",
  skipHtml: 'html: "skip"',
  source: "the children, for the text",
  transformImageUri: "resolveUrl",
  transformLinkUri: "resolveUrl",
  unwrapDisallowed: "components: { link: ({ children }) => children } or the like",
  urlTransform: "resolveUrl",
};

/** The end of a message about such a prop. It is empty for any other name. */
export function replacementFor(name: string): string {
  return Object.hasOwn(REPLACEMENTS, name) ? `; in its place, use ${REPLACEMENTS[name]}` : "";
}
