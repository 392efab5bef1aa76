/**
 * The short way to a string. Where nothing is overridden, the commonest nodes are written as the
 * default components would write them, into a template like those of precompiled JSX.
 *
 * @module
 */
import { type ComponentChild, type ComponentChildren, Fragment, h, options } from "preact";
import { words } from "../lib/text/spaces.ts";
import { isComponent } from "../lib/tree/custom_elements.ts";
import type { ListItem, Node, Parent } from "../lib/tree/nodes.ts";
import { draw, startsLine } from "./draw.ts";
import type { Overrides } from "./overrides.ts";

/** Neither Preact nor a default component has a rule of its own for any of these. */
const TAGS = words(
  `a b blockquote code details div em i li mark ol p progress span strong summary table tbody td th
  thead tr ul`,
);
const ATTRIBUTES = words("align class colspan href id max rel rowspan target title value width");

const ESCAPED = /["&<]/;
const ENTITIES: Record<string, string> = { '"': "&quot;", "&": "&amp;", "<": "&lt;" };

/** A parent's children as one vnode, unless other code may want to see theirs. */
export function asTemplate(parent: Parent, overrides: Overrides): ComponentChild {
  const { components, elements, classes } = overrides;
  // Fresh and Twind watch each vnode.
  if (components.size || elements.size || classes.size || options.vnode) return;
  // The components of these take their children apart.
  if (parent.type === "table" || isTask(parent)) return;
  const tpl: string[] = [];
  const exprs: ComponentChildren[] = [];
  let html = "";

  function writeChildren({ children }: Parent): void {
    let previous: Node | undefined;
    for (const child of children) {
      if (startsLine(child, previous)) html += "\n";
      if (!write(child)) {
        tpl.push(html);
        // A template takes a bare string for HTML.
        exprs.push([draw(child, overrides)]);
        html = child.type === "break" ? "\n" : "";
      }
      previous = child;
    }
  }

  function enclose(start: string, node: Parent, end: string): true {
    html += start;
    writeChildren(node);
    html += end;
    return true;
  }

  function withAttributes(tag: string, node: Parent, attributes: object = {}): boolean {
    const written = attributesOf(attributes);
    return written !== undefined && enclose(`<${tag}${written}>`, node, `</${tag}>`);
  }

  /** Writes a node, unless it is one for its component. */
  function write(node: Node): boolean {
    const { data, properties, children } = node as Parent;
    if (data) return false;
    if (!children) {
      const { type, value } = node as Node & { value: unknown };
      if (properties || typeof value !== "string") return false;
      if (type === "text") html += escape(value);
      else if (type === "inlineCode") html += `<code>${escape(value)}</code>`;
      else return node.type === "comment" && !node.trusted;
      return true;
    }
    switch (node.type) {
      case "element":
        return TAGS.has(node.tagName) && withAttributes(node.tagName, node, properties);
      case "heading":
        return withAttributes(`h${node.depth}`, node, { id: node.id, ...properties });
      case "link":
        return withAttributes("a", node, { href: node.url, title: node.title, ...properties });
    }
    if (properties) return false;
    switch (node.type) {
      case "paragraph":
        if (node.tight) return enclose("", node, "");
        return !(children[0] && isComponent(children[0])) && enclose("<p>", node, "</p>");
      case "list":
        return !node.ordered && enclose("<ul>", node, "</ul>");
      case "listItem":
        return !isTask(node) && enclose("<li>", node, "</li>");
      case "emphasis":
        return enclose("<em>", node, "</em>");
      case "strong":
        return enclose("<strong>", node, "</strong>");
      default:
        return false;
    }
  }

  writeChildren(parent);
  tpl.push(html);
  return h(Fragment, { tpl, exprs } as object);
}

function isTask(node: Node): boolean {
  return typeof (node as ListItem).checked === "boolean";
}

function attributesOf(attributes: object): string | undefined {
  let written = "";
  for (const name in attributes) {
    const value: unknown = attributes[name as keyof object];
    if (value === null || value === undefined) continue;
    if (typeof value !== "string" || !value || !ATTRIBUTES.has(name)) return;
    written += ` ${name}="${escape(value)}"`;
  }
  return written;
}

function escape(text: string): string {
  return ESCAPED.test(text) ? text.replace(/["&<]/g, (sign) => ENTITIES[sign]) : text;
}
