/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A block of code. The language goes in a class, as HTML suggests for `<code>`. */
export function Code({ node, children, ...rest }: NodeProps<"code">): JSX.Element {
  const inner = node.codeProperties ?? (node.lang ? { class: `language-${node.lang}` } : {});
  return <pre {...rest}><code {...inner}>{children ?? node.value}{node.value && "\n"}</code></pre>;
}
