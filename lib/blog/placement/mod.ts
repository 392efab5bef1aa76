/** Gives each post and page the address that `permalink` asks for, and moves its bundle along. */
import { toProblem } from "../../errors/problem.ts";
import type { Settings } from "../settings.ts";
import type { Source, Sources } from "../source.ts";
import { addressOf } from "./address_of.ts";
import { hideParts, moveBundles } from "./bundles.ts";
import type { Permalinks } from "../permalinks/rules.ts";

export function applyPermalinks(sources: Sources, rules: Permalinks, settings: Settings): void {
  const warn = (file: string, message: string): void => {
    sources.ifPublished.push({ kind: "warning", file, message });
  };
  for (const source of sources.markdown) {
    const { file } = source;
    try {
      source.output = addressOf(source, rules, settings, (message) => warn(file, message));
    } catch (error) {
      sources.problems.push(toProblem(file, error));
      sources.visibility.get(file)!.hidden = "has an error";
    }
  }
  hideParts(sources, settings);
  partRivals(sources, warn);
  moveBundles(sources, settings);
}

/**
 * Other generators write one post over another, the newest last. Here the newest keeps the address
 * too, and the others get a number. A post that is not public takes no address from one that is.
 */
function partRivals(
  { markdown, visibility }: Sources,
  warn: (file: string, message: string) => void,
): void {
  const now = Date.now();
  const ranked = markdown.map((source) => {
    const { hidden, draft, from, until } = visibility.get(source.file)!;
    const isPrivate = Boolean(hidden || draft || from > now || until <= now);
    return { source, isPrivate, time: Date.parse(source.metadata.date ?? "") || 0 };
  }).sort((a, b) => +a.isPrivate - +b.isPrivate || b.time - a.time);
  const owners = new Map<string, Source>();
  for (const { source } of ranked.toReversed()) owners.set(source.output.toLowerCase(), source);
  for (const { source } of ranked) {
    const wanted = source.output;
    const owner = owners.get(wanted.toLowerCase())!;
    if (owner === source) continue;
    for (let number = 2; owners.has(source.output.toLowerCase()); number++) {
      source.output = wanted.replace(/(?:\/index\.html|\.\w+)?$/, `-${number}$&`);
    }
    owners.set(source.output.toLowerCase(), source);
    warn(
      source.file,
      `is served at ${source.output}, since ${owner.file} has the address ${owner.output}; ` +
        "give one of them an address of its own",
    );
  }
}
