/** The plugins that a config turns on with plain data. Each is loaded only if it is asked for. */
import type { Plugin } from "../lib/options/options.ts";
import { needingPeer } from "../lib/plugins/peer.ts";
import type { ShortcodeOptions } from "../lib/plugins/shortcodes/options.ts";
import type { SyntaxPlugin } from "../lib/syntax/unit.ts";
import type { Config } from "./config.ts";

const NO_INDENTED_CODE: SyntaxPlugin = {
  micromark: { disable: { null: ["codeIndented"] } },
  typecaseNeeded: (source) => /\t| {4}/.test(source),
};

export async function pluginsFor(
  { attributeLists, kramdown, indentedCode, emoji, math, shortcodes }: Config,
): Promise<Plugin[]> {
  const tags = typeof shortcodes === "string" ? { tool: shortcodes } : shortcodes;
  return [
    ...tags ? [await shortcodesFor(tags === true ? {} : tags)] : [],
    ...kramdown ? [await kramdownPlugin(Boolean(tags))] : [],
    ...indentedCode === false ? [NO_INDENTED_CODE] : [],
    ...attributeLists ? [(await import("../lib/plugins/attribute_lists.ts")).attributeLists()] : [],
    ...math ? [(await import("../lib/plugins/math/mod.ts")).mathml()] : [],
    ...emoji ? [(await import("../lib/plugins/emoji/mod.ts")).emoji()] : [],
  ];
}

/** Jekyll runs Liquid first, and kramdown reads what that gives. */
async function kramdownPlugin(runsTags: boolean): Promise<Plugin> {
  const { kramdownForms } = await import("../lib/plugins/kramdown_forms.ts");
  if (!runsTags) return kramdownForms;
  return (await import("../lib/plugins/shortcodes/after_tags.ts")).afterTags(kramdownForms);
}

async function shortcodesFor(options: ShortcodeOptions): Promise<Plugin> {
  const loading = import("../lib/plugins/shortcodes/mod.ts");
  return (await needingPeer("liquidjs", "^10.31.0", "shortcodes", loading)).shortcodes(options);
}
