import type { Node, Parent } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import { boldLine, checkbox, titleAsBlocks } from "../line_markup.ts";
import { ordinalOf } from "../ordinals.ts";
import type { HandlerTable, Scope } from "../walker.ts";
import { FENCE, fenced } from "./escape.ts";
import type { State } from "./inlines.ts";
import { table, tableRow } from "./table.ts";

const INDENT = "    ";
const QUOTE = "> ";
const RULE = "─".repeat(20);

/** Changes each line but those of code, where a prefix would show as a part of the code. */
function outsideFences(content: string, change: (line: string) => string): string {
  let inFence = false;
  return content.split("\n").map((line) => {
    if (line === FENCE) inFence = !inFence;
    return inFence || line === FENCE ? line : change(line);
  }).join("\n");
}

/** A quote's mark works only in the first column. */
function indented(content: string): string {
  return outsideFences(content, (line) => line && line.replace(/^(?:> )?/, `$&${INDENT}`));
}

/** Slack has one level of quotes. A bar shows each deeper one. */
function quoted(content: string): string {
  return content && outsideFences(content, (line) => QUOTE + line.replace(/^> /, "│ "));
}

function hanging(marker: string, content: string): string {
  const body = indented(content);
  return body.startsWith(INDENT)
    ? `${marker} ${body.slice(INDENT.length)}`
    : `${marker}\n${body}`.trimEnd();
}

function closeTogether(node: Parent, scope: Scope<State>): string {
  return node.children.map(scope.write).filter(Boolean).join("\n");
}

const contents = (node: Parent, scope: Scope<State>): string => scope.children(node);
const blocks = (children: Node[], scope: Scope<State>): string =>
  scope.children({ type: "root", children });

export const BLOCKS = {
  alert: (node, scope) => quoted(blocks([boldLine([text(node.label)]), ...node.children], scope)),
  blockquote: (node, scope) => quoted(scope.children(node)),
  code: ({ value }) => fenced(value),
  defList: closeTogether,
  defListDescription: (node, scope) => indented(scope.children(node)),
  defListTerm: (node, scope) => scope.write(boldLine(node.children)),
  footnoteDefinition: (node, scope) => hanging(`[${node.number}]`, scope.children(node)),
  footnoteList: (node, scope) => `${RULE}\n${closeTogether(node, scope)}`,
  heading: (node, scope) => scope.write(boldLine(node.children)),
  list: (node, scope) =>
    node.children.map((item, index) =>
      hanging(node.ordered ? `${ordinalOf(node, index)}.` : "•", scope.write(item))
    ).join("\n"),
  listItem(node, scope): string {
    const content = closeTogether(node, scope);
    const needsOwnLine = checkbox(node) && (content.startsWith(FENCE) || content.startsWith(QUOTE));
    return checkbox(node) + (needsOwnLine ? "\n" : "") + content;
  },
  math: ({ value }) => fenced(value),
  paragraph: contents,
  root: contents,
  table,
  tableCell: contents,
  tableRow,
  thematicBreak: () => RULE,
  titleBlock: (node, scope) => blocks(titleAsBlocks(node), scope),
} satisfies Partial<HandlerTable<State>>;
