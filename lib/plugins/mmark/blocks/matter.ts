import type { Plugin } from "../../../options/options.ts";
import type { Matter } from "../nodes.ts";
import { nodeFrom } from "./build.ts";
import { markerLine } from "./lines.ts";

const TOKEN = "mmarkMatter";
const LINE = /\{(?:front|main|back)matter\}[ \t]*(?:\n|$)/y;

/** `{frontmatter}`, `{mainmatter}` and `{backmatter}`, each alone on its line. */
export function matter(): Plugin {
  return {
    micromark: { flow: { ["{".charCodeAt(0)]: markerLine(TOKEN, LINE) } },
    fromMarkdown: nodeFrom(TOKEN, (line) => ({
      type: "matter",
      block: true,
      division: line.slice(1, line.indexOf("matter")) as Matter["division"],
      children: [],
    })),
  };
}
