import type { Heading, Node } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";

/** A tag is cut to this many characters, so that most fit on a line. */
const LONGEST = 60;

/** The stem of a help file's tags. */
export function stemOf(name: string): string {
  const stem = name.replace(/\.txt$/, "").replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, "-");
  if (/[\p{L}\p{N}]/u.test(stem)) return stem;
  throw new TypeError(`name must have a letter or digit, but is ${JSON.stringify(name)}`);
}

function headingsIn(node: Node): Heading[] {
  if (node.type === "heading") return [node];
  return "children" in node ? node.children.flatMap(headingsIn) : [];
}

/** A tag for each heading. No two are alike, as `:helptags` refuses that. */
export function tagsOf(tree: Node, stem: string): Map<Heading, string> {
  const taken = new Set([`${stem}-contents`]);
  const counts = new Map<string, number>();
  return new Map(
    headingsIn(tree).map((heading) => {
      const words = plainText(heading).toLowerCase().match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ["section"];
      const slug = [...words.join("-")].slice(0, Math.max(10, LONGEST - stem.length)).join("");
      const base = `${stem}-${slug.replace(/-$/, "")}`;
      let tag = base;
      while (taken.has(tag)) {
        counts.set(base, (counts.get(base) ?? 1) + 1);
        tag = `${base}-${counts.get(base)}`;
      }
      taken.add(tag);
      return [heading, tag];
    }),
  );
}
