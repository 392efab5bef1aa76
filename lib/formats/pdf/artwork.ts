/** Readies a document's images and formulas. Each optional package is loaded only if it is needed. */
import type { Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import type { Fonts } from "./fonts.ts";
import { imagesOf, type ReadImage } from "./images.ts";
import type { State } from "./items.ts";
import type { Kit } from "./kit.ts";
import { settleFormulas } from "./math.ts";
import type { OpenSvg } from "./svg/mod.ts";

interface Tools {
  kit: Kit;
  fonts: Fonts;
  readImage: ReadImage;
  warn(message: string): void;
}

/** `ems` is the width of the page's text, in multiples of its size. */
export async function artworkOf(
  tree: Root,
  ems: number,
  tools: Tools,
): Promise<Pick<State, "openImage" | "typeset">> {
  const { kit, fonts, readImage, warn } = tools;
  const svgFor = (feature: string) => async (): Promise<OpenSvg> =>
    (await import("./svg/mod.ts")).loadSvg(kit, fonts, feature);
  const urls: string[] = [];
  walk(tree, (node) => {
    if (node.type === "image") urls.push(node.url);
  });
  const openImage = await imagesOf(kit, urls, readImage, svgFor("SVG"), warn);
  const formulas = settleFormulas(tree);
  if (formulas.length === 0) return { openImage, typeset: () => undefined };
  const { typesetAll } = await import("./formulas.ts");
  return { openImage, typeset: await typesetAll(formulas, ems, svgFor("math"), tools) };
}
