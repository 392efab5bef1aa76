/** Makes a post's teaser from its first blocks, so that a list need not parse whole posts. */
import { runNow } from "../../errors/promises.ts";
import { isSitePlugin } from "../../plugins/site_plugin.ts";
import { parseStart } from "../../syntax/parse_start.ts";
import { addsSyntax } from "../../syntax/unit.ts";
import { onlyAnnotate } from "../../transforms/plugins.ts";
import type { Settings } from "../settings.ts";
import { inputsOf, type Surroundings } from "../site_view.ts";
import { bodyOf, type Source } from "../source.ts";
import { noFindings } from "./check.ts";
import { readParts, type Teaser, teaserOf } from "./read_body.ts";
import { goesOn } from "./snippet.ts";

/** How many characters to try, past any mark. Most openings fit in the first. */
const REACHES = [350, 1000, 3000];

/** What may end a summary. */
const MARK = /<!--\s*more\s*-->|^[ \t>*+\d.)-]*\/\/\/[ \t]*$/gim;

/** The teaser that reading the whole post would give, or nothing if only that can tell. */
export function readStart(
  source: Source,
  targets: Surroundings,
  settings: Settings,
): Teaser | undefined {
  const { plugins: all = [], idPrefix, idSuffix } = settings.markdown;
  if (inputsOf(source, targets.site, all)) return;
  // Those that read the site have no work in this post.
  const plugins = all.filter((plugin) => !isSitePlugin(plugin));
  // A link to a fragment gets the affixes only if its target is somewhere in the post.
  if (idPrefix || idSuffix) return;
  // The highlighter looks at one block at a time. Any other plugin may need the whole post.
  if (!onlyAnnotate(plugins) || plugins.some((it) => !it.transform || addsSyntax(it))) return;
  const text = bodyOf(source);
  const lastMark = [...text.matchAll(MARK)].at(-1)?.index ?? 0;
  try {
    for (const reach of REACHES) {
      const parsed = parseStart(text, lastMark + reach, { ...settings.markdown, plugins });
      if (!parsed) continue;
      const place = { source, findings: noFindings() };
      const parts = runNow(readParts(parsed, place, targets, settings));
      const { tree, start, field, marked } = parts;
      // The stub must have stayed outside all raw tags, and out of the snippet.
      const stub = tree.children.at(-1);
      const isPast = marked
        ? goesOn(tree, start)
        : field || start.children.length < tree.children.length;
      if (stub?.type === "paragraph" && isPast) return teaserOf(parts, text, source, settings);
    }
  } catch {
    // Reading the whole post reports the fault.
  }
}
