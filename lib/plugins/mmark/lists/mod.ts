/** Lists by letter and Roman numeral, example lists, and the mark after a list's numbers. */
import type { Plugin } from "../../../options/options.ts";
import type { Node } from "../../../tree/nodes.ts";
import { exampleReferences, numberExamples } from "./examples.ts";
import { labelledLists, setListTypes } from "./labelled.ts";
import { plainLists } from "./nesting.ts";

export function lists(): Plugin {
  return {
    micromark: [plainLists, labelledLists.micromark, exampleReferences.micromark],
    fromMarkdown: [labelledLists.fromMarkdown, exampleReferences.fromMarkdown],
    transform(tree): void {
      setListTypes(tree as Node);
      numberExamples(tree);
    },
  };
}
