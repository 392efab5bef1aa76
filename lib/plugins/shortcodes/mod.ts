/**
 * The `shortcodes()` plugin, which reads the tags of Hugo, Jekyll, Zola, Eleventy and Lume.
 *
 * @module
 */
import type { Plugin } from "../../options/options.ts";
import type { ParsingPlugin } from "../../syntax/parse.ts";
import type { RenderFile } from "../../transforms/plugins.ts";
import type { Root } from "../../tree/nodes.ts";
import type { Notice, SitePlugin, SiteView, TextPlugin } from "../site_plugin.ts";
import { drawShortcodes } from "./draw/mod.ts";
import { includeFiles } from "./liquid/includes.ts";
import { settingsOf, type ShortcodeOptions } from "./options.ts";
import { expand, type Expansion, folderData } from "./read.ts";
import { hasTags } from "./scan.ts";
import { relocateAll } from "./tree/build.ts";
import { pageAt, type SiteValues, siteValues, valueFiles } from "./values.ts";

export type { ShortcodeOptions };

/** With no blog, what `parse` notices waits on the tree until a render can report it. */
type Noted = Root & { notices?: Notice[] };

/**
 * Makes an element of each shortcode, for a component in `elements`, and runs Liquid. The common
 * shortcodes, such as `figure` and `youtube`, are built in.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { shortcodes } from "@typecase/typecase/shortcodes";
 *
 * renderHtml('{{< figure src="tea.png" caption="Tea" >}}', { plugins: [shortcodes()] });
 * ```
 */
export function shortcodes(options: ShortcodeOptions = {}): Plugin {
  const settings = settingsOf(options);
  const sites = new WeakMap<SiteView, SiteValues>();
  const draw = (tree: object, file: RenderFile): Notice[] =>
    drawShortcodes(tree as Root, file.options ?? {});

  const plugin: SitePlugin & ParsingPlugin = {
    // It sets no switch, but tells the caches of trees that this plugin has a say in parsing.
    extensions: {},
    parseInParts(source, parse, options): Root {
      if (!hasTags(source)) return parse(source);
      const around = { settings, values: siteValues(undefined, settings), page: {} };
      const { build, lineOf, notices } = expand(source, around, options);
      const tree: Noted = build(parse);
      relocateAll(tree, lineOf);
      return Object.assign(tree, notices.length ? { notices } : {});
    },
    transform(tree, file): void {
      const { notices = [] } = tree as Noted;
      delete (tree as Noted).notices;
      for (const { message, line, count = 1 } of tally([...notices, ...draw(tree, file)])) {
        file.warn(count > 1 ? `${message} (${count} times)` : message, line);
      }
    },
    forText(text, setting, report): TextPlugin & ParsingPlugin | undefined {
      if (!hasTags(text)) return;
      const { site } = setting;
      if (!sites.has(site)) sites.set(site, siteValues(site, settings));
      const around = { settings, setting, values: sites.get(site)!, page: pageAt(setting) };
      let expansion: Expansion | undefined;
      return {
        parseInParts: (source, parse, options) =>
          (expansion = expand(source, around, options)).build(parse),
        transform: (tree, file) =>
          tally([...expansion!.notices, ...draw(tree, file)]).forEach(report),
        lineOf: (line) => expansion?.lineOf(line) ?? line,
      };
    },
    inputsOf(text, setting): string[] | undefined {
      if (!hasTags(text)) return;
      return [
        ...valueFiles(setting.site, settings),
        ...folderData(setting),
        ...includeFiles(text, setting, settings),
      ];
    },
  };
  return plugin;
}

/** Makes one notice, at the first line, of all those that have a count and the same message. */
function tally(notices: Notice[]): Notice[] {
  const totals = new Map<string, Notice>();
  for (const { message, line = 1, count } of notices) {
    if (!count) continue;
    const { line: first = line, count: before = 0 } = totals.get(message) ?? {};
    totals.set(message, { message, line: Math.min(first, line), count: before + count });
  }
  return [...notices.filter(({ count }) => !count), ...totals.values()];
}
