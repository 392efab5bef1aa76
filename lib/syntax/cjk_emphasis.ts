/**
 * The CJK-friendly amendment to CommonMark: https://github.com/tats-u/markdown-cjk-friendly. Its own
 * packages would be a twelfth of the client's bundle, so a test holds this to them instead.
 */
import { attention } from "micromark-core-commonmark";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import type { Construct, Token } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import { CJK, claiming } from "./delimiter_runs.ts";
import { tildeOptions } from "./gfm.ts";
import type { Syntax } from "./unit.ts";

const [ASTERISK, UNDERSCORE, TILDE] = [42, 95, 126];

const IS_CJK = new RegExp(CJK, "u");
const MARK_BESIDE_CJK = new RegExp(`[*_~](?:${CJK}|(?<=${CJK}.))`, "u");

const isSpace = (character: string): boolean => character.trim() === "";
const isWord = (character: string): boolean => /[^\s\p{P}\p{S}]/u.test(character);

/**
 * With CJK text on one side, punctuation no longer keeps a run from opening or closing. Only white
 * space does, and `_` must still stand outside any word.
 */
function amend(construct: Construct, isUnderscore = false): Construct {
  return claiming(construct, (before, after, run: Token) => {
    if (!IS_CJK.test(before + after)) return false;
    const [opens, closes] = [!isSpace(after), !isSpace(before)];
    run._open = opens && !(isUnderscore && closes && isWord(before));
    run._close = closes && !(isUnderscore && opens && isWord(after));
    return true;
  });
}

export function cjkEmphasis(switches: Extensions): Syntax {
  const text = { [ASTERISK]: amend(attention), [UNDERSCORE]: amend(attention, true) };
  const tildes = switches.strikethrough && gfmStrikethrough(tildeOptions(switches)).text![TILDE];
  return {
    needed: (source) => MARK_BESIDE_CJK.test(source),
    micromark: { text: { ...text, ...tildes && { [TILDE]: amend(tildes as Construct) } } },
  };
}
