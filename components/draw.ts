/** The walk from a finished tree to vnodes. */
import { type ComponentChild, type ComponentChildren, h, isValidElement, type VNode } from "preact";
import { isBlock } from "../lib/tree/blocks.ts";
import { isComponent } from "../lib/tree/custom_elements.ts";
import type { Element, Node, Paragraph, Parent } from "../lib/tree/nodes.ts";
import { defaultComponents } from "./default_components.ts";
import { loneImage } from "./lone_image.ts";
import type { Override, Overrides, Props } from "./overrides.ts";
import { joinClasses, toChildren, toProps } from "./props.ts";
import { warnIfWritten } from "./spread_props.ts";
import { watchPosition } from "./updates/identities.ts";

type Default = (props: Props) => VNode<Props> | null;

const DEFAULTS = new Map(Object.entries(defaultComponents)) as Map<string, unknown> as Map<
  string,
  Default
>;

/** Draws a node and all below it. */
export function draw(node: Node, overrides: Overrides): ComponentChildren {
  if (node.type === "text" && !overrides.touchText && !node.data && !node.properties) {
    return node.value;
  }
  const identity = overrides.identities?.get(node);
  if (identity?.drawn) return identity.drawn;
  const drawn = drawNode(node, overrides);
  if (!identity) return drawn;
  if (isValidElement(drawn)) drawn.key ??= identity.key;
  return identity.drawn = drawn;
}

function drawNode(node: Node, overrides: Overrides): ComponentChildren {
  if (node.type === "paragraph") return drawParagraph(node, overrides);
  const children = (node as Parent).children
    ? drawChildren(node as Parent, overrides)
    : (node as { value?: string }).value;
  if (node.type === "element") {
    const component = overrides.elements.get(node.tagName.toLowerCase());
    if (component) return drawElement(node, component, children);
  }
  return drawWith(node, children, overrides);
}

function drawWith(
  node: Node,
  children: ComponentChildren,
  overrides: Overrides,
): ComponentChildren {
  const { type } = node;
  const classes = overrides.classes.get(type);
  // Most nodes have no attributes, and a spread is slow even when it has nothing to copy.
  const attributes = node.properties || classes ? toProps(node) : null;
  if (classes) attributes!.class = joinClasses(attributes!.class, classes);
  const component = overrides.components.get(type);
  if (component) {
    const identity = overrides.identities?.get(node);
    const given = identity ? watchPosition(node, identity) : node;
    warnIfWritten(given);
    return h(component, { ...attributes, node: given, children: toChildren(children) });
  }

  const byDefault = DEFAULTS.get(type);
  const vnode = byDefault?.(attributes ? { ...attributes, node, children } : { node, children });
  const tag = node.data?.hName;
  if (!tag) return byDefault ? vnode : children;
  return typeof vnode?.type === "string" ? h(tag, vnode.props) : h(tag, attributes, children);
}

function drawChildren(parent: Parent, overrides: Overrides): ComponentChild[] {
  const template = overrides.asTemplate?.(parent, overrides);
  if (template) return [template];
  const drawn: ComponentChild[] = [];
  let previous: Node | undefined;
  for (const child of parent.children) {
    if (startsLine(child, previous)) drawn.push("\n");
    drawn.push(draw(child, overrides));
    if (child.type === "break") drawn.push("\n");
    previous = child;
  }
  return drawn;
}

/** Blocks are parted by line breaks, which keep their words apart once the tags are stripped. */
export function startsLine(node: Node, previous?: Node): boolean {
  return !!previous && previous.type !== "text" && isBlock(node);
}

function drawParagraph(node: Paragraph, overrides: Overrides): ComponentChildren {
  const children = drawChildren(node, overrides);
  const isBare = !node.properties && !node.data?.hName;
  if (node.tight && isBare) return children;
  const isLone = node.children.length === 1 && !node.startsTask;
  const place = (content: ComponentChildren, inline: boolean): ComponentChildren => {
    if (inline || node.data?.hName) return drawWith(node, content, overrides);
    return isBare ? content : h("div", toProps(node), content);
  };
  const override = overrides.components.get("image");
  const at = override ? node.children.findIndex(({ type }) => type === "image") : -1;
  const Wrapper = at >= 0 && needsWrapper(node.children[at], isLone, overrides) &&
    loneImage(override!);
  if (Wrapper) {
    const image = children.find((child) =>
      (child as VNode<{ node?: Node }>)?.props?.node?.type === "image"
    );
    const { key, props } = image as VNode<Props>;
    const around = (content: ComponentChildren, inline: boolean): ComponentChildren =>
      place(children.map((child) => child === image ? content : child), inline || !isLone);
    return h(Wrapper, { key, image: props, place: around });
  }
  // A component on a line of its own is a block, though Markdown reads `<x-y></x-y>` as inline.
  return place(children, !isLone || (at < 0 && !isComponent(node.children[0])));
}

/**
 * A lone image's override is called from outside its paragraph. In a browser it is so with text
 * beside it too, or typing would cost it its state. Only a paragraph's override, whose context it
 * would lose, keeps it inside.
 */
function needsWrapper(
  image: Node,
  isLone: boolean,
  { identities, components }: Overrides,
): boolean {
  const identity = identities?.get(image);
  if (!identity) return isLone;
  identity.wasAlone ||= isLone;
  return identity.wasAlone || !components.has("paragraph");
}

function drawElement(
  node: Element,
  component: Override,
  children: ComponentChildren,
): VNode<Props> {
  const props = toProps(node);
  const vnode = h(
    component,
    node.children.length ? { ...props, children: toChildren(children) } : props,
  );
  Object.defineProperty(vnode.props, "sourceText", { value: node.sourceText ?? "" });
  return vnode;
}
