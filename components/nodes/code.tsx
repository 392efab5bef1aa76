/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import type { Node } from "../../lib/tree/nodes.ts";

/** A block of code. The language goes in a class, as HTML suggests for `<code>`. */
export function Code({ node, children, ...rest }: NodeProps<"code">): JSX.Element {
  const inner = node.codeProperties ?? (node.lang ? { class: `language-${node.lang}` } : {});
  // A rehype plugin that has put each line in an element has ended the last one too.
  const isEnded = node.codeProperties &&
    (node as { children?: Node[] }).children?.at(-1)?.type === "element";
  const end = node.value && !isEnded ? "\n" : "";
  return <pre {...rest}><code {...inner}>{children ?? node.value}{end}</code></pre>;
}
