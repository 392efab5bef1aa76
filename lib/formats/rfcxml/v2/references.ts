/** In version 2 lists of references do not nest, and there are no groups. */
import { childrenOf, type Element, make, onLines } from "../elements.ts";
import { fitReference } from "../shapes.ts";
import type { Context } from "./context.ts";
import { lower, SHAPES } from "./front.ts";
import { inlinesOf, isBreak, titleOf } from "./inlines.ts";

export function referencesOf(parent: Element, context: Context): Element[] {
  return childrenOf(parent, "references").flatMap((list) => {
    const sources = sourcesIn(list, context);
    if (sources.length === 0) return referencesOf(list, context);
    return [make("references", { title: titleOf(list, context).title }, onLines(sources))];
  });
}

function sourcesIn(parent: Element, context: Context): Element[] {
  return childrenOf(parent, "reference", "referencegroup", "xi:include").flatMap((source) => {
    if (source.name === "reference") return [referenceOf(source, context)];
    if (source.name === "referencegroup") return groupOf(source, context);
    // The library has each BCP and STD as a group.
    const [, name, value] =
      /reference\.(BCP|STD)\.(\d+)\.xml$/.exec(source.attributes.href ?? "") ?? [];
    if (!name) return [make(source.name, { href: source.attributes.href })];
    context.report(
      `version 2 cannot include ${name} ${value}, so it is listed by name and address`,
    );
    const target = `https://www.rfc-editor.org/info/${name.toLowerCase()}${Number(value)}`;
    return [named({ anchor: name + value, target }, `${name} ${value}`, [], context)];
  });
}

/** A group becomes a reference that points at its members, which follow it. */
function groupOf(group: Element, context: Context): Element[] {
  const members = sourcesIn(group, context);
  const links = members.flatMap(({ attributes: { anchor } }) =>
    anchor ? [", ", make("xref", { target: anchor })] : []
  ).slice(1);
  const { anchor = "", target } = group.attributes;
  const notes = links.length ? [make("annotation", {}, links)] : [];
  return [named({ anchor, target }, anchor, notes, context), ...members];
}

function named(
  attributes: Element["attributes"],
  title: string,
  notes: Element[],
  context: Context,
): Element {
  const front = make("front", {}, [make("title", {}, [title])]);
  return referenceOf(make("reference", attributes, [front, ...notes]), context);
}

function referenceOf(reference: Element, context: Context): Element {
  const { anchor, target } = reference.attributes;
  const fronts = childrenOf(reference, "front");
  const children = [
    ...fronts,
    ...[...fronts, reference].flatMap((parent) => childrenOf(parent, "seriesInfo")),
    ...childrenOf(reference, "format"),
  ].map((child) => lower(child, context));
  const notes = childrenOf(reference, "refcontent", "annotation")
    .map((note) =>
      make("annotation", {}, inlinesOf(note.children, context).filter((one) => !isBreak(one)))
    );
  return fitReference(
    make("reference", { anchor, target }, [...children, ...notes]),
    SHAPES,
    context.report,
  );
}
