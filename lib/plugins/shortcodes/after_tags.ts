/** Lets a plugin respell the text that tags give, where it would otherwise get the tags. */
import type { Options, Plugin } from "../../options/options.ts";
import type { Root } from "../../tree/nodes.ts";
import { hasTags } from "./scan.ts";

interface LatePlugin extends Plugin {
  expandOutput?: Plugin["expand"];
}

type Parse = (text: string) => Root;

/** The plugin's `expand` must move no line. */
export function afterTags(plugin: Plugin): LatePlugin {
  return {
    ...plugin,
    expand: (source, parse) => hasTags(source) ? source : plugin.expand!(source, parse),
    expandOutput: plugin.expand,
  };
}

/** A parser for the text that tags give. */
export function outputParser(parse: Parse, { plugins = [] }: Options): Parse {
  const respell = (text: string, { expandOutput }: LatePlugin): string =>
    expandOutput?.(text, parse as never) ?? text;
  return (text) => parse(plugins.reduce(respell, text));
}
