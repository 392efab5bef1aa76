import { childrenOf, type Element, make, onLines } from "../elements.ts";
import { blocksIn, paragraphOf } from "./blocks.ts";
import type { Context } from "./context.ts";
import { figuresOf, isFigure } from "./figures.ts";
import { isBreak, titleOf } from "./inlines.ts";
import { tableOf } from "./tables.ts";

const DIVISIONS = ["abstract", "note", "section"];

/** The blocks and sections in `parent`. `holder` is what it has become. */
export function contentOf(parent: Element, context: Context, holder = make("t")): Element[] {
  const children = parent.children.filter((child) =>
    typeof child === "string" || ![...DIVISIONS, "references"].includes(child.name)
  );
  const blocks = blocksIn({ ...parent, children }).flatMap((block) => {
    if (block.name === "table") return tableOf(block, context);
    if (isFigure(block)) return figuresOf(block, holder, context);
    return splitAtBreaks(paragraphOf([block], context));
  });
  return [...blocks, ...childrenOf(parent, ...DIVISIONS).map((one) => divisionOf(one, context))];
}

/** Outside a list xml2rfc drops a `<vspace>`, and puts the text after it in the wrong place. */
function splitAtBreaks({ attributes, children }: Element): Element[] {
  const paragraphs = [make("t", attributes)];
  for (const child of children) {
    if (isBreak(child)) paragraphs.push(make("t"));
    else paragraphs.at(-1)!.children.push(child);
  }
  return paragraphs;
}

/** A section, a note or the abstract. */
export function divisionOf(node: Element, context: Context): Element {
  const { name, attributes: { anchor, numbered, removeInRFC, toc } } = node;
  const { title = "", entries } = titleOf(node, context);
  const result = make(name, name === "abstract" ? {} : { title });
  if (name === "section") {
    // xml2rfc cannot list a section with no title in the contents.
    result.attributes = { anchor, title, toc: title ? toc : "exclude" };
    if (numbered === "false" && title) {
      context.report(`the section "${title}" got a number, as all have in version 2`);
    }
  }
  const notice = `This ${name} is to be removed before publishing as an RFC.`;
  const content = [
    ...removeInRFC === "true" ? [make("t", {}, [notice])] : [],
    ...contentOf(node, context, result),
  ];
  if (name === "section") content.unshift(...entries);
  else (content[0] ??= make("t")).children.unshift(...entries);
  result.children = onLines(content);
  return result;
}
