import { mustBeReady } from "../../errors/promises.ts";
import { copyStrings } from "../../memory/copy_strings.ts";
import type { Options } from "../../options/options.ts";
import { finish } from "../../transforms/finish.ts";
import { asCode, describeRemoval, type Report } from "../../transforms/removal.ts";
import { keepMoreMarks } from "../../transforms/summary.ts";
import type { Root } from "../../tree/nodes.ts";
import { resolveLink, type Targets } from "../links.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import type { Findings } from "./check.ts";
import { templateCheck } from "./templates.ts";

interface Place {
  source: Source;
  /** The lines of the file above the text. Unknown for the text of a field. */
  skippedLines?: number;
  findings: Findings;
}

/** Finishes Markdown that stands in a file, and notes what is wrong. */
export function finishInPlace(
  text: string,
  place: Place,
  targets: Targets,
  settings: Settings,
): Root {
  const { source, skippedLines, findings } = place;
  const { markdown } = settings;
  const where = (line?: number): { file: string; line?: number } => ({
    file: source.file,
    line: line && skippedLines !== undefined ? line + skippedLines : undefined,
  });
  const dropsComments = markdown.html === "skip" || markdown.html === "escape";
  const options: Options = {
    ...markdown,
    plugins: [
      ...dropsComments ? [keepMoreMarks] : [],
      ...markdown.plugins ?? [],
      ...templateCheck(text, (message, line) => {
        findings.problems.push({ kind: "warning", ...where(line), message: copyStrings(message) });
      }),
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
  return finish(text, options, { report, linkEmbeds: true });
}
