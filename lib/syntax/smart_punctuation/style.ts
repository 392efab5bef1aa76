/** Reads and checks the settings of smart punctuation. */
import type { PunctuationOptions } from "../../options/presets.ts";
import { QUOTE_STYLES, type QuoteMarks, quoteStyle } from "./quote_styles.ts";

export interface Style {
  marks: QuoteMarks | false;
  dashes: NonNullable<PunctuationOptions["dashes"]>;
  symbols: boolean;
}

export function styleOf(options: boolean | PunctuationOptions = true): Style {
  if (typeof options !== "boolean" && (typeof options !== "object" || Array.isArray(options))) {
    refuse("", options, 'true, false or an object such as { quotes: "de" }');
  }
  const given: PunctuationOptions = typeof options === "object" ? options : {};
  const { quotes = "curly", dashes = "latex", symbols = false } = given;
  if (typeof symbols !== "boolean") refuse(".symbols", symbols, "true or false");
  return { marks: marksOf(quotes), dashes, symbols };
}

function marksOf(quotes: NonNullable<PunctuationOptions["quotes"]>): QuoteMarks | false {
  if (quotes === false) return false;
  const marks = typeof quotes === "string" ? quoteStyle(quotes) : quotes;
  if (Array.isArray(marks) && marks.length === 4 && marks.every((m) => typeof m === "string")) {
    return [...marks as QuoteMarks];
  }
  const names = [...QUOTE_STYLES.keys()].join(", ");
  refuse(".quotes", quotes, `false, an array of four marks, or one of ${names}`);
}

function refuse(key: string, value: unknown, advice: string): never {
  throw new TypeError(`smartPunctuation${key} cannot be ${JSON.stringify(value)}: use ${advice}`);
}
