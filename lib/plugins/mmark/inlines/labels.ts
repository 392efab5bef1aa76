/** The words that Mmark adds to a document. */
export interface InlineLabels {
  /** The heading above the sources cited with `!`. */
  normativeReferences: string;
  /** The heading above the other sources. */
  informativeReferences: string;
  /** The heading of the index. */
  index: string;
  /** The word between the two sources of `[@RFC8948@STD14]`. */
  of: string;
}

export const DEFAULT_LABELS: InlineLabels = {
  normativeReferences: "Normative References",
  informativeReferences: "Informative References",
  index: "Index",
  of: "of",
};
