import { PAUSE, type Waiting } from "../../errors/promises.ts";
import { copyStrings } from "../../memory/copy_strings.ts";
import { deriveFrom, type Input } from "../../transforms/finished.ts";
import { splitSummary } from "../../transforms/summary.ts";
import type { Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { hrefOf } from "../addresses.ts";
import type { Settings } from "../settings.ts";
import { inputsOf, type Surroundings } from "../site_view.ts";
import { bodyOf, type Source, type Title } from "../source.ts";
import type { PostContent } from "../types.ts";
import { anchorOf, type Findings, survey } from "./check.ts";
import { describe } from "./description.ts";
import { finishPostText } from "./finish_post_text.ts";
import { openingOf } from "./opening.ts";
import { makeScrollersFocusable } from "./scrolling.ts";
import { detach, goesOn } from "./snippet.ts";
import { withAnchor, withoutTitle } from "./titles.ts";
import { minutesToRead } from "./words.ts";

/** What a list of posts may show of each. It is small, so it is kept longer than the tree. */
export interface Excerpt extends Omit<PostContent, "tree" | "wordCount"> {
  /** Missing where no layout is likely to ask for it. */
  wordCount?: number;
}

/** As much of the excerpt as can often be had without parsing the whole post. */
export type Teaser = Pick<Excerpt, "snippet" | "readingMinutes">;

/** A finished post, taken apart. */
interface Parts {
  /** The body, without the heading that became the title. */
  tree: Root;
  /** The id of that heading. */
  titleId?: string;
  /** The summary that the body marks. */
  marked?: Root;
  /** The summary in the front matter. */
  field?: Root;
  /** What the snippet shows: one of those, or else the body's opening. */
  start: Root;
}

/** Makes a post's tree and excerpt, and adds what it notices on the way to `findings`. */
export function* readBody(
  source: Source,
  findings: Findings,
  targets: Surroundings,
  settings: Settings,
): Waiting<{ tree: Root; excerpt: Excerpt }> {
  const markdown = bodyOf(source);
  const parts = yield* readParts(markdown, { source, findings }, targets, settings);
  yield PAUSE;
  const { tree, titleId: id, marked, field } = parts;
  survey(tree, findings, findings.anchors);
  for (const summary of [marked, field]) if (summary) survey(summary, findings);
  // A link from another page lands at the title with no help; one from this page needs a target.
  if (id) findings.anchors.add(anchorOf(id));
  const needsAnchor = id &&
    findings.fragmentLinks.some(({ output, fragment }) =>
      output === source.output && fragment === id
    );
  // The length of a text with tags says little of what they make.
  const isTemplate = inputsOf(source, targets.site, settings.markdown.plugins);
  return {
    tree: needsAnchor ? deriveFrom(tree, withAnchor(tree, id)) : tree,
    excerpt: {
      ...teaserOf(parts, isTemplate ? plainText(tree) : markdown, source, settings),
      description: copyStrings(describe([field ?? marked ?? [], tree].flat())),
    },
  };
}

/** Finishes a post's Markdown, or the tree of its start, and its summary field. */
export function* readParts(
  input: Input,
  place: { source: Source; findings: Findings },
  targets: Surroundings,
  settings: Settings,
): Waiting<Parts> {
  const { source } = place;
  const { skippedLines, metadata: { summary } } = source;
  const whole = yield* finishPostText(input, { ...place, skippedLines }, targets, settings);
  makeScrollersFocusable(whole);
  const { titleIsHeading } = (yield [source.awaitedTitle ?? source, "a plugin"]) as Title;
  const { rest, id: titleId } = titleIsHeading ? withoutTitle(whole) : { rest: whole };
  const { summary: marked, body } = splitSummary(rest);
  const tree = deriveFrom(whole, body);
  const field = summary ? yield* finishPostText(summary, place, targets, settings) : undefined;
  if (field) makeScrollersFocusable(field);
  return { tree, titleId, marked, field, start: marked ?? field ?? openingOf(tree) };
}

/** `markdown` is the post's whole body. */
export function teaserOf(
  { tree, field, start }: Parts,
  markdown: string,
  source: Source,
  settings: Settings,
): Teaser {
  const hasMore = start === field || goesOn(tree, start) ||
    !plainText(tree).startsWith(plainText(start).trimEnd());
  const snippet = detach(start, hrefOf(source.output, settings), settings.markdown);
  return { snippet: { tree: snippet, hasMore }, readingMinutes: minutesToRead(markdown) };
}
