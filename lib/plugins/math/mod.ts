/**
 * The `mathml()` plugin, which sets formulas with no script in the page.
 *
 * @module
 */
import type { Plugin } from "../../options/options.ts";
import { math } from "../../syntax/math.ts";
import { annotator } from "../../transforms/plugins.ts";
import type { Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import { roomIn } from "../room.ts";
import { typeset } from "./typeset.ts";

const { micromark, fromMarkdown, ties } = math();
const SYNTAX = { micromark, fromMarkdown, ties };

/**
 * Reads `$…$` and `$$…$$`, whether or not the `math` switch is on, and renders them as MathML. A
 * formula that cannot be set is shown as its source, in a `<code class="math-error">` whose title
 * gives the cause. A macro lasts only for the formula that defines it.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { mathml } from "@typecase/typecase/math";
 *
 * renderHtml("The area is $\\pi r^2$.", { plugins: [mathml()] });
 * ```
 */
export function mathml(): Plugin {
  if (arguments[0] !== undefined) throw new TypeError("mathml() takes no options");
  return {
    ...SYNTAX,
    transform: annotator((tree, file) => {
      const fit = roomIn(tree, file, "formulas are left as TeX");
      walk(tree as Root, (node) => {
        if (node.type !== "math" && node.type !== "inlineMath") return;
        const display = node.type === "math" || node.display === true;
        const hChildren = fit(() => typeset(node.value, display), node.position?.start.line);
        if (hChildren) node.data = { ...node.data, hChildren };
      });
    }),
  };
}
