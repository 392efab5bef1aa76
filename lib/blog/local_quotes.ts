/** The quotation marks of a site's language. */
import { mergeOptions, type Options } from "../options/options.ts";
import { switchesOf } from "../options/switches.ts";
import { QUOTE_STYLES, type QuoteMarks } from "../syntax/smart_punctuation/quote_styles.ts";

/**
 * The delimiters of CLDR 48, for the languages that `smartPunctuation` has no name for. They are
 * kept apart from those so that no browser has to load them.
 */
const DELIMITERS: Record<string, string> = {
  "«»“”": "ast blo bm br cv dyo eu ewo ie kab kk lij mg mua nnh pms sc sg ti " +
    "pt-ao pt-ch pt-cv pt-gq pt-gw pt-lu pt-mo pt-mz pt-st pt-tl",
  "«»‹›": "am fa gsw jgo kkj mzn rm sdh wae az-arab az-cyrl",
  "«»„“": "bas be bua ky os sah tyv",
  "«»‘’": "dua ksf rw",
  "«»«»": "ht hy oc yav",
  "«»„”": "shi zgh",
  "»«›‹": "ug kk-arab",
  "„“‚‘": "dsb et hr hsb is ksh lb luy mk nds bs-cyrl",
  "„“„“": "bg lt prg sgs",
  "„“«»": "ka",
  "„”‘’": "bs",
  "„”’’": "sr",
  "„”‚’": "agq ff",
  "„”»«": "szl",
  "„”«»": "nmg",
  "”“’‘": "ar lld syr ur ms-arab",
  "””’’": "he lag rn se sn yi",
  "“”«»": "eo",
  "“”“”": "tk",
  "“”’‘": "uz",
  "‘’“”": "fur ia tn ti-er",
  "「」『』": "yue zh-mo",
  "“”‘’": "zh-hans uz-arab uz-cyrl es-419 es-ar es-bo es-cl es-co es-cr es-cu es-do es-ec es-gt " +
    "es-hn es-mx es-ni es-pa es-pe es-pr es-py es-sv es-uy es-ve",
};

function marksNamed(name: string): QuoteMarks | undefined {
  const found = Object.entries(DELIMITERS).find(([, names]) => names.split(" ").includes(name));
  return found ? [...found[0]] as unknown as QuoteMarks : QUOTE_STYLES.get(name);
}

/** The options with a language's quotes, unless they switch quotes off or name their own. */
export function withLocalQuotes(markdown: Options, tag: string): Options {
  const { smartPunctuation: given } = switchesOf(markdown);
  const style = given === true ? {} : given;
  if (!style || typeof style !== "object" || style.quotes !== undefined) return markdown;
  // A script or a region may have marks of its own, as in `zh-Hant` and `de-CH`.
  const [language, ...variants] = tag.toLowerCase().split("-");
  const quotes = [...variants.map((variant) => `${language}-${variant}`), language]
    .map(marksNamed).find(Boolean);
  return mergeOptions(markdown, { extensions: { smartPunctuation: { ...style, quotes } } });
}
