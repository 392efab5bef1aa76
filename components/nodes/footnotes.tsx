/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { joinClasses } from "../props.ts";

/** The mark of a footnote. */
export function FootnoteReference(
  { node, children: _, ...rest }: NodeProps<"footnoteReference">,
): JSX.Element {
  return (
    <sup {...rest} class={joinClasses("footnote-ref", rest.class)}>
      {h("a", { href: node.url, role: "doc-noteref" }, node.number)}
    </sup>
  );
}

/** All footnotes, in the order of their numbers. */
export function FootnoteList({ node, children, ...rest }: NodeProps<"footnoteList">): JSX.Element {
  return (
    <section
      role="doc-endnotes"
      aria-label={node.label}
      {...rest}
      class={joinClasses("footnotes", rest.class)}
    >
      {h("ol", null, children)}
    </section>
  );
}

/** One footnote. */
export function FootnoteDefinition(
  { node: _, children, ...rest }: NodeProps<"footnoteDefinition">,
): JSX.Element {
  return <li {...rest}>{children}</li>;
}

/** The link from a footnote back to one of its marks. */
export function FootnoteBacklink(
  { node, children: _, ...rest }: NodeProps<"footnoteBacklink">,
): JSX.Element {
  return (
    <a
      href={node.url}
      role="doc-backlink"
      aria-label={node.label}
      {...rest}
      class={joinClasses("footnote-backlink", rest.class)}
    >
      {node.text}
      {node.use > 1 && h("sup", null, node.use)}
    </a>
  );
}
