import type { Attributes } from "./markup.ts";

/** The words before and after a citation that name a part of its source, as xml2rfc sets them. */
export function sectionWords({ section = "", sectionFormat }: Attributes): [string, string] {
  const label = /^\d/.test(section)
    ? "Section"
    : /^[A-Z](?:\.|$)/.test(section)
    ? "Appendix"
    : "Part";
  if (sectionFormat === "bare") return ["", `, ${section}`];
  if (sectionFormat === "comma") return ["", `, ${label} ${section}`];
  if (sectionFormat === "parens") return ["", ` (${label} ${section})`];
  return [`${label} ${section} of `, ""];
}
