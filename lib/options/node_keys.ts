/** Points out a key of `components`, `classes` or `handlers` that was meant for another node type. */
import { slipFor } from "../errors/spelling.ts";
import { warnOnce } from "../errors/warn_once.ts";
import type { BuiltInType } from "../tree/nodes.ts";
import type { Options, Plugin } from "./options.ts";

/** Each node type, and the HTML tags that other libraries key it by. */
const TAGS: Record<BuiltInType, string> = {
  alert: "",
  blockquote: "",
  break: "br",
  code: "pre",
  comment: "",
  defList: "dl",
  defListDescription: "dd",
  defListTerm: "dt",
  delete: "del s",
  element: "",
  emphasis: "em i",
  footnoteBacklink: "",
  footnoteDefinition: "",
  footnoteList: "",
  footnoteReference: "",
  fraction: "",
  heading: "h1 h2 h3 h4 h5 h6",
  headingAnchor: "",
  html: "",
  image: "img",
  inlineCode: "",
  inlineMath: "",
  link: "a",
  list: "ul ol",
  listItem: "li",
  math: "",
  paragraph: "p",
  root: "",
  strong: "b",
  subscript: "sub",
  superscript: "sup",
  table: "thead tbody",
  tableCell: "td th",
  tableRow: "tr",
  text: "",
  thematicBreak: "hr",
  titleBlock: "",
};

export function checkOverrideKeys({ components, classes, plugins }: Options): void {
  checkNodeKeys("components", components, plugins);
  checkNodeKeys("classes", classes, plugins);
}

/** It warns and does not throw, since a plugin or another parser may make nodes of any type. */
export function checkNodeKeys(option: string, table: object = {}, plugins: Plugin[] = []): void {
  for (const key in table) {
    if (key in TAGS || plugins.some(({ components }) => components?.[key])) continue;
    const types = Object.keys(TAGS) as BuiltInType[];
    const drawnAs = types.find((type) => TAGS[type].split(" ").includes(key));
    const brought = plugins.flatMap(({ components }) => Object.keys(components ?? {}));
    const meant = drawnAs ?? slipFor(key, [...types, ...brought]);
    const fault = drawnAs ? "is an HTML tag, but the keys are node types" : "is not a node type";
    if (meant) warnOnce(`${option}.${key} ${fault}; did you mean ${meant}?`);
  }
}
