/** Draws marks with PDFKit. */
import { normalizeUri } from "micromark-util-sanitize-uri";
import type { Mark, Strip } from "./items.ts";
import type { Kit, Outline } from "./kit.ts";
import { paintText } from "./text.ts";

/** Gives a function that draws strips, from `top` down, on the current page. */
export function painterOf(kit: Kit, all: Strip[]): (strips: Strip[], top: number) => void {
  // PDF wants names sorted by their bytes, and PDFKit sorts by locale. For digits these agree.
  const names = new Map<string, string>();
  for (const mark of all.flatMap(({ marks }) => marks)) {
    if (mark.kind !== "anchor" || names.has(normalizeUri(mark.id))) continue;
    names.set(normalizeUri(mark.id), `${names.size}`.padStart(7, "0"));
  }
  const placed = new Set<string>();
  const outlines: { depth: number; outline: Outline }[] = [{ depth: 0, outline: kit.outline }];

  function paint(mark: Mark, top: number): void {
    switch (mark.kind) {
      case "text":
        return paintText(kit, mark, top);
      case "fill":
        kit.rect(mark.x, top + mark.y, mark.width, mark.height).fill(mark.color);
        return;
      case "image":
        return mark.image.draw(mark.x, top + mark.y, mark.width, mark.height);
      case "link": {
        const area = [mark.x, top + mark.y, mark.width, mark.height] as const;
        const name = names.get(normalizeUri(mark.url.slice(1)));
        if (!mark.url.startsWith("#")) kit.link(...area, normalizeUri(mark.url));
        else if (name) kit.goTo(...area, name);
        return;
      }
      case "anchor": {
        const name = names.get(normalizeUri(mark.id))!;
        if (!placed.has(name)) kit.addNamedDestination(name, "XYZ", 0, top, null);
        placed.add(name);
        return;
      }
      case "bookmark": {
        while (outlines.at(-1)!.depth >= mark.depth) outlines.pop();
        // PDFKit counts `left` from the right edge.
        const place = { fit: false, top, left: kit.page.width, expanded: true };
        const outline = outlines.at(-1)!.outline.addItem(mark.title, place);
        outlines.push({ depth: mark.depth, outline });
      }
    }
  }

  return (strips, top) => {
    for (const { marks, height } of strips) {
      for (const mark of marks) paint(mark, top);
      top += height;
    }
  };
}
