/** The `permalink` options, checked. */
import { didYouMean } from "../../errors/spelling.ts";
import { belowGlob } from "../folders.ts";
import { checkTimeZone, pathIn, refuse } from "../option_checks.ts";
import type { AddressOptions, Permalink } from "./options.ts";
import { TOKEN_NAMES, unknownToken } from "./tokens.ts";

type Given = Permalink | Record<string, Permalink>;

/** The pattern for a path from the content folder, if there is one. */
type PatternFor = (path: string) => Permalink | undefined;

export interface Permalinks extends AddressOptions {
  post: PatternFor;
  page: PatternFor;
}

/** There are none for a site that is served by its files' names alone. */
export function resolvePermalinks(
  options: { permalink?: Given; pagePermalink?: Given; addresses?: AddressOptions },
): Permalinks | undefined {
  const { permalink, pagePermalink, addresses } = options;
  if (permalink === undefined && pagePermalink === undefined) {
    return addresses && refuse("permalink", "set, since addresses is", permalink);
  }
  checkTimeZone("addresses.timeZone", addresses?.timeZone);
  const translations = Object.entries(addresses?.translations ?? {})
    .map(([language, to]) => [language.toLowerCase(), pathIn("addresses.translations", to)]);
  return {
    ...addresses,
    translations: Object.fromEntries(translations),
    post: byFolder("permalink", permalink),
    page: byFolder("pagePermalink", pagePermalink),
  };
}

function byFolder(option: string, given: Given = {}): PatternFor {
  const rules = Object.entries(typeof given === "object" ? given : { "": given })
    .map(([key, pattern]) => ({ folder: pathIn(option, key), pattern: checked(option, pattern) }))
    .sort((a, b) => b.folder.length - a.folder.length)
    .map(({ folder, pattern }) => ({ rest: belowGlob(folder), pattern }));
  return (path) => rules.find(({ rest }) => rest(path) !== undefined)?.pattern;
}

function checked(option: string, pattern: Permalink): Permalink {
  if (typeof pattern === "function") return pattern;
  if (typeof pattern !== "string" || !pattern.includes(":")) {
    refuse(option, 'a pattern such as "/:year/:slug/", or a function', pattern);
  }
  const unknown = unknownToken(pattern);
  if (!unknown) return pattern;
  const hint = didYouMean(unknown, [...TOKEN_NAMES]) || `; use :${TOKEN_NAMES.join(", :")}`;
  throw new TypeError(`${option} has the unknown token ":${unknown}"${hint}`);
}
