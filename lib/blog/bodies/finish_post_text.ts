import { ContentError, reasonOf } from "../../errors/problem.ts";
import { mustBeReady, type Waiting } from "../../errors/promises.ts";
import { copyStrings } from "../../memory/copy_strings.ts";
import type { Options } from "../../options/options.ts";
import { isSitePlugin, type TextPlugin } from "../../plugins/site_plugin.ts";
import type { Input } from "../../transforms/finished.ts";
import { readRawHtml } from "../../transforms/raw_html/mod.ts";
import { asCode, describeRemoval, type Report } from "../../transforms/removal.ts";
import { readSpans } from "../../transforms/sanitize/spans.ts";
import { createWitness } from "../../transforms/sanitize/witness.ts";
import { finishing } from "../../transforms/steps.ts";
import { keepMoreMarks } from "../../transforms/summary.ts";
import type { Root } from "../../tree/nodes.ts";
import { resolveLink } from "../links.ts";
import type { Settings } from "../settings.ts";
import type { Surroundings } from "../site_view.ts";
import type { Source } from "../source.ts";
import type { Findings } from "./check.ts";
import { checkLeftAsText } from "./left_as_text.ts";
import { templateCheck } from "./templates.ts";

interface Place {
  source: Source;
  /** The lines of the file above the text. Unknown for the text of a field. */
  skippedLines?: number;
  findings: Findings;
}

/** Finishes Markdown that stands in a file, and notes what is wrong. */
export function* finishPostText(
  input: Input,
  place: Place,
  targets: Surroundings,
  settings: Settings,
): Waiting<Root> {
  const { source, skippedLines, findings } = place;
  const { markdown } = settings;
  const inFile = (line?: number): { file: string; line?: number } => ({
    file: source.file,
    line: line && skippedLines !== undefined ? line + skippedLines : undefined,
  });
  /** The plugin that runs the text's tags. The tree's lines are then those of what it makes. */
  let template: TextPlugin | undefined;
  const plugins = (markdown.plugins ?? []).flatMap((plugin) => {
    if (!isSitePlugin(plugin) || !targets.site) return [plugin];
    if (template || typeof input !== "string") return [];
    template = plugin.forText(input, { site: targets.site, file: source.file }, (notice) => {
      findings.problems.push({ kind: "warning", ...copyStrings(notice), ...inFile(notice.line) });
    });
    return template ? [template] : [];
  });
  const where = (line?: number): { file: string; line?: number } =>
    inFile(line && template ? template.lineOf(line) : line);
  const warn = (message: string, line?: number): void => {
    findings.problems.push({ kind: "warning", ...where(line), message: copyStrings(message) });
  };
  const dropsComments = markdown.html === "skip" || markdown.html === "escape";
  const options: Options = {
    ...markdown,
    plugins: [
      ...dropsComments ? [keepMoreMarks] : [],
      ...plugins,
      ...typeof input === "string" && !template ? templateCheck(input, warn) : [],
    ],
    resolveUrl(written, context): string {
      const chosen = mustBeReady(markdown.resolveUrl?.(written, context), "resolveUrl") ?? written;
      const { url, output, fragment, broken } = resolveLink(chosen, source, targets, settings);
      const at = where(context.node.position?.start.line);
      if (broken) {
        const what = context.node.type === "image" ? "image" : "link";
        findings.problems.push({
          kind: "link",
          ...at,
          message: copyStrings(`broken ${what} "${written}": ${broken}`),
        });
      } else if (output && fragment) {
        findings.fragmentLinks.push(copyStrings({ written, output, fragment, line: at.line }));
      }
      return url;
    },
  };
  const report: Report = (removal) => {
    const { line, cosmetic } = removal;
    const message = copyStrings(
      describeRemoval(removal, (remedy) => `markdown: ${asCode(remedy)}`),
    );
    findings.problems.push({
      kind: "removed",
      ...where(line),
      message,
      ...cosmetic && { cosmetic },
    });
  };
  const file = { path: source.file, warn };
  try {
    const witness = createWitness(options, report, true);
    const tree = yield* finishing(input, options, { readRawHtml, readSpans, witness, file });
    if (settings.permalinks) checkLeftAsText(tree, warn);
    return tree;
  } catch (error) {
    // Our own errors have a line, and so has the `VFileMessage` that a remark plugin throws.
    const { line } = Object(error);
    throw new ContentError(reasonOf(error), where(Number.isInteger(line) ? line : undefined).line);
  }
}
