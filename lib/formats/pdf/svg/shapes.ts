/** An SVG as a plain tree, to be put right before it is drawn. */
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";

export interface Shape {
  name: string;
  attributes: Record<string, string>;
  /** The CSS that applies to it, once the stylesheets are worked out. */
  style: Record<string, string>;
  children: (Shape | string)[];
}

/** Illustrator declares entities for its namespaces and styles. A long or nested one is refused. */
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+"([^"&]{0,500})"/g;

export function parseSvg(source: string): Shape {
  const entities = new Map([...source.matchAll(ENTITY)].map(([, name, to]) => [`&${name};`, to]));
  let root: Shape;
  try {
    const resolveUndefinedEntity = (name: string): string | undefined => entities.get(name);
    root = toShape(parseXml(source.trimStart(), { resolveUndefinedEntity }).root!);
  } catch (cause) {
    throw new Error(`it is damaged: ${(cause as Error).message.split("\n")[0]}`, { cause });
  }
  if (root.name !== "svg") throw new Error("it is neither PNG, JPEG nor SVG");
  return root;
}

function toShape({ name, attributes, children }: XmlElement): Shape {
  return shape(
    name.replace(/^svg:/, ""),
    { ...attributes },
    children.flatMap<Shape | string>((child) =>
      child instanceof XmlElement ? toShape(child) : child instanceof XmlText ? child.text : []
    ),
  );
}

export function shape(
  name: string,
  attributes: Shape["attributes"],
  children: Shape["children"] = [],
): Shape {
  return { name, attributes, style: {}, children };
}

export function partsOf({ children }: Shape): Shape[] {
  return children.filter((child) => typeof child !== "string");
}

/** A shape and all that are in it. */
export function allIn(root: Shape): Shape[] {
  return [root, ...partsOf(root).flatMap(allIn)];
}

export function textIn(node: Shape | string): string {
  return typeof node === "string" ? node : node.children.map(textIn).join("");
}

export function hrefOf({ attributes }: Shape): string {
  return (attributes.href ?? attributes["xlink:href"] ?? "").trim();
}

export function serialize(node: Shape | string): string {
  if (typeof node === "string") return node.replace(/[<&"]/g, (c) => `&#${c.charCodeAt(0)};`);
  const style = Object.entries(node.style).map((pair) => pair.join(":")).join(";");
  const attributes = Object.entries({ ...node.attributes, ...style && { style } })
    .filter(([name, value]) => value && /^[\w:.-]+$/.test(name))
    .map(([name, value]) => ` ${name}="${serialize(value)}"`);
  return `<${node.name}${attributes.join("")}>${
    node.children.map(serialize).join("")
  }</${node.name}>`;
}

const PIXELS_PER: Record<string, number> = {
  "": 1,
  cm: 96 / 2.54,
  em: 16,
  ex: 8,
  in: 96,
  mm: 96 / 25.4,
  pc: 16,
  pt: 96 / 72,
  px: 1,
};

/** A CSS length in pixels, unless it is relative or no length. */
export function pixelsOf(length = ""): number | undefined {
  const [, number, unit] = /^\s*(-?[\d.]+(?:e[-+]?\d+)?)\s*([a-z]*)\s*$/i.exec(length) ?? [];
  const pixels = Number(number) * PIXELS_PER[unit?.toLowerCase()];
  return Number.isFinite(pixels) ? pixels : undefined;
}

/** In pixels. What the attributes leave open follows the view box (SVG 2, 8.12). */
export function sizeOf({ attributes, style }: Shape): { width: number; height: number } {
  const [, , across, down] = (attributes.viewBox ?? "").trim().split(/[\s,]+/).map(Number);
  const box = across > 0 && down > 0 ? { across, down } : undefined;
  const [wide, high] = ["width", "height"].map((side) => pixelsOf(style[side] ?? attributes[side]));
  const width = wide ?? (box ? (high ?? box.down) * box.across / box.down : 300);
  const height = high ?? (box ? width * box.down / box.across : 150);
  if (!(width > 0 && height > 0)) throw new Error("it has no size");
  return { width, height };
}
