import { childrenOf, type Element, elementsIn } from "../elements.ts";

/** What xml2rfc will call each section, figure and table that has an anchor, such as "Figure 2". */
export function labelsOf(rfc: Element): Map<string, string> {
  const labels = new Map<string, string>();
  function label({ attributes: { anchor } }: Element, text: string): void {
    if (anchor) labels.set(anchor, text);
  }
  function labelSection(section: Element, text: string): void {
    label(section, text);
    childrenOf(section, "section").forEach((one, index) =>
      labelSection(one, `${text}.${index + 1}`)
    );
  }
  for (const part of childrenOf(rfc, "middle", "back")) {
    childrenOf(part, "section").forEach((section, index) => {
      const letter = String.fromCharCode(65 + index);
      labelSection(section, part.name === "back" ? `Appendix ${letter}` : `Section ${index + 1}`);
    });
  }
  const all = elementsIn(rfc);
  all.filter(({ name }) => name === "figure")
    .forEach((figure, index) => label(figure, `Figure ${index + 1}`));
  all.filter(({ name }) => name === "section").flatMap((section) => childrenOf(section, "table"))
    .forEach((table, index) => label(table, `Table ${index + 1}`));
  return labels;
}
