/** The arguments that `build` and `serve` share. */
import { resolveSettings } from "../lib/blog/settings.ts";
import { type Call, type Command, UsageError } from "./command.ts";
import { ENCODING_FLAG, encodingOf } from "./encodings/decoder.ts";
import { messageOf } from "./terminal.ts";

export interface SiteCall {
  path: string;
  /** The options that flags set. */
  overrides: { url?: string; drafts?: true; future?: true };
  parser?: "default" | "native";
  /** The encoding of the Markdown files that are not UTF-8. */
  encoding?: string;
}

export const SITE_OPERAND: Command["operand"] = {
  name: "SITE",
  help: "The site's folder (default: the current one)",
};

export const SITE_FLAGS: Command["flags"] = {
  url: { value: "URL", help: "Where the site is published, such as https://example.org/blog/" },
  drafts: { help: "Include drafts" },
  future: { help: "Include posts whose date has not come yet" },
  parser: { value: "NAME", help: "default or native (default: native, if it can be loaded)" },
  encoding: ENCODING_FLAG,
};

export async function readSiteCall(call: Call): Promise<SiteCall> {
  const { operand = ".", values: { url, parser }, switches } = call;
  try {
    if (url !== undefined) resolveSettings({ url });
  } catch (error) {
    throw new UsageError(`--${messageOf(error)}`);
  }
  if (parser !== undefined && parser !== "default" && parser !== "native") {
    throw new UsageError(`--parser must be default or native, but received "${parser}"`);
  }
  const [drafts, future] = ["drafts", "future"].map((name) => switches.has(name) || undefined);
  return {
    path: operand,
    overrides: { url, drafts, future },
    parser,
    encoding: await encodingOf(call),
  };
}
