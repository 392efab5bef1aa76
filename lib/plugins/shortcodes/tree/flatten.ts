/** Puts text in the place of the markers that stand where no node can. */
import type { Notice } from "../../site_plugin.ts";
import { type Mark, MARKER, type Marks } from "../markers.ts";

/** Where only text can stand. Nothing is wrong in a `"comment"`. */
type Place = "code" | "url" | "comment" | "text";

export interface Flattener {
  /** Reports a mark's problem, unless it is none in that place. */
  note(mark: Mark, place: Place): void;
  flatten(value: string, place: Place, escape?: (shown: string) => string): string;
  /** Changes each string in a node, but not its children. */
  flattenFields(fields: Record<string, unknown>, place: Place): void;
}

export function createFlattener(marks: Marks, notices: Notice[]): Flattener {
  function note({ problem, harmlessIn, line }: Mark, place: Place): void {
    if (problem && place !== harmlessIn && place !== "comment") {
      notices.push({ line, message: problem });
    }
  }

  function flatten(value: string, place: Place, escape = (shown: string) => shown): string {
    return value.replace(MARKER, (marker) => {
      const mark = marks.get(marker);
      const { name, written, inner, closing = "", line } = mark;
      note(mark, place);
      if (mark.text !== undefined && !inner) {
        return escape(mark.onlyInProse && place === "code" ? written : mark.text);
      }
      if (name && written && place !== "comment") {
        const where = place === "code" ? "in code" : "in an address or attribute";
        const message = `the shortcode ${name} is left as text ${where}, where no component can ` +
          `stand; if it stands for a text, give that, as in shortcodes: { site: { ${name}: "…" } }`;
        notices.push({ line, message, count: 1 });
      }
      return escape(written + flatten(inner?.text ?? "", place) + closing);
    });
  }

  function flattenFields(fields: Record<string, unknown>, place: Place): void {
    for (const [key, value] of Object.entries(fields)) {
      if (typeof value === "string") fields[key] = flatten(value, key === "url" ? "url" : place);
      // `data` repeats the node's text, so its problems are known.
      else if (value && typeof value === "object" && key !== "children" && key !== "position") {
        flattenFields(value as Record<string, unknown>, key === "data" ? "comment" : place);
      }
    }
  }

  return { note, flatten, flattenFields };
}
