import { type Context, createContext } from "preact";
import type { Options } from "../lib/options/options.ts";

/** The options that `<MarkdownProvider>` sets. */
export const OptionsContext: Context<Options> = createContext<Options>({});
