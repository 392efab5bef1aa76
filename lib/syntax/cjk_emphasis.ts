/** The CJK-friendly amendment to CommonMark: https://github.com/tats-u/markdown-cjk-friendly */
import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import { gfmStrikethroughCjkFriendly } from "micromark-extension-cjk-friendly-gfm-strikethrough";
import type { Construct, ConstructRecord } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import { CJK, claiming } from "./delimiter_runs.ts";
import { tildeOptions } from "./gfm.ts";
import type { Syntax } from "./unit.ts";

const HAS_CJK = new RegExp(CJK, "u");
const MARK_BESIDE_CJK = new RegExp(`[*_~](?:${CJK}|(?<=${CJK}.))`, "u");

export function cjkEmphasis(switches: Extensions): Syntax {
  const amended = {
    ...cjkFriendlyExtension().text,
    ...switches.strikethrough ? gfmStrikethroughCjkFriendly(tildeOptions(switches)).text : {},
  };
  // The packages also class emoji differently, so they get only the runs that touch CJK text.
  const text: ConstructRecord = {};
  for (const [code, construct] of Object.entries(amended)) {
    text[code] = claiming(construct as Construct, (before, after) => HAS_CJK.test(before + after));
  }
  return { needed: (source) => MARK_BESIDE_CJK.test(source), micromark: { text } };
}
