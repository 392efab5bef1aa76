/** What follows from the language of a site or a post. */
import type { BlogPost, Site } from "../../lib/blog/types.ts";

const RIGHT_TO_LEFT = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!-latn)(?:-|$)|-(?:arab|hebr)(?:-|$)/i;

interface LanguageProps {
  lang?: string;
  dir?: "ltr" | "rtl";
}

/** The attributes of a page in the site's language. */
export function pageLanguage({ language }: Site): LanguageProps {
  return { lang: language, ...RIGHT_TO_LEFT.test(language) && { dir: "rtl" } };
}

/** The attributes that a post needs if it is in another language than its site. */
export function languageOf({ language }: BlogPost, site: Site): LanguageProps {
  if (!language || language === site.language) return {};
  return { lang: language, dir: RIGHT_TO_LEFT.test(language) ? "rtl" : "ltr" };
}

/** A title with typographic quotes, if the site has them. */
export function typeset(site: Site, text: string): string {
  return site.typeset?.(text) ?? text;
}
