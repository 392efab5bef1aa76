/** Makes `link: (props) => <a {...props} />` work, as it does in react-markdown. */
import { isValidElement, type VNode } from "preact";
import { warnOnce } from "../lib/errors/warn_once.ts";
import type { Node } from "../lib/tree/nodes.ts";
import { defaultComponents } from "./default_components.ts";

type Props = Record<string, unknown>;

/** The attribute without which a node's element is of no use. */
const ADDRESSES: Partial<Record<string, [tag: string, attribute: string]>> = {
  link: ["a", "href"],
  image: ["img", "src"],
};

/** Changes what an override has returned: a tag that got `node` gets the node's attributes instead. */
export function mendSpread(result: unknown, given: Props): void {
  const node = given.node as Node;
  const visit = (part: unknown): void => {
    if (part === given.children) return;
    if (Array.isArray(part)) return part.forEach(visit);
    if (!isValidElement(part)) return;
    const { type, props } = part as VNode<Props>;
    if (typeof type === "string" && props.node === node) {
      delete props.node;
      Object.assign(props, { ...attributesOf(node, type), ...props });
    }
    // Under `jsx: "precompile"`, what a template holds is in `exprs`.
    visit(props.children ?? props.exprs);
  };
  visit(result);

  const [tag, attribute] = ADDRESSES[node.type] ?? [];
  if (attribute && isValidElement(result) && result.type === tag && !(attribute in result.props)) {
    warnOnce(`components.${node.type} draws <${tag}> with no ${attribute}; it is node.url`);
  }
}

const WARNING_STRING = {
  value(this: Node): string {
    warnOnce(
      `components.${this.type} writes its node as text; if it spreads its props on a tag, ` +
        `spread them on defaultComponents.${this.type} instead`,
    );
    return "";
  },
};

/** What a class, `memo` or an inner component returns is out of reach, so there it can only warn. */
export function warnIfWritten(node: Node): void {
  Reflect.defineProperty(node, Symbol.toPrimitive, WARNING_STRING);
}

/** Those that the default component would give the tag, if it draws that one. */
function attributesOf(node: Node, tag: string): Props {
  const byDefault = (defaultComponents as Props)[node.type] as
    | ((props: Props) => VNode)
    | undefined;
  const drawn = byDefault?.({ node });
  if (drawn?.type !== tag) return {};
  const { children: _, ...attributes } = drawn.props;
  return attributes;
}
