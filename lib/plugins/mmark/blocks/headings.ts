/** `.# Abstract` and `-# Part`: an ordinary heading behind one more mark. */
import { headingAtx } from "micromark-core-commonmark";
import type { Construct, State, TokenType } from "micromark-util-types";
import type { Plugin } from "../../../options/options.ts";
import type { Node } from "../../../tree/nodes.ts";
import { plainText } from "../../../tree/plain_text.ts";
import { walk } from "../../../tree/walk.ts";
import type { MmarkNode, SpecialHeading } from "../nodes.ts";
import { nodeFrom } from "./build.ts";
import { ahead } from "./lines.ts";

const SPECIAL = "mmarkSpecialHeading";
const PART = "mmarkPart";
const MARK = "mmarkHeadingMark" as TokenType;

export function headings(): Plugin {
  return {
    micromark: {
      flow: {
        [".".charCodeAt(0)]: markedHeading(SPECIAL, /\.#{1,6}[ \t]+\S/y),
        ["-".charCodeAt(0)]: markedHeading(PART, /-#[ \t]+\S/y),
      },
    },
    fromMarkdown: [
      nodeFrom(PART, () => ({ type: "part", block: true, children: [] })),
      nodeFrom(
        SPECIAL,
        () => ({ type: "specialHeading", block: true, kind: "note", children: [] }),
      ),
      {
        transforms: [(tree) =>
          walk(tree as Node | MmarkNode, (node) => {
            if (node.type === "specialHeading") node.kind = kindOf(node);
            if (node.type === "paragraph") return "skip";
          })],
      },
    ],
    transform(tree): void {
      walk(tree as Node | MmarkNode, (node) => {
        if (node.type === "paragraph") return "skip";
        if ((node.type !== "specialHeading" && node.type !== "part") || !node.properties) return;
        // An attribute line above the mark is meant for the heading, as above any other.
        const [heading] = node.children;
        heading.properties = { ...node.properties, ...heading.properties };
        delete node.properties;
      });
    },
  };
}

function markedHeading(name: string, opening: RegExp): Construct {
  return {
    name,
    tokenize(effects, ok, nok) {
      if (!ahead(this, opening)) return nok;
      const after: State = (code) => {
        effects.exit(name as TokenType);
        return ok(code);
      };
      return (code) => {
        effects.enter(name as TokenType);
        effects.enter(MARK);
        effects.consume(code);
        effects.exit(MARK);
        return effects.attempt(headingAtx, after, nok);
      };
    },
  };
}

/** The heading still has its `{#id}` at this point. */
function kindOf({ children: [heading] }: SpecialHeading): SpecialHeading["kind"] {
  const word = /^(abstract|preface)[\s#]*(?:\{#\S+\})?$/.exec(plainText(heading).toLowerCase());
  return (word?.[1] ?? "note") as SpecialHeading["kind"];
}
