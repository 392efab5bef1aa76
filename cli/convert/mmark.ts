import { dirname, join } from "node:path";
import { mmark } from "../../components/mmark/mod.ts";
import { readInside } from "../../lib/files/read_inside.ts";
import type { Options } from "../../lib/options/options.ts";
import { loadDecoder } from "../encodings/decoder.ts";
import { warn } from "../terminal.ts";
import type { Input } from "./io.ts";

/** Adds the plugin. It includes files from the input's folder, or the current one for a pipe. */
export async function withMmark(options: Options, input: Input): Promise<Options> {
  if (!input.text.includes("{{")) return { ...options, plugins: [mmark()] };
  // An include is read in the midst of parsing, which cannot wait for a package to load.
  const decode = await loadDecoder(input.encoding);
  const folder = input.path ? dirname(input.path) : ".";
  const texts = new Map<string, string>();
  function include(name: string): string | undefined {
    const bytes = texts.has(name) ? undefined : readInside(folder, name);
    if (bytes) {
      const { text, warning } = decode(bytes);
      if (warning) warn(`${join(folder, name)}: ${warning}`);
      texts.set(name, text);
    }
    return texts.get(name);
  }
  return { ...options, plugins: [mmark({ include })] };
}
