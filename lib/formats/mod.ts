/**
 * Markdown to formats other than HTML. Each function takes text or a tree.
 *
 * @module
 */
export { toConfluence } from "./confluence/mod.ts";
export { type LatexOptions, toLatex } from "./latex/mod.ts";
export { type MarkdownFormatOptions, toMarkdown } from "./markdown/mod.ts";
export { type RfcXmlOptions, toRfcXml } from "./rfcxml/mod.ts";
export { toRfcXml2 } from "./rfcxml/v2/mod.ts";
export { toSlack } from "./slack/mod.ts";
export { type DocumentParts, splitDocument } from "./split_document.ts";
export { type TextOptions, toText } from "./text/mod.ts";
export { toVimdoc, type VimdocOptions } from "./vimdoc/mod.ts";
export type { FormatOptions, Handlers, Writer } from "./walker.ts";
