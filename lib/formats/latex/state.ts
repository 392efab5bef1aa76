import type { FootnoteDefinition } from "../../tree/nodes.ts";
import type { Scope } from "../walker.ts";

export interface State {
  /** How many list environments are open. Quotations count. */
  depth: number;
  /** Within a footnote, where no other may start and no page may end. */
  inNote: boolean;
  /** The commands whose argument this is, such as `emph`. */
  commands: string[];
  /** The marker of the list item that is being written, if it needs its own. */
  marker?: string;
  /** The ids of the headings. */
  ids: ReadonlySet<string>;
  /** The notes that are yet to be cited, by number. */
  uncited: Map<number, FootnoteDefinition>;
  /** The notes that are cited, and wait for a place where LaTeX takes their text. */
  waiting: FootnoteDefinition[];
}

export type LatexScope = Scope<State>;

/**
 * The texts of the waiting notes, and of those that they cite. They are written apart from their
 * marks because `\footnote` fails or is lost in a heading, a table, a link or another note.
 */
export function waitingNotes(scope: LatexScope): string {
  const { inNote, waiting } = scope.state;
  if (inNote) return "";
  let latex = "";
  while (waiting.length) latex += scope.with({ inNote: true }).write(waiting.shift()!);
  return latex;
}
