/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { joinClasses } from "../props.ts";

/** A document's title, authors and date, with Pandoc's classes. */
export function TitleBlock({ node, children: _, ...rest }: NodeProps<"titleBlock">): JSX.Element {
  const lines = [
    ...node.title ? [h("h1", { class: "title" }, node.title)] : [],
    ...node.authors.map((author) => h("p", { class: "author" }, author)),
    ...node.date ? [h("p", { class: "date" }, node.date)] : [],
  ];
  return (
    <header {...rest} class={joinClasses("title-block", rest.class)}>
      {lines.flatMap((line) => [line, "\n"])}
    </header>
  );
}
