import type { Problem } from "../../errors/problem.ts";
import { copyStrings } from "../../memory/copy_strings.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import type { Source } from "../source.ts";
import { hasSources } from "./images.ts";

/** What was noticed while a post was read. It is all that a check needs, so none is read twice. */
export interface Findings {
  /** Why the post could not be read. */
  failure?: Problem;
  problems: Problem[];
  anchors: Set<string>;
  fragmentLinks: { written: string; output: string; fragment: string; line?: number }[];
  /** Its images, and whether their author has given them other sources. */
  images: { url: string; hasSources: boolean }[];
}

export function noFindings(): Findings {
  return { problems: [], anchors: new Set(), fragmentLinks: [], images: [] };
}

/** Notes a tree's images, and the names in it that a fragment can lead to, in one walk. */
export function survey(tree: Root, { images }: Findings, anchors?: Set<string>): void {
  walk<Node>(tree, (node, parent) => {
    const { properties } = node;
    if (properties?.id) anchors?.add(anchorOf(properties.id));
    if (properties?.name) anchors?.add(anchorOf(properties.name));
    if (node.type !== "image" || node.url.startsWith("data:")) return;
    images.push({ url: copyStrings(node.url), hasSources: hasSources(node, parent) });
  });
}

/** A name as a fragment finds it (HTML, "Scrolling to a fragment"). */
export function anchorOf(name: string): string {
  return copyStrings(name.normalize("NFC"));
}

/** The problems in the posts' bodies, broken anchors among them. */
export function checkBodies(
  sources: Source[],
  findingsOf: (source: Source) => Findings,
): Problem[] {
  const byOutput = new Map(sources.map((source) => [source.output, source]));
  return sources.flatMap((source) => {
    const { failure, problems, fragmentLinks } = findingsOf(source);
    if (failure) return [failure];
    const brokenAnchors = fragmentLinks.flatMap(
      ({ written, output, fragment, line }): Problem[] => {
        const target = byOutput.get(output);
        if (!target || isBuiltIn(fragment) || findingsOf(target).anchors.has(fragment)) return [];
        const message = `broken anchor "${written}": ${target.file} has no id "${fragment}"`;
        return [{ kind: "link", file: source.file, line, message }];
      },
    );
    return [...problems, ...brokenAnchors].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  });
}

/** Browsers know the top of a page, and text fragments, without an id. */
function isBuiltIn(fragment: string): boolean {
  return fragment.toLowerCase() === "top" || fragment.includes(":~:");
}
