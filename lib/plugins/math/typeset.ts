import type { ElementContent } from "hast";
import { type DefaultTreeAdapterTypes as Html, parseFragment } from "parse5";
import temml from "temml";
import { LIMIT, limitExpansion } from "./expansion.ts";

/** The largest size that a formula may ask for, in em and in pt. */
const MAX_SIZE: [number, number] = [50, 500];

/** Far beyond real formulas, and far short of what would overflow the stack in a later walk. */
const MAX_DEPTH = 200;

/** Far beyond real formulas too. Each character may take a kilobyte while it is set. */
const MAX_LENGTH = 50_000;

/** TeX as MathML, or as its source if it cannot be set. */
export function typeset(tex: string, displayMode: boolean): ElementContent[] {
  try {
    if (tex.length > MAX_LENGTH) throw new RangeError("The formula is too long");
    const markup = temml.renderToString(`${LIMIT} ${tex}`, {
      displayMode,
      throwOnError: true,
      trust: false,
      maxSize: MAX_SIZE,
      macros: { [LIMIT]: limitExpansion },
    });
    return toHast(parseFragment(markup), 0);
  } catch (error) {
    // Temml's positions and excerpts would count the prefix.
    const title = (error as Error).message.split(/ at (?:position \d|end of input)/)[0].trim();
    const properties = { className: ["math-error"], title };
    return [{
      type: "element",
      tagName: "code",
      properties,
      children: [{ type: "text", value: tex }],
    }];
  }
}

function toHast(parent: Html.ParentNode, depth: number): ElementContent[] {
  if (depth > MAX_DEPTH) throw new RangeError("The formula is nested too deeply");
  return parent.childNodes.flatMap((node): ElementContent[] => {
    if ("value" in node) return [{ type: "text", value: node.value }];
    if (!("tagName" in node)) return [];
    // Temml leaves these links empty, for a script in the page to fill.
    if (node.tagName === "a") throw new Error("\\ref and \\eqref are not supported");
    const kept = node.attrs.filter(({ name, value }) =>
      !["href", "id", "src"].includes(name) && !/url\(/i.test(value)
    );
    const properties = Object.fromEntries(kept.map(({ name, value }) => [name, value]));
    return [{
      type: "element",
      tagName: node.tagName,
      properties,
      children: toHast(node, depth + 1),
    }];
  });
}
