/** Rewrites an SVG in the terms that svg-to-pdfkit can draw, and notes what is lost on the way. */
import { reasonOf } from "../../../errors/problem.ts";
import { sum } from "../../sum.ts";
import { applyStyles } from "./css.ts";
import { allIn, hrefOf, partsOf, pixelsOf, type Shape, shape, sizeOf, textIn } from "./shapes.ts";

export interface Surroundings {
  /** What an `<image>` names: the key of a bitmap, or a tidy SVG. It throws if there is none. */
  embed(href: string): string | Shape;
  /** Parts text by the fonts that have its glyphs. */
  spell(text: string): Shape["children"];
  lose(what: string): void;
}

/** These draw nothing, and nor does what has an editor's own namespace. */
const UNSEEN = /^(?:desc|filter|metadata|script|style|title)$|[^\w]/;
const ANIMATION = /^(?:animate\w*|set)$/;
const DASHES = "stroke-dasharray";
const HTML_BLOCK = /^(?:br|div|h\d|li|p|tr)$/;
/** `<use>` can double the work at each step. */
const MOST_SHAPES = 200_000;

export function tidy(root: Shape, around: Surroundings): Shape {
  applyStyles(root);
  const { width, height } = sizeOf(root);
  const result = rewrite(root, false, around)[0] as Shape;
  const { attributes } = result;
  attributes.viewBox ??= `0 0 ${width} ${height}`;
  Object.assign(attributes, { width: `${width}`, height: `${height}` });
  checkCost(result);
  return result;
}

function rewrite(node: Shape | string, inText: boolean, around: Surroundings): Shape["children"] {
  if (typeof node === "string") return inText ? around.spell(node) : [];
  const { name, attributes, style } = node;
  if (ANIMATION.test(name) || style.animation || style["animation-name"]) around.lose("animation");
  if ((style.filter ?? attributes.filter ?? "none") !== "none") around.lose("filters");
  if (UNSEEN.test(name) || ANIMATION.test(name)) return [];
  if (name === "flowRoot" && textIn(node).trim()) around.lose("flowed text");
  for (const table of [attributes, style]) {
    if (table[DASHES]) table[DASHES] = withoutZeros(table[DASHES]);
  }
  if (name === "image") return embedded(node, around);
  if (name === "foreignObject") return rewrite(asText(node, around), false, around);
  // A switch draws the first of its parts that asks for nothing special.
  const children = name === "switch" ? partsOf(node).filter(isFallback).slice(0, 1) : node.children;
  // A picture's own links are dead in a browser too, and have not met the sanitizer.
  const plain = name === "a" || name === "switch" ? (inText ? "tspan" : "g") : name;
  const holdsText = inText || name === "text";
  return [{
    ...node,
    name: plain,
    children: children.flatMap((child) => rewrite(child, holdsText, around)),
  }];
}

/** PDFKit refuses a dash or a gap of no length. */
function withoutZeros(dashes: string): string {
  const lengths = dashes.trim().split(/[\s,]+/);
  const isZero = (length: string): boolean => !(parseFloat(length) > 0);
  return lengths.every(isZero) ? "none" : lengths.map((one) => isZero(one) ? "0.001" : one).join();
}

function isFallback({ name, attributes }: Shape): boolean {
  return name !== "foreignObject" && !UNSEEN.test(name) &&
    !attributes.requiredExtensions && !attributes.systemLanguage;
}

function embedded(image: Shape, around: Surroundings): Shape[] {
  const href = hrefOf(image);
  try {
    const content = around.embed(href);
    const { "xlink:href": _, ...attributes } = image.attributes;
    if (typeof content === "string") {
      return [{ ...image, attributes: { ...attributes, href: content }, children: [] }];
    }
    for (const key of ["x", "y", "width", "height", "preserveAspectRatio"]) {
      if (attributes[key]) content.attributes[key] = attributes[key];
    }
    return [{ ...image, name: "g", attributes: { ...attributes, href: "" }, children: [content] }];
  } catch (error) {
    const name = href.startsWith("data:") ? "an inner picture" : JSON.stringify(href);
    around.lose(`${name} (${reasonOf(error)})`);
    return [];
  }
}

/** Diagrams write their labels as HTML in a box of just their size, so the words go in its middle. */
function asText(box: Shape, around: Surroundings): Shape {
  const read = (node: Shape | string): string => {
    if (typeof node === "string") return node.replace(/\s+/g, " ");
    const inner = UNSEEN.test(node.name) ? "" : node.children.map(read).join("");
    return HTML_BLOCK.test(node.name) ? `\n${inner}\n` : inner;
  };
  const [x = 0, y = 0, width, height] = ["x", "y", "width", "height"]
    .map((key) => pixelsOf(box.attributes[key]));
  const written = read(box).split("\n").map((line) => line.trim()).filter(Boolean);
  if (width === undefined || height === undefined) {
    if (written.length) around.lose("HTML");
    return shape("g", {});
  }
  const style = Object.assign({}, ...allIn(box).map(({ style }) => style));
  const size = pixelsOf(style["font-size"]) ?? Math.min(15, height / written.length / 1.2);
  // Only a box with room for more lines had its words wrapped.
  const wraps = height >= (written.length + 1) * size * 1.2;
  const most = Math.max(1, Math.min(1000, Math.floor(width / size * 2.1) || 0));
  const row = new RegExp(`\\S.{0,${most - 1}}(?!\\S)|\\S+`, "g");
  const lines = wraps ? written.flatMap((line) => line.match(row)!) : written;
  const weight = style["font-weight"] ?? "normal";
  return shape(
    "g",
    { transform: box.attributes.transform ?? "", "font-size": `${size}`, "font-weight": weight },
    lines.map((line, index) =>
      shape("text", {
        x: `${x + width / 2}`,
        y: `${y + height / 2 + size * (1.3 * (index - (lines.length - 1) / 2) + 0.35)}`,
        fill: style.color ?? "#333",
        stroke: "none",
        "text-anchor": "middle",
      }, [line])
    ),
  );
}

/** Counts the shapes as they would be drawn, with each reference followed. */
function checkCost(root: Shape): void {
  const byId = new Map(allIn(root).reverse().map((one) => [one.attributes.id, one]));
  const costs = new Map<Shape, number>();
  const costOf = (one: Shape): number => {
    if (!costs.has(one)) {
      costs.set(one, Infinity);
      const used = referencesOf(one).flatMap((id) => byId.get(id) ?? []);
      costs.set(one, 1 + sum([...partsOf(one), ...used].map(costOf)));
    }
    return costs.get(one)!;
  };
  if (costOf(root) > MOST_SHAPES) throw new Error(`it has over ${MOST_SHAPES} shapes`);
}

const REFERENCE = /(url\(\s*["']?#)([^\s"')]+)/g;

function referencesOf(one: Shape): string[] {
  const values = [...Object.values(one.attributes), ...Object.values(one.style)].join(" ");
  const ids = Array.from(values.matchAll(REFERENCE), ([, , id]) => id);
  return hrefOf(one).startsWith("#") ? [hrefOf(one).slice(1), ...ids] : ids;
}

/** Keeps the ids of an SVG apart from those of the one that it is put in. */
export function prefixIds(root: Shape, prefix: string): Shape {
  for (const { attributes, style } of allIn(root)) {
    for (const table of [attributes, style]) {
      for (const [key, value] of Object.entries(table)) {
        table[key] = key === "id"
          ? prefix + value
          : value.replace(key.endsWith("href") ? /^(#)(.)/ : REFERENCE, `$1${prefix}$2`);
      }
    }
  }
  return root;
}
