/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h, type JSX, toChildArray } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A table, with its rows grouped by section. */
export function Table({ node, children, ...rest }: NodeProps<"table">): JSX.Element {
  const rows = toChildArray(children);
  const sectionAt = (index: number): string => {
    const row = node.children[index];
    return row?.type === "tableRow" ? row.section : "body";
  };
  const sections = ["head", "body", "foot"].map((section) => {
    const own = rows.filter((_, index) => sectionAt(index) === section);
    return own.length > 0 && h(`t${section}`, null, own);
  });
  return <table {...rest}>{sections}</table>;
}

/** A row of a table. */
export function TableRow({ node: _, children, ...rest }: NodeProps<"tableRow">): JSX.Element {
  return <tr {...rest}>{children}</tr>;
}

/** A cell. Its alignment is a style, since HTML5 has no `align` attribute. */
export function TableCell({ node, children, ...rest }: NodeProps<"tableCell">): JSX.Element {
  const Tag = node.header ? "th" : "td";
  const style = node.align ? `text-align:${node.align}` : undefined;
  return <Tag style={style} {...rest}>{children}</Tag>;
}
