import type { Labels } from "../options/labels.ts";
import type { List, Parent } from "../tree/nodes.ts";

/** Works out whether a list is tight (CommonMark 5.3), and names the state of its tasks. */
export function describeList(list: List, labels: Labels): void {
  const items = list.children.filter((child) => child.type === "listItem");
  list.spread = isLoose(list);
  for (const item of items) {
    if (typeof item.checked === "boolean") {
      item.label = item.checked ? labels.taskDone : labels.taskOpen;
      if (item.children[0]?.type === "paragraph") item.children[0].startsTask = true;
    }
    if (!list.spread) tighten(item);
  }
}

/** Whether blank lines part a list's items, or the blocks in any of them. */
export function isLoose({ spread, children }: List): boolean {
  return Boolean(spread) || children.some((item) => "spread" in item && item.spread);
}

/** Takes the `<p>` off the paragraphs of an item or a definition. */
export function tighten(item: Parent): void {
  for (const child of item.children) if (child.type === "paragraph") child.tight = true;
}
