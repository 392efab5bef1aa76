/** Gathers the cited sources into a bibliography, and links each citation to it. */
import type { Node, Root } from "../../../tree/nodes.ts";
import { text } from "../../../tree/walk.ts";
import type { Bibliography, Cited } from "../nodes.ts";
import { sourcesOf, withoutVersion } from "./citations.ts";
import { describeSource } from "./describe_source.ts";
import type { InlineLabels } from "./labels.ts";
import { type AnyNode, asChild, linkTo, nodesOf, type Surroundings } from "./tree.ts";

interface Source {
  entry: Bibliography["entries"][number];
  kind: Bibliography["kind"];
  id: string;
}

/** Mmark matches names in any case. */
function keyOf(name: string): string {
  return withoutVersion(name).toLowerCase();
}

/** Fills in the citations, and puts the bibliography after `{backmatter}`, or else at the end. */
export function addBibliography(tree: Root, labels: InlineLabels, around: Surroundings): void {
  const citations = nodesOf(tree, "citation");
  if (citations.length === 0) return;
  const people = peopleOf(tree);
  const personOf = ({ target }: Cited): string | undefined => people.get(keyOf(target));
  const works = citations.flatMap(({ cited }) => cited).filter((one) => !personOf(one));
  const sources = gather(tree, works, around);

  const show = (one: Cited): Node[] => {
    const person = personOf(one);
    const nodes = person ? [text(person)] : sourcesOf(one.target).flatMap((name) => [
      text(` ${labels.of} `),
      linkTo(sources.get(keyOf(name))!.id, `[${withoutVersion(name)}]`),
    ]).slice(1);
    if (!one.suffix) return nodes;
    // RFC XML sets `(see) section 5` in parentheses.
    const [, aside] = /^\(\p{L}+\) (.+)/u.exec(one.suffix) ?? [];
    return [...nodes, text(aside ? ` (${aside})` : `, ${one.suffix}`)];
  };
  for (const node of citations) {
    const shown = node.cited.filter(({ kind }) => kind !== "suppressed");
    node.children = shown.flatMap((one) => [text("; "), ...show(one)]).slice(1);
  }

  const sorted = [...sources].sort(([a], [b]) => a < b ? -1 : 1).map(([, source]) => source);
  const sections = (["normative", "informative"] as const).flatMap((kind) => {
    const listed = sorted.filter((source) => source.kind === kind);
    if (listed.length === 0) return [];
    const heading = around.heading(labels[`${kind}References`], `${kind}-references`);
    const children: Node[] = [heading, { type: "defList", children: listed.flatMap(listSource) }];
    const entries = listed.map(({ entry }) => entry);
    return [asChild({ type: "bibliography", block: true, kind, entries, children })];
  });
  const back = (tree.children as AnyNode[])
    .findIndex((node) => node.type === "matter" && node.division === "back");
  tree.children.splice(back < 0 ? tree.children.length : back + 1, 0, ...sections);
}

/** The full names of the title block's authors and contacts. */
function peopleOf(tree: Root): Map<string, string> {
  const names = nodesOf(tree, "documentTitle")
    .flatMap(({ fields }) => [fields.author, fields.contact].flat())
    .map((person) => (person as { fullname?: unknown } | undefined)?.fullname)
    .filter((name) => typeof name === "string");
  return new Map(names.map((name) => [keyOf(name), name]));
}

function gather(tree: Root, works: Cited[], { claim }: Surroundings): Map<string, Source> {
  // Reversed, so that the first definition wins, as it does for links.
  const references = nodesOf(tree, "reference").reverse();
  const defined = new Map(references.map(({ anchor, xml }) => [keyOf(anchor), { anchor, xml }]));
  const sources = new Map<string, Source>();
  for (const { target, kind } of works) {
    for (const anchor of sourcesOf(target)) {
      const key = keyOf(anchor);
      if (!sources.has(key)) {
        const entry = defined.get(key) ?? { anchor };
        const id = claim(withoutVersion(entry.anchor).replace(/\s+/g, "-"));
        sources.set(key, { entry, kind: "informative", id });
      }
      const source = sources.get(key)!;
      if (kind === "normative") source.kind = kind;
      if (!source.entry.xml && anchor !== withoutVersion(anchor)) source.entry = { anchor };
    }
  }
  return sources;
}

function listSource({ entry, id }: Source): Node[] {
  const name = text(`[${withoutVersion(entry.anchor)}]`);
  const paragraphs = describeSource(entry)
    .map((children): Node => ({ type: "paragraph", children }));
  return [
    { type: "defListTerm", properties: { id }, children: [name] },
    { type: "defListDescription", spread: paragraphs.length > 1, children: paragraphs },
  ];
}
