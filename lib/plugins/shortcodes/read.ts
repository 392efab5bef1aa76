/** From a text to a tree with shortcode nodes: Liquid is run, and what it gives is parsed. */
import { reasonOf } from "../../errors/problem.ts";
import { checkSize } from "../../limits/check_source.ts";
import { limitsOf } from "../../options/limits.ts";
import type { Options } from "../../options/options.ts";
import { normalize } from "../../syntax/parse.ts";
import { below, folderOf, nameOf } from "../../text/paths.ts";
import type { Root } from "../../tree/nodes.ts";
import type { Notice } from "../site_plugin.ts";
import { outputParser } from "./after_tags.ts";
import { LIMITS, LIMITS_FOR_A_COMMENT } from "./liquid/engine.ts";
import { type Job, runTemplate } from "./liquid/run.ts";
import { type Lines, Marks } from "./markers.ts";
import type { Syntax } from "./scan.ts";
import { filesWhere } from "./site_files.ts";
import type { Surroundings } from "./text_shortcodes.ts";
import { buildTree } from "./tree/build.ts";

export interface Expansion {
  /** Parses the text. The tree's lines are those of the expanded text. */
  build(parse: (text: string) => Root): Root;
  /** The line as it was written, for one of those. */
  lineOf(line: number): number;
  /** Whole once the tree is built. */
  notices: Notice[];
}

export function expand(
  source: string,
  around: Surroundings,
  options: Options,
): Expansion {
  checkSize(source, limitsOf(options).size);
  const limits = options.untrusted ? LIMITS_FOR_A_COMMENT : LIMITS;
  const syntaxes = syntaxesOf(around);
  const job: Job = { ...around, syntaxes, limits, marks: new Marks(), notices: [] };
  let expanded: Lines;
  try {
    expanded = runTemplate(normalize(source), job);
  } catch (error) {
    const message = `the tags of this file are left as text: ${reasonOf(error)}`;
    const notices = [{ message, line: Object(error).line }];
    return {
      build: (parse) => outputParser(parse, options)(source),
      lineOf: (line) => line,
      notices,
    };
  }
  const { text, lines } = expanded;
  return {
    build: (parse) => buildTree(text, job.marks, outputParser(parse, options), job.notices),
    lineOf: (line) => lines[line - 1] ?? lines.at(-1)!,
    notices: job.notices,
  };
}

function syntaxesOf({ page, setting, settings: { tool } }: Surroundings): Set<Syntax> {
  if (tool === "hugo" || tool === "zola") return new Set([tool]);
  const engine = page.templateEngineOverride;
  // Lume runs a template engine on Markdown only where a page or its folder names one.
  const namesEngine = (): boolean =>
    Boolean(page.templateEngine) || !setting ||
    folderData(setting).some((file) => setting.site.read(file)!.includes("templateEngine"));
  const isOff = page.render_with_liquid === false || engine === false || engine === "md" ||
    (tool === "lume" && !namesEngine());
  const others: Syntax[] = tool ? [] : ["hugo", "zola"];
  return new Set(isOff ? others : [...others, "liquid"]);
}

/** Lume's data files for the folders above a file. */
export function folderData({ site, file }: NonNullable<Surroundings["setting"]>): string[] {
  return filesWhere(site, "folder data", (name) => /^_data\.\w+$/.test(nameOf(name)))
    .filter((name) => below(folderOf(name), file) !== undefined);
}
