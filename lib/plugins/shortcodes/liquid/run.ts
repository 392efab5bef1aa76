/** Runs a text's Liquid, and leaves a marker for each shortcode and each tag that fails. */
import {
  type Context,
  type Emitter,
  type Template,
  type Token,
  toValueSync,
  TypeGuards,
} from "liquidjs";
import { countLines } from "../../../text/lines.ts";
import { nameOf } from "../../../text/paths.ts";
import type { Notice } from "../../site_plugin.ts";
import { type Lines, type Mark, type Marks, quote } from "../markers.ts";
import type { Syntax, Tag } from "../scan.ts";
import { type Surroundings, textOf } from "../text_shortcodes.ts";
import { baseOf } from "../values.ts";
import { argumentsOf, asText, Unset } from "./arguments.ts";
import { causeOf, compile, type Compiled, type Step } from "./compile.ts";
import { createEngine, type Limits } from "./engine.ts";
import { findInclude } from "./includes.ts";
import { missingIn, showsBareName } from "./names.ts";
import { isLimitError, limitError, Output } from "./output.ts";
import { createScope } from "./scope.ts";

export interface Job extends Surroundings {
  syntaxes: ReadonlySet<Syntax>;
  limits: Limits;
  marks: Marks;
  notices: Notice[];
}

/** liquidjs runs generators, and answers each with its result. */
type Running<T = void> = Generator<unknown, T, unknown>;

/** The name that Liquid knows the post by. No include has it. */
const POST = "/";

/** Throws only if a limit is passed. The error then has the `line` of the tag. */
export function runTemplate(source: string, job: Job): Lines {
  const { setting, settings, limits, marks } = job;
  const liquid = createEngine(marks, limits, setting?.site);
  const compiled = new Map<string, Compiled>();
  /** The includes that are under way, the outermost first. */
  const chain: string[] = [];
  const assigned = new Set<string>();
  const room = source.length * 3 + limits.size;
  let line = 1;

  const scope = createScope(liquid, job);
  const { context } = scope;

  function load(file: string, text: () => string): Compiled {
    if (!compiled.has(file)) {
      compiled.set(file, compile(text(), file, liquid, job.syntaxes));
      for (const name of compiled.get(file)!.assigned) assigned.add(name);
    }
    return compiled.get(file)!;
  }

  // Each block renders its content through this method, so it sees every tag at any depth.
  const render = liquid.renderer.renderTemplates.bind(liquid.renderer);
  liquid.renderer.renderTemplates = renderAll as typeof render;

  function* renderAll(templates: Template[], _: Context, emitter?: Emitter): Running<string> {
    const out = (emitter ?? new Output(room)) as Output;
    yield render([], context, out);
    for (const template of templates) {
      yield renderOne(template, out);
      if (context.breakCalled || context.continueCalled) break;
    }
    return out.text;
  }

  function* renderOne(template: Template, out: Output): Running {
    const token: Token = template.token;
    const { steps, lines } = compiled.get(token.file!)!;
    const step = steps.get(token.begin);
    const isInPost = token.file === POST;
    if (TypeGuards.isHTMLToken(token)) {
      const trimmed = countLines(token.getText().slice(0, token.trimLeft));
      if (isInPost) line = lines.get(token.begin)! + trimmed;
      out.line = line;
      return out.write(token.getContent(), isInPost);
    }
    // It is a line of a `{% liquid %}` tag.
    if (!step) return void (yield render([template], context, out));
    out.line = line = isInPost ? step.tag.line : line;
    try {
      if (step.action === "liquid") yield runLiquid(template, step, out);
      else if (step.action === "include") yield include(step.tag, out);
      else if (step.action === "shortcode") shortcode(step.tag, out);
      else if (step.action === "refuse") refuse(step, step.reason, out, "code");
      else out.write(step.tag.body, isInPost);
    } catch (error) {
      if (isLimitError(error)) throw error;
      refuse(step, causeOf(error), out);
    }
  }

  function leftAsText({ kind, body, written }: Tag, reason: string): string {
    const shown = kind === "broken" ? /^.*?[}%#]\}|.*/.exec(body)![0] : written;
    return `${quote(shown)} is left as text${
      chain.map((file) => ` in ${file}`).at(-1) ?? ""
    }: ${reason}`;
  }

  /** Shows a tag as it was written, with all of its block. */
  function refuse(step: Step, reason: string, out: Output, harmlessIn?: "code"): void {
    const { tag } = step;
    const problem = tag.side === "closes" && !reason.includes("closes")
      ? undefined
      : leftAsText(tag, reason);
    // A tag may hold the end of a code span or of a paragraph, which must keep their meaning.
    const [written] = /^[^`\n]*/.exec(tag.written)!;
    out.write(marks.add({ written, line, problem, harmlessIn }));
    out.write(tag.written.slice(written.length) + ("rest" in step ? step.rest : ""), !chain.length);
  }

  function* runLiquid(template: Template, step: Step, out: Output): Running {
    const { tag } = step;
    const missing = missingIn(tag, scope, assigned, chain.length > 0);
    if (missing) {
      const reason = `${missing.path} has no value`;
      const harmlessIn = missing.isForeign ? "code" : undefined;
      const { written } = tag;
      // Jekyll shows nothing for it, and addresses such as `{{ root_url }}/a.png` count on that.
      if (settings.tool === "jekyll" && !chain.length && tag.kind === "output") {
        const problem = `${reason}, so nothing shows for it outside code`;
        const mark = { written, line, problem, harmlessIn, text: "", onlyInProse: true } as const;
        if (!/[`\n|]/.test(written)) return out.write(marks.add(mark));
      }
      if (!chain.length) return refuse(step, reason, out, harmlessIn);
      job.notices.push({ line, message: `${reason} in ${chain.at(-1)}, so nothing shows for it` });
    }
    if (tag.kind !== "output") return void (yield render([template], context, out));
    const text = String(yield render([template], context));
    // With no tool named, `{{ title }}` in code is more likely a sample than Eleventy's value.
    const mayBeSample = !settings.tool && !chain.length && showsBareName(tag, scope);
    out.write(
      mayBeSample ? marks.add({ written: tag.written, line, text, onlyInProse: true }) : text,
    );
  }

  function shortcode(tag: Tag, out: Output, { body, given } = argumentsOf(tag, scope)): void {
    const { syntax, name, side, written } = tag;
    const props = Object.fromEntries(
      given.map(([key, value]) => [key.toLowerCase(), asText(value)]),
    );
    const mark: Mark = { syntax, name, side, written, line, props };
    Object.assign(mark, textOf({ ...tag, body }, props, job));
    // Before Jekyll 4, a link needed `{{ site.baseurl }}` in front. Its address has that already.
    const base = baseOf(setting?.site);
    if (syntax === "liquid" && mark.text?.startsWith("/")) out.retract(`${base}/`, base, "/");
    out.write(marks.add(mark));
  }

  function* include(tag: Tag, out: Output): Running {
    const { body, given } = argumentsOf(tag, scope);
    const [[, first] = [], ...parameters] = given;
    // Jekyll's name has no quotes, and is no value: `page.html` is a file.
    const path = /^[\w./-]+\.\w+(?=\s|$)/.exec(body)?.[0] ?? asText(first ?? "");
    if (!path) throw new Error("it names no file");
    const from = chain.at(-1) ?? setting?.file;
    const file = setting && findInclude(tag.name, path, from!, setting, settings);
    if (!file) {
      // A theme's include is not among the site's files. A component can take its place.
      const name = nameOf(path).replace(/\.\w+$/, "");
      return shortcode({ ...tag, name, side: undefined }, out, { body, given: parameters });
    }
    if (chain.length === limits.depth) throw limitError("include depth");
    const { templates } = load(file, () => setting.site.read(file)!.replace(/\r\n?/g, "\n"));
    const own = Object.fromEntries(parameters.filter(([, value]) => !(value instanceof Unset)));
    context.push({ ...settings.tool !== "jekyll" && own, include: own });
    chain.push(file);
    try {
      yield renderAll(templates, context, out);
    } finally {
      chain.pop();
      context.pop();
    }
  }

  const out = new Output(room);
  try {
    toValueSync(renderAll(load(POST, () => source).templates, context, out));
  } catch (error) {
    throw Object.assign(new Error(causeOf(error)), { line });
  }
  return out;
}
