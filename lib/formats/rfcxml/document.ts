import type { Root } from "../../tree/nodes.ts";
import { attributesOf } from "./attributes.ts";
import type { Fields } from "./fields.ts";
import { frontOf, linksOf, rfcAttributes } from "./front.ts";
import { container, DECLARATION, element, lines } from "./markup.ts";
import { settleNumbers } from "./numbering.ts";
import { outlineOf, type Section } from "./outline.ts";
import { type SourceList, writeReferences } from "./references.ts";
import type { XmlScope } from "./state.ts";

/** The whole `<rfc>`, or for a fragment its sections alone. */
export function writeDocument(
  tree: Root,
  fields: Fields,
  sources: SourceList[],
  scope: XmlScope,
): string {
  const { fragment, report } = scope.state;
  const outline = outlineOf(tree);
  const hasIndex = tree.children.some(({ type }) => type as string === "index");
  if (!fragment) settleNumbers(outline, hasIndex, report);
  const [front, middle, back] = [outline.front, outline.middle, outline.back]
    .map((sections) => lines(sections.map((section) => writeSection(section, scope))));
  if (fragment) return lines([front, middle, back]);
  const end = lines([writeReferences(sources, scope.state), back]);
  // xml2rfc fails on a table of contents with nothing in it.
  const hasContents = sources.length > 0 ||
    [...outline.middle, ...outline.back].some(({ heading, toc }) => heading && toc !== "exclude");
  const tocInclude = hasContents ? undefined : "false";
  const rfc = container("rfc", { ...rfcAttributes(fields, report), tocInclude }, [
    ...linksOf(fields),
    container("front", {}, [...frontOf(fields, report), front]),
    container("middle", {}, [middle || '<section numbered="false" toc="exclude"/>']),
    end && container("back", {}, [end]),
  ]);
  return lines([DECLARATION, rfc]);
}

function writeSection(section: Section, scope: XmlScope): string {
  const { name, heading, unnumbered, toc, blocks, sections } = section;
  const { state } = scope;
  const content = lines(blocks.map(scope.with({ parent: name }).write));
  const inner = sections.map((one) => writeSection(one, scope));
  if (!heading) {
    if (!content || state.fragment) return content;
    if (name === "note") return container(name, {}, [content]);
    return container(name, { numbered: unnumbered ? "false" : undefined, toc: "exclude" }, [
      content,
      ...inner,
    ]);
  }
  const title = name === "abstract"
    ? ""
    : element("name", {}, scope.with({ parent: "name" }).write(heading));
  const attributes = attributesOf(heading, name, state);
  if (unnumbered || attributes.numbered) attributes.numbered = String(!unnumbered);
  attributes.toc &&= toc;
  return container(name, attributes, [
    title,
    content || (name === "section" ? "" : "<t/>"),
    ...inner,
  ]);
}
