import { copyStrings } from "../../memory/copy_strings.ts";
import type { Options } from "../../options/options.ts";
import { ID_REFERENCES } from "../../transforms/affixes.ts";
import { markFinished } from "../../transforms/finished.ts";
import { shiftDepth } from "../../transforms/headings.ts";
import { hasContent } from "../../transforms/summary.ts";
import { isComponent } from "../../tree/custom_elements.ts";
import type { Heading, Node, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { rewrite } from "../../tree/walk.ts";

/** In a list of posts, the page's title is level 1 and each post's title level 2. */
const TOP_LEVEL = 3;

/** The attributes that name an element, or point at one by its name. */
const NAMING = ["id", "name", ...ID_REFERENCES];

/** Whether a post shows more than the part that was cut from its start. */
export function goesOn(body: Root, start: Root): boolean {
  const isShown = (node: Node): boolean => node.type !== "footnoteList" && hasContent(node);
  const textOf = (root: Root): string =>
    plainText({ ...root, children: root.children.filter(isShown) }).trim();
  let left = start.children.filter(isShown).length;
  return body.children.some((node) => isShown(node) && --left < 0) ||
    textOf(body).length > textOf(start).length;
}

/**
 * Fits part of a post for other pages: it has no ids to repeat, its fragment links and footnote
 * marks lead to the post, and its headings rank below the post's title.
 */
export function detach(part: Root, url: string, options: Options): Root {
  const tree = copyStrings(part);
  const headings: Heading[] = [];
  rewrite(tree, (node) => {
    if (["comment", "footnoteList", "headingAnchor"].includes(node.type)) return [];
    if (!isComponent(node)) { for (const name of NAMING) delete node.properties?.[name]; }
    if (node.type === "heading") headings.push(node);
    if ("url" in node && node.url.startsWith("#")) node.url = url + node.url;
  });
  const shift = TOP_LEVEL - headings.reduce((top, { depth }) => Math.min(top, depth), TOP_LEVEL);
  for (const heading of headings) {
    heading.depth = shiftDepth(heading.depth, shift);
    delete heading.id;
  }
  // The options that finished the post hold all of its text.
  return markFinished(tree, options);
}
