/** Code and pictures. In version 2 each stands alone in a `<figure>`. */
import { childrenOf, type Element, make, textOf } from "../elements.ts";
import { adopt, type Context } from "./context.ts";
import { titleOf } from "./inlines.ts";

export function isFigure({ name }: Element): boolean {
  return ["artset", "artwork", "figure", "sourcecode"].includes(name);
}

/** An anchor would get a figure a number, so those of bare code and pictures go to `holder`. */
export function figuresOf(block: Element, holder: Element, context: Context): Element[] {
  const figures = artIn(block).map((art) => {
    adopt(holder, art, context);
    return make("figure", {}, [artworkOf(art)]);
  });
  const last = figures.at(-1);
  if (block.name !== "figure" || !last) return figures;
  const { anchor, align } = block.attributes;
  const { title, entries } = titleOf(block, context);
  // With neither anchor nor title it would lose its number, and the later figures would move up.
  last.attributes = { anchor, title: title || (anchor ? undefined : " "), align };
  last.children.unshift(...entries);
  return figures;
}

function artIn(block: Element): Element[] {
  if (block.name === "artwork" || block.name === "sourcecode") return [block];
  return childrenOf(block, "artset", "artwork", "sourcecode").flatMap(artIn);
}

function artworkOf(art: Element): Element {
  const { name, type, src, align, alt, width, height, markers } = art.attributes;
  const file = name ? ` file "${name}"` : "";
  const text = markers === "true"
    ? `<CODE BEGINS>${file}\n${textOf(art)}<CODE ENDS>\n`
    : textOf(art);
  return make("artwork", { name, type, src, align, alt, width, height }, [text]);
}
