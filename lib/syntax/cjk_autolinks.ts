/**
 * GitHub ends a bare URL at white space. Chinese and Japanese have none, so there the link would
 * take the rest of the paragraph. This unit reads the URLs that such text follows.
 */
import { asciiAlphanumeric, markdownLineEndingOrSpace } from "micromark-util-character";
import type { Construct, State } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { rewrite, text } from "../tree/walk.ts";
import { outsideBrackets, withLinks } from "./gfm.ts";
import type { Syntax } from "./unit.ts";

/** Full-width punctuation, less the marks that stand inside names, such as `・` and `〜`. */
const STOPS = "、。〈-】〔-〛〝-〟！（），．：；？［］｛｝｡-､“”…";
const LETTER = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}]";
const START = "(?:https?://|www\\.)";

/** Longer than the addresses that people paste. It bounds the look ahead. */
const LONGEST = 1000;

/** An ASCII host that words follow directly, or else all up to a stop. A path may hold any letter. */
const ADDRESS =
  `${START}(?:(?:[a-z\\d-]{1,63}\\.){1,9}[a-z]{2,63}(?=${LETTER}(?![\\p{L}\\d-]*\\.[a-z]))|` +
  `[\\p{L}\\d][^\\s<${STOPS}]{0,${LONGEST}}(?=[${STOPS}]))`;
const ANYWHERE = new RegExp(`(${ADDRESS})`, "iu");
const AT_START = new RegExp(`^${ADDRESS}`, "iu");
const STARTS = new RegExp(`^${START}`, "i");
/** It has all those letters and stops. */
const WIDE = "“”…\u1100-\u11ff\u2e80-\uffff";
/** The first of them in an address, which is found far faster than the address's start. */
const WIDE_IN_ADDRESS = new RegExp(`[${WIDE}](?<=${START}[^\\s${WIDE}]*.)`, "i");
const IS_STOP = new RegExp(`[${STOPS}]`);

/** Less the marks that belong to the sentence, and a `)` that closes nothing in it (GFM 6.9). */
function withoutTrail(address: string): string {
  let surplus = address.split(")").length - address.split("(").length;
  let end = address.length;
  while (`!"'*,.:;?]_~`.includes(address[end - 1]) || (address[end - 1] === ")" && surplus-- > 0)) {
    end--;
  }
  return address.slice(0, end);
}

const bareUrl: Construct = {
  tokenize(effects, ok, nok): State {
    if (this.previous && asciiAlphanumeric(this.previous)) return nok;
    let ahead = "";
    const readAhead: Construct = {
      partial: true,
      tokenize(effects, done): State {
        effects.enter("data");
        const inside: State = (code) => {
          const ends = code === null || markdownLineEndingOrSpace(code) || ahead.length > LONGEST ||
            IS_STOP.test(ahead.at(-1) ?? "") || (ahead.length === 8 && !STARTS.test(ahead));
          if (ends) {
            effects.exit("data");
            return done(code);
          }
          ahead += String.fromCharCode(code);
          effects.consume(code);
          return inside;
        };
        return inside;
      },
    };
    return effects.check(readAhead, (first) => {
      const address = AT_START.exec(ahead)?.[0];
      if (!address) return nok(first);
      let left = withoutTrail(address).length;
      const kind = /^w/i.test(address) ? "literalAutolinkWww" : "literalAutolinkHttp";
      effects.enter("literalAutolink");
      effects.enter(kind);
      const inside: State = (code) => {
        effects.consume(code);
        if (--left > 0) return inside;
        effects.exit(kind);
        effects.exit("literalAutolink");
        return ok;
      };
      return inside(first);
    });
  },
};

const TEXT = Object.fromEntries(
  [..."hHwW"].map((letter) => [letter.charCodeAt(0), outsideBrackets(bareUrl)]),
);

/** After a `[` that opens no link, GFM finds URLs only once it has parsed, and with no position. */
function cutShort(node: Node): Node[] | undefined {
  if (node.type !== "link" || node.position || !ANYWHERE.test(plainText(node))) return;
  return withLinks(plainText(node).split(ANYWHERE).filter(Boolean).map((piece) => text(piece)));
}

/** A bare URL ends at full-width punctuation. */
export function cjkAutolinks({ autolinks }: Extensions): Syntax {
  return {
    needed: (source) => Boolean(autolinks) && WIDE_IN_ADDRESS.test(source) && ANYWHERE.test(source),
    inertIn: ["code", "html"],
    micromark: { text: TEXT },
    fromMarkdown: [{ transforms: [(tree) => rewrite(tree as Root, cutShort)] }],
  };
}
