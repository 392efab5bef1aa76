import type { Root } from "../../tree/nodes.ts";
import { attributesOf } from "./attributes.ts";
import { frontOf, linksOf, rfcAttributes } from "./front.ts";
import { container, element, lines } from "./markup.ts";
import { outlineOf, type Section } from "./outline.ts";
import { type SourceList, writeReferences } from "./references.ts";
import type { Fields, XmlScope } from "./state.ts";

/** The whole `<rfc>`, or for a fragment its sections alone. */
export function writeDocument(
  tree: Root,
  fields: Fields,
  sources: SourceList[],
  scope: XmlScope,
): string {
  const outline = outlineOf(tree);
  const [front, middle, back] = [outline.front, outline.middle, outline.back]
    .map((sections) => lines(sections.map((section) => writeSection(section, scope))));
  if (scope.state.fragment) return lines([front, middle, back]);
  const end = lines([writeReferences(sources, scope.state), back]);
  const rfc = container("rfc", rfcAttributes(fields), [
    ...linksOf(fields),
    container("front", {}, [...frontOf(fields), front]),
    container("middle", {}, [middle || '<section numbered="false" toc="exclude"/>']),
    end && container("back", {}, [end]),
  ]);
  return `<?xml version="1.0" encoding="utf-8"?>\n${rfc}`;
}

function writeSection(section: Section, scope: XmlScope): string {
  const { name, heading, unnumbered, blocks, sections } = section;
  const { state } = scope;
  const content = lines(blocks.map(scope.with({ parent: name }).write));
  if (!heading) {
    if (!content || state.fragment) return content;
    return container(name, { numbered: "false", toc: "exclude" }, [content]);
  }
  const title = name === "abstract"
    ? ""
    : element("name", {}, scope.with({ parent: "name" }).write(heading));
  const attributes = attributesOf(heading, name, state, {
    numbered: unnumbered ? "false" : undefined,
  });
  return container(name, attributes, [
    title,
    content || (name === "section" ? "" : "<t/>"),
    ...sections.map((inner) => writeSection(inner, scope)),
  ]);
}
