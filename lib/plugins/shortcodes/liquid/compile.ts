/** Decides what becomes of each tag, and gives Liquid those that it can read. */
import type { Liquid, Template } from "liquidjs";
import { reasonOf } from "../../../errors/problem.ts";
import { countLines } from "../../../text/lines.ts";
import { withoutMarkers } from "../markers.ts";
import { pairUp } from "../pairs.ts";
import { scan, type Syntax, type Tag } from "../scan.ts";
import { OUTPUT_END, OUTPUT_START, STAND_IN, TAG_END, TAG_START } from "./engine.ts";

export type Step =
  & { tag: Tag }
  & (
    | { action: "text" | "shortcode" | "include" }
    /** `rest` is what follows the tag, to the end of its block. */
    | { action: "liquid"; rest: string }
    | { action: "refuse"; reason: string }
  );

export interface Compiled {
  templates: Template[];
  /** By their offset in the text that Liquid was given. */
  steps: Map<number, Step>;
  /** The line of the text that follows each tag, by its offset there. */
  lines: Map<number, number>;
  /** The names that the text gives a value, on any of its paths. */
  assigned: Set<string>;
}

const BLOCKS = /^(?:if|unless|case|for|tablerow|capture)$/;
const SINGLES = /^(?:assign|cycle|increment|decrement|echo|liquid|#)$/;
const INCLUDES = /^(?:include|include_relative|include_cached|render)$/;
/** The blocks that each of these may stand in. The last two may stand at any depth. */
const PARTS = new Map([
  ["else", /^(?:if|unless|case|for)$/],
  ["elsif", /^(?:if|unless)$/],
  ["when", /^case$/],
  ["break", /^for$/],
  ["continue", /^for$/],
]);
/** Nunjucks's words for Liquid's. */
const SYNONYMS = new Map([["set", "assign"], ["elif", "elsif"], ["elseif", "elsif"]]);
const UNSUPPORTED = /^(?:block|call|extends|filter|from|import|layout|macro)$/;
const UNCLOSED = /^(?:raw|verbatim|comment)$/;
const MAX_DEPTH = 100;

export function compile(
  source: string,
  file: string,
  liquid: Liquid,
  syntaxes: ReadonlySet<Syntax>,
): Compiled {
  const text = withoutMarkers(source);
  const tags = scan(text, syntaxes.has("liquid"));
  const ends = pairUp(tags.filter(({ syntax, name }) => syntax === "liquid" && BLOCKS.test(name)));
  /** The blocks around the tag at hand. */
  const open: { tag: Tag; runs: boolean }[] = [];

  function stepOf(tag: Tag): Step {
    const refuse = (reason: string): Step => ({ tag, action: "refuse", reason });
    if (tag.kind === "broken") return refuse("it cannot be read");
    if (!syntaxes.has(tag.syntax)) return refuse("its syntax is not run in this file");
    if (tag.kind === "text") return { tag, action: "text" };
    if (tag.syntax !== "liquid") return { tag, action: "shortcode" };
    const name = nameOf(tag);
    const run = (before = "", after = ""): Step => {
      try {
        liquid.parse(before + inLiquid(tag) + after);
        return { tag, action: "liquid", rest: text.slice(tag.end, ends.get(tag)?.end ?? tag.end) };
      } catch (error) {
        return refuse(causeOf(error));
      }
    };
    const statement = (words: string): string => TAG_START + words + TAG_END;
    if (tag.kind === "output") return run();
    if (tag === ends.get(open.at(-1)?.tag!)) {
      return open.pop()!.runs
        ? { tag, action: "liquid", rest: "" }
        : { tag: { ...tag, body: tag.written }, action: "text" };
    }
    const part = PARTS.get(name);
    const isOwn = part || [BLOCKS, SINGLES, INCLUDES, UNCLOSED].some((names) => names.test(name));
    if (isOwn && tag.side === "closes") return refuse("it closes nothing");
    if (UNSUPPORTED.test(name)) return refuse("this tag is not supported");
    if (part) {
      const around = /^(?:break|continue)$/.test(name) ? open : open.slice(-1);
      const block = around.find(({ tag, runs }) => runs && part.test(tag.name))?.tag;
      if (!block) return refuse("it stands in no block that is run");
      return run(inLiquid(block), statement(`end${block.name}`));
    }
    if (ends.has(tag)) {
      const step = open.length < MAX_DEPTH
        ? run("", statement(`end${name}`))
        : refuse("it is nested too deeply");
      open.push({ tag, runs: step.action === "liquid" });
      return step;
    }
    if (BLOCKS.test(name) || UNCLOSED.test(name)) return refuse(`it has no {% end${name} %}`);
    if (SINGLES.test(name)) return run();
    return { tag, action: INCLUDES.test(name) ? "include" : "shortcode" };
  }

  const steps = new Map<number, Step>();
  const lines = new Map([[0, 1]]);
  const assigned = new Set<string>();
  let [template, done] = ["", 0];
  for (const tag of tags) {
    const step = stepOf(tag);
    template += text.slice(done, tag.start);
    steps.set(template.length, step);
    template += step.action === "liquid" ? inLiquid(tag) : standIn(step);
    lines.set(template.length, tag.line + countLines(tag.written));
    done = tag.end;
    if (/^(?:assign|capture)$/.test(nameOf(tag))) assigned.add(/[\w-]*/.exec(tag.body)![0]);
  }
  return { templates: liquid.parse(template + text.slice(done), file), steps, lines, assigned };
}

/** An error's message, less the place in a text that the author never saw. */
export function causeOf(error: unknown): string {
  return reasonOf(error).replace(/(?:, file:.*)?, line:\d+, col:\d+$/s, "")
    .replace(/[\uFDD0-\uFDDF]/g, "");
}

function nameOf({ name }: Tag): string {
  return SYNONYMS.get(name) ?? name;
}

/** `inner` with the dashes of a tag, which take away the space beside it. */
function withDashes({ written }: Tag, inner: string): string {
  return `${written[2] === "-" ? "-" : ""} ${inner} ${written.at(-3) === "-" ? "-" : ""}`;
}

function inLiquid(tag: Tag): string {
  if (tag.kind === "output") {
    // Vento's pipe is `|>`.
    return OUTPUT_START + withDashes(tag, tag.body.replace(/\|>(?=\s*\w)/g, "|")) + OUTPUT_END;
  }
  const words = `${tag.side === "closes" ? "end" : ""}${nameOf(tag)} ${tag.body}`;
  return TAG_START + withDashes(tag, words) + TAG_END;
}

function standIn({ tag, action }: Step): string {
  return TAG_START + (action === "include" ? withDashes(tag, STAND_IN) : STAND_IN) + TAG_END;
}
