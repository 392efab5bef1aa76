/** Code, pictures and whatever has a caption. */
import { splitCallouts } from "../../plugins/mmark/inlines/callouts.ts";
import type { Figure } from "../../plugins/mmark/nodes.ts";
import { escapeXml } from "../../text/xml.ts";
import type { Code, Image, Link, Node, Parent } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { find } from "../../tree/walk.ts";
import { attributesOf } from "./attributes.ts";
import { cdata, element, lines } from "./markup.ts";
import { place } from "./place.ts";
import type { XmlHandlers, XmlScope } from "./state.ts";

const BINARY = /^(?:a?png|avif|bmp|gif|heic|ico|jpe?g|jxl|mov|mp4|pdf|tiff?|web[mp])$/;

export const FIGURES: XmlHandlers = {
  code(node, scope): string {
    const name = node.lang && node.lang !== "ascii-art" ? "sourcecode" : "artwork";
    const attributes = attributesOf(node, name, scope.state, { type: node.lang || undefined });
    return place(scope, name, attributes, codeOf(node));
  },
  math(node, scope): string {
    const attributes = attributesOf(node, "artwork", scope.state, { type: "math" });
    return place(scope, "artwork", attributes, cdata(`${node.value}\n`));
  },
  figure: writeFigure,
};

function codeOf({ value }: Code): string {
  const parts = splitCallouts(value);
  if (parts.every(({ type }) => type === "text")) return cdata(`${value}\n`);
  const shown = parts.map((part) => part.type === "text" ? part.value : `<${part.value}>`);
  return escapeXml(`${shown.join("")}\n`);
}

/** The images of a paragraph that has nothing else. Only those can be artwork. */
export function imagesOf(node: Node): Image[] {
  if (node.type !== "paragraph") return [];
  const shown = node.children.filter((child) => child.type !== "text" || child.value.trim());
  return shown.every((child) => child.type === "image") ? shown : [];
}

export function writeImages(paragraph: Node, scope: XmlScope): string {
  return lines(
    imagesOf(paragraph).map((image, index) => {
      const properties = { ...index ? {} : paragraph.properties, ...image.properties };
      const { url: src, alt, title } = image;
      if (!scope.state.fragment && !isDrawn(image)) return linkTo(image, properties, scope);
      const own = { src, type: typeOf(image), alt: alt || undefined, name: title || undefined };
      return place(scope, "artwork", attributesOf({ properties }, "artwork", scope.state, own));
    }),
  );
}

/** xml2rfc draws SVG, and reads any other file as text, given its type. */
function isDrawn(image: Image): boolean {
  const type = typeOf(image);
  return type !== undefined && !BINARY.test(type);
}

function linkTo(image: Image, properties: Node["properties"], scope: XmlScope): string {
  const { url, alt, title } = image;
  const { parent, anchors, report } = scope.state;
  report(`RFC XML has pictures only in SVG or as text, so ${url} is a link`);
  const anchor = anchors.get(properties?.id ?? "");
  if (parent !== "figure") {
    return element("t", { anchor }, scope.with({ parent: "t" }).byDefault(image));
  }
  return element("artwork", { anchor }, cdata(lines([alt ?? "", title ?? "", url])));
}

function typeOf({ url }: Image): string | undefined {
  return /\.([a-z][\w-]*)$/i.exec(url.split(/[?#]/)[0].replace(/^(?:\w+:)?\/\/[^/]*/, ""))?.[1]
    .toLowerCase();
}

function partsOf({ children }: Figure): { blocks: Node[]; caption?: Parent } {
  const last = children.at(-1);
  return last?.type as string === "caption"
    ? { blocks: children.slice(0, -1), caption: last as Parent }
    : { blocks: children };
}

/** A table or a quotation takes its caption itself, and so is one element with its figure. */
export function mergedInto(figure: Figure): Node | undefined {
  const [only, ...others] = partsOf(figure).blocks;
  if (!others.length && (only?.type === "table" || only?.type === "blockquote")) return only;
}

function writeFigure(figure: Figure, scope: XmlScope): string {
  const { blocks, caption } = partsOf(figure);
  const captionIn = (parent: string): string =>
    caption ? scope.with({ parent }).children(caption) : "";
  const name = caption ? element("name", {}, captionIn("name")) : "";
  const merged = mergedInto(figure);
  if (merged) {
    const source = merged.type === "blockquote" && caption ? sourceOf(caption) : {};
    const properties = { ...source, ...merged.properties, ...figure.properties };
    return scope.with({ caption: name }).write({ ...merged, properties });
  }
  const isArt = (node: Node): boolean =>
    node.type === "code" || node.type === "math" || imagesOf(node).length > 0;
  if (!blocks.length || !blocks.every(isArt)) {
    // A `<figure>` holds only artwork and code, so the caption of anything else is a paragraph.
    const attributes = attributesOf(figure, "t", scope.state);
    const after = caption || attributes.anchor ? element("t", attributes, captionIn("t")) : "";
    return lines([...blocks.map(scope.write), after]);
  }
  const art = lines(blocks.map(scope.with({ parent: "figure" }).write));
  const content = lines([name, areAlternatives(blocks) ? element("artset", {}, art) : art]);
  return place(scope, "figure", attributesOf(figure, "figure", scope.state), content);
}

/** A reader sees only one of an `<artset>`, so it is for one picture in several formats. */
function areAlternatives(blocks: Node[]): boolean {
  const types = blocks.flatMap(imagesOf).map(typeOf);
  return types.length > 1 && new Set(types).size === types.length &&
    types.some((type) => type === "ascii-art" || type === "txt") &&
    blocks.every((block) => block.type === "paragraph");
}

function sourceOf(caption: Parent): Record<string, string> {
  const link = find(caption, (node) => node.type === "link") as Link | undefined;
  const quotedFrom = caption.children.map((child) => plainText(child)).join("");
  return link ? { cite: link.url, quotedFrom } : { quotedFrom };
}
