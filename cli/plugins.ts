/** The plugins that a config turns on with plain data. Each is loaded only if it is asked for. */
import type { Plugin } from "../lib/options/options.ts";
import type { Config } from "./config.ts";

export async function pluginsFor({ emoji, math }: Config): Promise<Plugin[]> {
  return [
    ...math ? [(await import("../lib/plugins/math/mod.ts")).mathml()] : [],
    ...emoji ? [(await import("../lib/plugins/emoji/mod.ts")).emoji()] : [],
  ];
}
