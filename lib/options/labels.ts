/** The words that Typecase adds to a document. */
export interface Labels {
  /** Names the table of contents. */
  contents: string;
  /** Names the list of footnotes. */
  footnotes: string;
  /** Names a footnote's return link; `{number}` is the note's number. */
  backToText: string;
  /** Names a heading's link to itself. */
  headingAnchor: string;
  /** The title of a `[!NOTE]`. */
  note: string;
  /** The title of a `[!TIP]`. */
  tip: string;
  /** The title of an `[!IMPORTANT]`. */
  important: string;
  /** The title of a `[!WARNING]`. */
  warning: string;
  /** The title of a `[!CAUTION]`. */
  caution: string;
  /** Names a ticked task. */
  taskDone: string;
  /** Names an open task. */
  taskOpen: string;
}

export const ENGLISH: Labels = {
  contents: "Contents",
  footnotes: "Footnotes",
  backToText: "Back to reference {number}",
  headingAnchor: "Link to this section",
  note: "Note",
  tip: "Tip",
  important: "Important",
  warning: "Warning",
  caution: "Caution",
  taskDone: "Done",
  taskOpen: "Not done",
};

/** Fills the `{name}` slots of a label. A slot with no value stays as it is. */
export function fill(label: string, values: Record<string, string | number>): string {
  return label.replace(
    /\{(\w+)\}/g,
    (slot, name: string) => Object.hasOwn(values, name) ? String(values[name]) : slot,
  );
}
