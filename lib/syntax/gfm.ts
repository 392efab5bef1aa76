/** GitHub's five extensions, taken apart so that each has its own switch. */
import type { Root } from "mdast";
import type { CompileContext, Extension } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Construct, ConstructRecord, Token } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import type { Node } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import type { Syntax } from "./unit.ts";

/** The part of `mdast-util-gfm` that handles a token. */
function handlersOf(token: string): Extension[] {
  return gfmFromMarkdown().filter(({ enter, exit }) => token in { ...enter, ...exit });
}

/** The package finds an open `[` by walking back to it from each word, which is quadratic. */
export function outsideBrackets(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const openers = this._labelStarts;
      while (openers?.at(-1)?._balanced) openers.pop();
      return openers?.length ? nok : construct.tokenize.call(this, effects, ok, nok);
    },
  };
}

/** The package's constructs for one kind of address. */
function constructsFor(name: RegExp): ConstructRecord {
  const entries = Object.entries(gfmAutolinkLiteral().text!).map(([code, constructs]) =>
    [code, [constructs!].flat().filter((it) => name.test(it.name!)).map(outsideBrackets)] as const
  );
  return Object.fromEntries(entries.filter(([, constructs]) => constructs.length > 0));
}

/** Links that the package finds after parsing have `position: undefined`, which JSON cannot hold. */
function dropEmptyPositions(tree: Root): void {
  walk(tree, (node) => {
    if (!node.position) delete node.position;
  });
}

const LINK_HANDLERS = [...handlersOf("literalAutolink"), { transforms: [dropEmptyPositions] }];

/** The search for email addresses starts at each word, which costs as much as all other parsing. */
export function autolinks(): Syntax[] {
  return [
    {
      gfm: true,
      needed: (source) => /:\/\/|www\./i.test(source),
      micromark: { text: constructsFor(/^(?:www|protocol)/) },
    },
    {
      gfm: true,
      needed: (source) => source.includes("@"),
      micromark: { text: constructsFor(/^email/) },
    },
    {
      gfm: true,
      // An escape or a character reference may spell part of an address.
      needed: (source) => /:\/\/|www\.|[@&\\]/i.test(source),
      fromMarkdown: LINK_HANDLERS,
    },
  ];
}

/** Text nodes, with the bare addresses in each made links. */
export function withLinks(texts: Node[]): Node[] {
  const tree = { type: "root", children: texts } as Root;
  for (const { transforms } of LINK_HANDLERS) transforms?.forEach((transform) => transform(tree));
  return tree.children as Node[];
}

export function footnotes(): Syntax {
  return {
    gfm: true,
    needed: (source) => source.includes("[^"),
    micromark: gfmFootnote(),
    fromMarkdown: handlersOf("gfmFootnoteCall"),
  };
}

/** Where there are subscripts, a single tilde is theirs. */
export function tildeOptions({ superSubscript }: Extensions): { singleTilde: boolean } {
  return { singleTilde: !superSubscript };
}

export function strikethrough(switches: Extensions): Syntax {
  return {
    gfm: true,
    needed: (source) => source.includes("~"),
    micromark: gfmStrikethrough(tildeOptions(switches)),
    fromMarkdown: handlersOf("strikethrough"),
  };
}

export function tables(): Syntax {
  return {
    gfm: true,
    needed: (source) => /\||-:|:-/.test(source),
    micromark: gfmTable(),
    fromMarkdown: handlersOf("table"),
  };
}

/** micromark also finds a box in the paragraph that follows an empty item. There it is text. */
function exitBox(this: CompileContext, token: Token): undefined {
  const [item, block] = this.stack.slice(-2);
  if (item.type === "listItem" && item.children.find((n) => n.type !== "definition") === block) {
    item.checked = /x/i.test(this.sliceSerialize(token));
  } else {
    this.config.enter.data.call(this, token);
    this.config.exit.data.call(this, token);
  }
}

export function taskLists(): Syntax {
  const [{ exit }] = handlersOf("taskListCheckValueChecked");
  return {
    gfm: true,
    needed: (source) => /\[[\sx]+\]/i.test(source),
    micromark: gfmTaskListItem(),
    fromMarkdown: { exit: { paragraph: exit!.paragraph, taskListCheck: exitBox } },
  };
}
