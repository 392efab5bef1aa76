import type { Waiting } from "../../errors/promises.ts";
import { copyStrings } from "../../memory/copy_strings.ts";
import { deriveFrom } from "../../transforms/finished.ts";
import { splitSummary } from "../../transforms/summary.ts";
import type { Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { hrefOf } from "../addresses.ts";
import type { Targets } from "../links.ts";
import type { Settings } from "../settings.ts";
import { bodyOf, type Source, type Title } from "../source.ts";
import type { PostContent } from "../types.ts";
import { anchorsIn, type Findings } from "./check.ts";
import { describe } from "./description.ts";
import { finishPostText } from "./finish_post_text.ts";
import { openingOf } from "./opening.ts";
import { makeScrollersFocusable } from "./scrolling.ts";
import { detach, goesOn } from "./snippet.ts";
import { withAnchor, withoutTitle } from "./titles.ts";
import { measure } from "./words.ts";

/** What a list of posts shows of each. It is small, so it is kept longer than the tree. */
export type Excerpt = Omit<PostContent, "tree">;

/** Makes a post's tree and excerpt, and adds what it notices on the way to `findings`. */
export function* readBody(
  source: Source,
  findings: Findings,
  targets: Targets,
  settings: Settings,
): Waiting<{ tree: Root; excerpt: Excerpt }> {
  const finishText = (text: string, skippedLines?: number): Waiting<Root> =>
    finishPostText(text, { source, skippedLines, findings }, targets, settings);
  const whole = yield* finishText(bodyOf(source), source.skippedLines);
  makeScrollersFocusable(whole);
  const { titleIsHeading } = (yield [source.awaitedTitle ?? source, "a plugin"]) as Title;
  const { rest, id } = titleIsHeading ? withoutTitle(whole) : { rest: whole };
  const { summary: marked, body } = splitSummary(rest);
  const tree = deriveFrom(whole, body);
  findings.anchors = anchorsIn(tree);
  // A link from another page lands at the title with no help; one from this page needs a target.
  if (id) findings.anchors.add(copyStrings(id.normalize("NFC")));
  const needsAnchor = id &&
    findings.fragmentLinks.some(({ output, fragment }) =>
      output === source.output && fragment === id
    );

  const field = source.metadata.summary ? yield* finishText(source.metadata.summary) : undefined;
  if (field) makeScrollersFocusable(field);
  const start = marked ?? field ?? openingOf(tree);
  const text = plainText(tree);
  const hasMore = start === field || !text.startsWith(plainText(start).trimEnd()) ||
    goesOn(tree, start);
  const snippet = detach(start, { tree, url: hrefOf(source.output, settings) });
  const { words, minutes } = measure(text);
  return {
    tree: needsAnchor ? deriveFrom(whole, withAnchor(tree, id)) : tree,
    excerpt: {
      snippet: { tree: snippet, hasMore },
      description: copyStrings(describe([field ?? marked ?? [], tree].flat())),
      wordCount: words,
      readingMinutes: Math.max(1, Math.round(minutes)),
    },
  };
}
