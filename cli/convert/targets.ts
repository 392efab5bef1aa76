/** The formats of `convert`. Each one's code is loaded only when it is asked for. */
import { existsSync, statSync } from "node:fs";
import { basename, dirname, parse as parsePath } from "node:path";
import process from "node:process";
import { parse } from "../../lib/syntax/parse.ts";
import type { Node } from "../../lib/tree/nodes.ts";
import { find } from "../../lib/tree/walk.ts";
import { choice, UsageError } from "../command.ts";
import { warn } from "../terminal.ts";
import { frontMatterOf, type Job, treeOf } from "./document.ts";

export interface Target {
  /** The endings of `--out` that name it. */
  endings: string[];
  /** The flags that are special to this format. A format refuses those that it does not list. */
  flags: string[];
  write(job: Job): string | Uint8Array | Promise<string | Uint8Array>;
}

export const TARGETS: ReadonlyMap<string, Target> = new Map(Object.entries<Target>({
  html: {
    endings: ["html", "htm"],
    flags: ["part", "page", "stylesheet", "toc", "xhtml"],
    write: async (job) => (await import("./html.ts")).writeHtml(job),
  },
  text: { endings: ["txt", "text"], flags: ["part", "width", "color"], write: writeText },
  latex: {
    endings: ["tex", "latex"],
    flags: ["part", "page"],
    write: async (job) =>
      (await import("../../lib/formats/latex/mod.ts")).toLatex(treeOf(job), {
        page: job.call.switches.has("page"),
      }),
  },
  pdf: {
    endings: ["pdf"],
    flags: ["part", "size", "landscape", "font", "no-system-fonts", "toc", "image-root"],
    write: writePdf,
  },
  markdown: {
    endings: ["md", "markdown"],
    flags: ["check", "write"],
    write: async ({ input, options }) =>
      (await import("../../lib/formats/markdown/mod.ts")).toMarkdown(input.text, options),
  },
  slack: {
    endings: ["slack"],
    flags: ["part"],
    write: async (job) => (await import("../../lib/formats/slack/mod.ts")).toSlack(treeOf(job)),
  },
  confluence: {
    endings: ["confluence", "wiki"],
    flags: ["part"],
    write: async (job) =>
      (await import("../../lib/formats/confluence/mod.ts")).toConfluence(treeOf(job)),
  },
  vimdoc: { endings: [], flags: ["part"], write: writeVimdoc },
  rfcxml: { endings: ["xml"], flags: ["fragment"], write: (job) => writeRfcXml(job, 3) },
  rfcxml2: { endings: [], flags: ["fragment"], write: (job) => writeRfcXml(job, 2) },
  mdast: {
    endings: ["json"],
    flags: [],
    write: (job) => `${JSON.stringify(parse(frontMatterOf(job).body, job.options))}\n`,
  },
}));

async function writeText(job: Job): Promise<string> {
  const { width = "0", out } = job.call.values;
  if (!/^-?\d{1,5}$/.test(width)) {
    throw new UsageError(`--width must be a whole number, but received "${width}"`);
  }
  const onTerminal = out === undefined && process.stdout.isTTY;
  const when = choice(job.call, "color", ["auto", "always", "never"] as const) ?? "auto";
  const wantsColor = !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return (await import("../../lib/formats/text/mod.ts")).toText(treeOf(job), {
    width: Number(width),
    columns: (onTerminal && process.stdout.columns) || undefined,
    color: when === "always" || (when === "auto" && Boolean(onTerminal) && wantsColor),
  });
}

const TEX = /\$\$[^$]+\$\$|(?:\$|\\\() ?\\[a-z]/i;

async function writePdf(job: Job): Promise<Uint8Array> {
  const { input, call: { values: { size, font, "image-root": imageRoot }, switches } } = job;
  if (imageRoot !== undefined && !statSync(imageRoot, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`--image-root must be a folder, but received "${imageRoot}"`);
  }
  const tree = treeOf(job);
  const isTex = (node: Node): boolean => node.type === "text" && TEX.test(node.value);
  if (!job.options.extensions?.math && !job.isMmark && find(tree, isTex)) {
    warn(`${input.name}: what looks like TeX is left as text; --math typesets it`);
  }
  return (await import("../../lib/files/pdf.ts")).toPdf(tree, {
    imageRoot,
    toc: switches.has("toc"),
    size,
    font: font && (existsSync(font) ? font : font.split(",")),
    systemFonts: !switches.has("no-system-fonts"),
    landscape: switches.has("landscape"),
    folder: input.path ? dirname(input.path) : ".",
    onProblem: ({ message }) => warn(`${input.name}: ${message}`),
  });
}

async function writeRfcXml(job: Job, version: 2 | 3): Promise<string> {
  const { readingOptions, toRfcXml } = await import("../../lib/formats/rfcxml/mod.ts");
  const tree = treeOf({ ...job, options: readingOptions(job.options) });
  const write = version === 3
    ? toRfcXml
    : (await import("../../lib/formats/rfcxml/v2/mod.ts")).toRfcXml2;
  return write(tree, {
    fragment: job.call.switches.has("fragment"),
    onProblem: ({ message }) => warn(`${job.input.name}: ${message}`),
  });
}

/** A help file names itself in its first tag. */
async function writeVimdoc(job: Job): Promise<string> {
  const { out } = job.call.values;
  const name = out && out !== "-"
    ? basename(out)
    : job.input.path && `${parsePath(job.input.path).name}.txt`;
  return (await import("../../lib/formats/vimdoc/mod.ts")).toVimdoc(treeOf(job), { name });
}
