/** Tells a writer why a post is not at its address. The blog itself never says that there is one. */
import { hrefOf } from "../../lib/blog/addresses.ts";
import type { Settings } from "../../lib/blog/settings.ts";
import type { Sources } from "../../lib/blog/source.ts";
import { decodePath } from "../../lib/text/paths.ts";
import { noticePage, type Reply } from "./replies.ts";

/** In seconds. A browser's timer overflows after 24 days, and stands still while it sleeps. */
const LONGEST_WAIT = 3600;

/** The page for an address that a flag, or time, would give to a post. */
export function heldBackPage(
  pathname: string,
  { markdown, visibility }: Sources,
  settings: Settings,
  now: number,
): Reply | undefined {
  const path = decodePath(pathname);
  for (const { file, output } of markdown) {
    const href = decodePath(hrefOf(output, settings));
    const whole = decodePath(settings.url.pathname) + output;
    if (href !== path && href !== `${path}/` && whole !== path) continue;
    const { hidden, draft, from, until } = visibility.get(file)!;
    const isDraft = draft && !settings.drafts;
    const isEarly = from > now && !settings.future;
    if (hidden || until <= now || !(isDraft || isEarly)) continue;

    const states = [isDraft && "a draft", isEarly && "dated in the future"].filter(Boolean);
    const flags = [draft && "--drafts", from > now && "--future"].filter(Boolean);
    const page = noticePage(`This post is ${states.join(", and ")}`, [
      [[file], " is not published yet."],
      ["To see it here, stop ", ["serve"], " and start it again with ", [flags.join(" ")], "."],
      ...isDraft
        ? [["It is a draft while it has ", ["draft: true"], " or ", ["published: false"], "."]]
        : [],
      ...isEarly ? [[`It falls due on ${new Date(from).toUTCString()}.`]] : [],
    ]);
    // No file changes when a post falls due, so nothing else would reload the page.
    if (isEarly) page.headers.refresh = `${Math.min(Math.ceil((from - now) / 1000), LONGEST_WAIT)}`;
    return page;
  }
}
