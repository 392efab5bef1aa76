/**
 * The `resolveReference` option. It has a say in parsing, because brackets with no definition are
 * plain text to CommonMark, and what is or is not a link changes how the marks around it pair up.
 */
import type * as Mdast from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { mustBeReady } from "../errors/promises.ts";
import type { Options, Reference } from "../options/options.ts";
import type { Extensions } from "../options/presets.ts";
import { text, walk } from "../tree/walk.ts";
import { referenceEnd } from "./link_end.ts";
import type { Syntax } from "./unit.ts";

type Resolver = NonNullable<Options["resolveReference"]>;

/** Gives the user's checked answer for a label, or nothing if they decline. */
export type Ask = (label: string) => Reference | undefined;

const askedWhileParsing = new WeakMap<object, { resolve: Resolver; ask: Ask }>();

/** The way to ask about a tree's labels. It knows what `resolve` said when the tree was parsed. */
export function askAbout(tree: object, resolve: Resolver): Ask {
  const earlier = askedWhileParsing.get(tree);
  return earlier?.resolve === resolve ? earlier.ask : askOnce(resolve);
}

export function rememberAnswers(tree: object, resolve: Resolver, ask: Ask): void {
  askedWhileParsing.set(tree, { resolve, ask });
}

export function askOnce(resolve: Resolver): Ask {
  const answers = new Map<string, Reference | undefined>();
  return (written) => {
    // Where a paragraph happens to wrap is no part of a label.
    const label = written.replace(/[ \t\n]+/g, (run) => run.includes("\n") ? " " : run);
    if (!answers.has(label)) answers.set(label, checked(resolve(label), label));
    return answers.get(label);
  };
}

function checked(answer: Reference | undefined | void, label: string): Reference | undefined {
  const reference = mustBeReady(answer, "resolveReference");
  if (!reference) return;
  const { url, title, text } = reference;
  if ([url, title ?? "", text ?? ""].every((field) => typeof field === "string")) return reference;
  throw new TypeError(
    `resolveReference must return { url, title?, text? } with strings, or nothing, but for ` +
      `${JSON.stringify(label)} it returned ${JSON.stringify(reference)}`,
  );
}

/** Makes a reference a plain link or image, in place: it may be the listed parent of others. */
export function settleReference(
  node: Mdast.LinkReference | Mdast.ImageReference,
  target: { url: string; title?: string | null; text?: string },
): void {
  if (target.text && node.type === "imageReference") node.alt = target.text;
  else if (target.text) Object.assign(node, { children: [text(target.text)] });
  const type = node.type === "linkReference" ? "link" : "image";
  Object.assign(node, { type, url: target.url, title: target.title ?? null });
}

/** The answers go into the tree, which then renders the same without the option. */
export function suppliedReferences(switches: Extensions, ask: Ask): Syntax {
  return {
    micromark: referenceEnd(switches, (label) => Boolean(ask(decodeString(label)))),
    refine(tree): void {
      walk(tree as Mdast.Root, (node) => {
        if (node.type !== "linkReference" && node.type !== "imageReference") return;
        const answer = ask(node.label ?? node.identifier);
        if (answer) settleReference(node, answer);
      });
    },
  };
}
