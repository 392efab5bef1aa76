import type { MmarkList } from "../../plugins/mmark/nodes.ts";
import type { List, Node, Parent, Table, TableRow } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import { attributesOf } from "./attributes.ts";
import { imagesOf, writeImages } from "./figures.ts";
import { type Attributes, container, element, lines } from "./markup.ts";
import { place } from "./place.ts";
import type { XmlHandlers, XmlScope } from "./state.ts";

const nothing = (): string => "";

export const BLOCKS: XmlHandlers = {
  paragraph: (node, scope) =>
    imagesOf(node).length ? writeImages(node, scope) : filled("t", node, scope),
  // One in a list or a quotation cannot start a section.
  heading: (node, scope) =>
    scope.state.parent === "name" ? scope.children(node) : element(
      "t",
      attributesOf(node, "t", scope.state),
      element("strong", {}, scope.with({ parent: "strong" }).children(node)),
    ),
  thematicBreak: (node, { state }) => element("t", attributesOf(node, "t", state), "* * *"),
  blockquote: (node, scope) => filled("blockquote", node, scope),
  aside: (node, scope) => filled("aside", node, scope),
  alert(node, scope): string {
    const label: Node = { type: "strong", children: [text(node.label)] };
    const children: Node[] = [{ type: "paragraph", children: [label] }, ...node.children];
    return filled("aside", { ...node, children }, scope);
  },
  list(node, scope): string {
    const name = node.ordered ? "ol" : "ul";
    // `numberingOf` joins one of HTML's types with the list's delimiter.
    const { type, ...others } = node.properties ?? {};
    const properties = type === undefined || COUNTERS.has(type) ? others : { ...others, type };
    const attributes = attributesOf({ properties }, name, scope.state, {
      spacing: node.spread ? undefined : "compact",
      ...node.ordered && numberingOf(node),
    });
    const { isInOrdered, fragment, report } = scope.state;
    if (attributes.type?.includes("%p") && !isInOrdered && !fragment) {
      report(`no list is around the one of type "${attributes.type}", so its %p is left out`);
      attributes.type = attributes.type.replaceAll("%p", "");
    }
    const inner = scope.with({ tight: !node.spread, isInOrdered: isInOrdered || !!node.ordered });
    return container(name, attributes, node.children.map(inner.write));
  },
  listItem(node, scope): string {
    if (typeof node.checked !== "boolean") return item("li", node, scope, scope.state.tight);
    const [first, ...rest] = node.children;
    const box = text(node.checked ? "[x] " : "[ ] ");
    const children: Node[] = first?.type === "paragraph" && !imagesOf(first).length
      ? [{ ...first, children: [box, ...first.children] }, ...rest]
      : [{ type: "paragraph", children: [box] }, ...node.children];
    return item("li", { ...node, children }, scope, scope.state.tight);
  },
  defList(node, scope): string {
    // Terms and definitions must alternate.
    const parts = node.children.map((child, index, all) =>
      child.type === "defListTerm"
        ? scope.write(child) +
          (all[index + 1]?.type === "defListDescription" ? "" : "<dd><t/></dd>")
        : (all[index - 1]?.type === "defListTerm" ? "" : "<dt/>") + scope.write(child)
    );
    return container("dl", attributesOf(node, "dl", scope.state), parts);
  },
  defListTerm: (node, scope) => filled("dt", node, scope),
  defListDescription: (node, scope) => item("dd", node, scope, !node.spread),
  footnoteList: (node, scope) => container("ol", { type: "[%d]" }, node.children.map(scope.write)),
  footnoteDefinition: (node, scope) => item("li", node, scope, true),
  table: writeTable,
  tableRow: (node, scope) => container("tr", {}, node.children.map(scope.write)),
  tableCell: (node, scope) =>
    "spanned" in node && node.spanned
      ? ""
      : filled(node.header ? "th" : "td", node, scope, { align: node.align ?? undefined }),
  // The document puts these in their own places, and xml2rfc makes the index.
  bibliography: nothing,
  documentTitle: nothing,
  index: nothing,
  matter: nothing,
  reference: nothing,
  titleBlock: nothing,
};

function filled(
  name: string,
  node: Pick<Parent, "children" | "properties">,
  scope: XmlScope,
  defaults?: Attributes,
): string {
  const content = scope.with({ parent: name, caption: "" }).children(node as Parent);
  const filler = ["blockquote", "dd", "li"].includes(name) ? "<t/>" : "";
  return place(scope, name, attributesOf(node, name, scope.state, defaults), content || filler);
}

/** An item holds either text or blocks. It is text if it is tight and one plain paragraph. */
function item(name: string, node: Parent, scope: XmlScope, tight?: boolean): string {
  const [only, ...others] = node.children;
  const isText = tight && !others.length && only?.type === "paragraph" && !only.properties &&
    !imagesOf(only).length;
  return filled(name, isText ? { ...node, children: only.children } : node, scope);
}

/** The counters of RFC 7991, 2.34.5. */
const COUNTERS = new Map([["1", "%d"], ["a", "%c"], ["A", "%C"], ["i", "%i"], ["I", "%I"]]);

function numberingOf(list: List & Pick<MmarkList, "delimiter" | "example">): Attributes {
  const start = (list.start ?? 1) === 1 ? undefined : String(list.start);
  const { type } = list.properties ?? {};
  const counter = COUNTERS.get(type ?? "1");
  if (counter && list.example !== undefined) return { start, type: `(${counter})` };
  return { start, type: counter && (list.delimiter === ")" ? `${counter})` : type) };
}

function writeTable(table: Table, scope: XmlScope): string {
  const rows = (table.children as TableRow[]).filter((row) => row.children.length);
  // A table must have a body.
  const hasBody = rows.some((row) => row.section === "body");
  const parts = ["head", "body", "foot"].map((section) => {
    const own = rows.filter((row) => (hasBody ? row.section : "body") === section);
    return own.length ? container(`t${section}`, {}, own.map(scope.write)) : "";
  });
  const body = lines(parts) || "<tbody><tr><td/></tr></tbody>";
  const attributes = attributesOf(table, "table", scope.state);
  return place(scope, "table", attributes, `${scope.state.caption ?? ""}\n${body}\n`);
}
