import { decodeString } from "micromark-util-decode-string";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Construct } from "micromark-util-types";
import { text } from "../../../tree/walk.ts";
import type { Citation, Cited } from "../nodes.ts";
import { type Enclosed, splitAt } from "./enclosed.ts";

const KINDS: Record<string, Cited["kind"]> = { "!": "normative", "-": "suppressed" };

/** `(url)` or `[label]`, which make `[@name]` a link's text; not `(!item)`, `[@next]` or `[^note]`. */
const LINK_TAIL: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (first) => {
    const others = { "(": "!", "[": "@^" }[String.fromCharCode(first ?? 0)];
    if (!others) return nok(first);
    effects.enter("data");
    effects.consume(first);
    effects.exit("data");
    return (second) => (others.includes(String.fromCharCode(second ?? 0)) ? nok : ok)(second);
  },
};

/** `[@RFC2535; @!RFC1035, section 5]` */
export const CITATION: Enclosed = {
  name: "citation",
  open: "[@",
  close: "]",
  notBefore: LINK_TAIL,
  yields: (content, { parser }) => parser.defined.includes(normalizeIdentifier(`@${content}`)),
  read(content): Citation | undefined {
    const cited = splitAt(`@${content}`, ";").filter((part) => part.trim()).map(readCited);
    if (!cited.every((one) => one !== undefined)) return;
    const shown = cited.filter(({ kind }) => kind !== "suppressed").map(({ target }) => target);
    return { type: "citation", cited, children: [text(shown.join(" "))] };
  },
};

function readCited(written: string): Cited | undefined {
  const [head, ...rest] = splitAt(written, ",");
  const [, modifier, target] = /^@([!?-]?)([\p{L}\p{N}_].*)$/u.exec(head.trim()) ?? [];
  if (!target) return;
  const suffix = decodeString(rest.join(",").trim());
  const kind = KINDS[modifier] ?? "informative";
  return { target: decodeString(target), kind, ...suffix && { suffix } };
}

/** The sources that a target names: one, or the two of `RFC8948@STD14`. */
export function sourcesOf(target: string): string[] {
  return /^([^@]+)@([^@]+)$/.exec(target)?.slice(1) ?? [target];
}

/** A source's name without a draft's version: `I-D.name` for `I-D.name#02`. */
export function withoutVersion(source: string): string {
  return source.startsWith("I-D.") ? source.replace(/#\d+$/, "") : source;
}
