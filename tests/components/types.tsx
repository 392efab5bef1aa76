/** Claims about types. `types_test.ts` has the compiler check them. */
import type { Code, Heading, Root } from "mdast";
import {
  type Components,
  defaultComponents,
  type ElementProps,
  Markdown,
  parse,
  walk,
} from "../../mod.ts";

export const typedByKey: Components = {
  heading: ({ node, children }) => <p data-level={node.depth + 1}>{children}</p>,
  code: ({ node }) => <pre>{(node satisfies Code).lang}</pre>,
  link: (props) => <defaultComponents.link {...props} class="underline" />,
  paragraph: ({ node: _, ...rest }) => <div {...rest} />,
  image: () => null,
  // @ts-expect-error: only a heading has a depth
  strong: ({ node }) => <b>{node.depth}</b>,
};

export const withMdastTypes: Components = {
  heading: ({ node }: { node: Heading }) => <b>{node.depth}</b>,
  link: (props) => (
    <defaultComponents.link
      {...props}
      onClick={(event) => event.preventDefault()}
    />
  ),
  code: defaultComponents.code,
};

// @ts-expect-error: no node type has this name
export const misspelt = <Markdown components={{ headng: () => null }}>a</Markdown>;

// @ts-expect-error: nor this one
export const misspeltClass = <Markdown classes={{ tabel: "a" }}>a</Markdown>;

const Like = ({ count }: { count: string }) => <b>{count}</b>;
const tree: Root = parse("a");
export const withElement = <Markdown tree={tree} elements={{ "like-button": Like }} />;

walk(tree, (node) => node.type === "link" && node.url === "" ? "stop" : undefined);

export const Counter = ({ count, checked, "data-x": x, children }: ElementProps) => {
  // @ts-expect-error: an attribute is text
  const _: number | undefined = count;
  return <b title={count?.trim()} id={checked} lang={x}>{children}</b>;
};

export interface VideoProps extends ElementProps {
  id: string;
}
