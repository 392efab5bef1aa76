/**
 * The `highlight()` plugin, which colours blocks of code.
 *
 * @module
 */
import type { Plugin } from "../../options/options.ts";
import { checkSchema, type Schema } from "../../options/schema.ts";
import { annotator } from "../../transforms/plugins.ts";
import type { NodeData } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import { roomIn } from "../room.ts";
import { readInfo } from "./info.ts";
import { type Grammar, languageTable } from "./languages.ts";
import { drawLines } from "./lines.ts";
import { tokenize } from "./tokenize.ts";

export type { Grammar };

/** What {@linkcode highlight} takes. */
export interface HighlightOptions {
  /** More languages, each imported from `refractor`. They win over the built-in ones. */
  languages?: Grammar[];
  /** More names for languages, such as `{ cargo: "toml" }`. */
  aliases?: Record<string, string>;
}

/**
 * Colours fenced code by its language, and marks the lines that the fence lists as `{1,3-4}`. Code
 * in an unknown language stays plain. An override of `code` gets the coloured code as `children`.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { highlight } from "@typecase/typecase/highlight";
 *
 * renderHtml("~~~ts {2}\nlet a = 1;\na += 1;\n~~~", { plugins: [highlight()] });
 * ```
 */
export function highlight(options: HighlightOptions = {}): Plugin {
  checkSchema(options, { languages: true, aliases: true } satisfies Schema<HighlightOptions>);
  const { languages = [], aliases = {} } = options;
  const grammars = languageTable(languages, aliases);
  return {
    transform: annotator((tree, file) => {
      const fit = roomIn(tree, file, "code is left plain");
      walk(tree, (node) => {
        if (node.type !== "code" || !node.value || (node.data as NodeData)?.hChildren) return;
        const { language, marks, lang, meta } = readInfo(node);
        const grammar = grammars.get(language);
        if (!grammar && marks.length === 0) return;
        const colour = grammar && ((code: string) => tokenize(code, grammar));
        const hChildren = fit(
          () => drawLines(node.value, marks, colour),
          node.position?.start.line,
        );
        Object.assign(node, { lang, meta }, hChildren && { data: { ...node.data, hChildren } });
      });
    }),
  };
}
