import type { MmarkNode } from "../../plugins/mmark/nodes.ts";
import { words } from "../../text/spaces.ts";
import { createClaims } from "../../transforms/ids.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { walk } from "../../tree/walk.ts";
import { imagesOf, mergedInto } from "./figures.ts";
import { outlineOf } from "./outline.ts";
import { reservedAmong } from "./reserved.ts";
import type { State } from "./state.ts";

/** The node types that become an element with an anchor. */
const ANCHORED = words(
  `alert aside blockquote code defList defListDescription defListTerm figure footnoteDefinition
  heading list listItem math paragraph table thematicBreak`,
);

/** Of those, the ones that a cross reference can show the number of. */
const COUNTED = words(
  "defListTerm figure footnoteDefinition heading paragraph table thematicBreak",
);

/** Gives each source, and each id that can be linked to, a unique XML name. */
export function nameAnchors(
  tree: Root,
  cited: string[],
  { fragment, report }: Pick<State, "fragment" | "report">,
): Pick<State, "anchors" | "counted" | "sources"> {
  const claimName = createClaims();
  const isReserved = reservedAmong(titlesIn(tree));
  function claim(id: string): string {
    const name = claimName(toName(id));
    if (fragment || !isReserved(name)) return name;
    const other = claimName(`_${name}`);
    report(`xml2rfc keeps the anchor "${name}" for itself, so it became "${other}"`);
    return other;
  }
  const sources = new Map(cited.map((name) => [name.toLowerCase(), claim(name)]));
  const counted = new Set<string>();
  const anchors = new Map<string, string>();
  // A `<note>` can have no anchor, and xml2rfc cannot point at an `<abstract>`.
  const unanchored = new Set<Node | undefined>(outlineOf(tree).front.map(({ heading }) => heading));

  /** Nodes that become one element share its anchor. */
  function name(...nodes: (Node | undefined)[]): void {
    const ids = nodes.flatMap((node) => node?.properties?.id || []);
    if (ids.length === 0) return;
    const anchor = anchors.get(ids[0]) ?? claim(ids[0]);
    for (const id of ids) anchors.set(id, anchor);
    if (nodes.every((node) => !node || COUNTED.has(node.type))) counted.add(anchor);
  }

  walk(tree, (node) => {
    const own = node as Node | MmarkNode;
    if (own.type === "bibliography" || own.type === "index") return "skip";
    if (unanchored.has(node)) return;
    if (own.type === "figure") return name(node, mergedInto(own));
    const [first, ...others] = imagesOf(node);
    if (ANCHORED.has(node.type)) name(node, first);
    for (const image of others) name(image);
  });
  return { anchors, counted, sources };
}

function titlesIn(tree: Root): string[] {
  const titles: string[] = [];
  walk(tree, (node) => {
    if (["heading", "caption"].includes(node.type)) titles.push(plainText(node));
    if (node.type === "footnoteList") titles.push(node.label);
  });
  return titles;
}

/** An XML name in ASCII, as RFC 7991 wants its anchors. */
function toName(id: string): string {
  const name = id.replace(/[^\w.-]/gu, (character) => {
    const code = character.codePointAt(0)!;
    return code < 0x80 ? "-" : `u${code.toString(16)}`;
  });
  return /^[a-z_]/i.test(name) ? name : `_${name}`;
}
