import type { Heading, Node } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import type { Syntax } from "./unit.ts";

/** `## Setup {#install}`: the author's own id for a heading. */
export function headingIds(): Syntax {
  return {
    refine(tree, source): void {
      if (!source.includes("{#")) return;
      walk(tree, (node) => {
        if (node.type === "heading") takeId(node, source);
        if (node.type === "heading" || node.type === "paragraph") return "skip";
      });
    },
  };
}

/** The id is read from the source, since the tree has made emphasis of `{#__init__}`. */
function takeId(heading: Heading, source: string): void {
  const { children, position } = heading;
  const last = children.at(-1);
  if (last?.type !== "text" || !last.value.endsWith("}")) return;
  const written = source.slice(position?.start.offset, position?.end.offset);
  const start = written.lastIndexOf("{#");
  const id = /^\{#([^\s{}\\]+)\}(?:[\s#]*|\s*\n[\s>]*[=-]+\s*)$/.exec(written.slice(start))?.[1];
  if (!id || written[start - 1] === "\\") return;

  // Blackfriday also allows the closing marks before the id: `## Setup ## {#install}`.
  const closed = written.startsWith("#") &&
    /[ \t]#{1,6}[ \t]+$/.test(written.slice(0, start).slice(-20));
  if (cutIdMark(children, closed ? /#{1,6}$/ : undefined)) {
    heading.properties = { ...heading.properties, id };
  }
}

/** Cuts a line's nodes at their last `{#`, and takes `closing` off too. Says if there was one. */
export function cutIdMark(children: Node[], closing?: RegExp): boolean {
  const index = children.findLastIndex((node) => node.type === "text" && node.value.includes("{#"));
  const holder = children[index];
  if (holder?.type !== "text") return false;
  const before = holder.value.slice(0, holder.value.lastIndexOf("{#")).trimEnd();
  holder.value = closing ? before.replace(closing, "").trimEnd() : before;
  children.length = holder.value ? index + 1 : index;
  return true;
}
