import { codePointName } from "../code_points.ts";

const MOST_NAMED = 10;

/** The warning for graphemes that no font has. */
export function describeMissing(graphemes: string[], remedy = "give a font that has them"): string {
  const named = graphemes.slice(0, MOST_NAMED).map((it) => `${it} (${codePointName(it)})`);
  const rest = graphemes.length - named.length;
  return `no glyph for ${named.join(", ")}${rest ? ` and ${rest} more` : ""}; ${remedy}`;
}
