/** Bends an outline to xml2rfc's rules on numbers, which no grammar states. */
import { plainText } from "../../tree/plain_text.ts";
import type { Outline, Section } from "./outline.ts";
import type { Report } from "./state.ts";

/** Appendices go by letter, and xml2rfc needs one of the 26 for the authors' addresses. */
const MOST_APPENDICES = 25;

/** These stand among the blocks, but show nothing there. */
const UNSEEN = new Set(["bibliography", "documentTitle", "index", "reference", "titleBlock"]);

export function settleNumbers(outline: Outline, hasIndex: boolean, report: Report): void {
  const { front } = outline;
  const isSeen = ({ heading, blocks }: Section): boolean =>
    heading !== undefined || blocks.some(({ type }) => !UNSEEN.has(type));
  const middle = outline.middle = outline.middle.filter(isSeen);
  const back = outline.back = outline.back.filter(isSeen);
  // Given a number, text with no heading would change those of all the sections after it.
  for (const section of takeUntitled(middle)) {
    front.push({ ...section, name: "note" });
    report("the text before the first heading became a note, since a section must start there");
  }
  for (const { blocks } of takeUntitled(back).reverse()) {
    back[0].blocks = [...blocks, ...back[0].blocks];
    report(`the text before the first appendix was moved into ${nameOf(back[0])}`);
  }
  const surplus = back.splice(MOST_APPENDICES - Number(hasIndex));
  if (surplus.length) {
    const last = back.at(-1)!;
    last.sections = [...last.sections, ...surplus];
    report(`appendices have run out of letters, so the rest became part of ${nameOf(last)}`);
  }
  settle(middle, false, report);
  settle(back, false, report);
}

/** Takes the sections without a heading from the start, if a numbered one follows. */
function takeUntitled(sections: Section[]): Section[] {
  if (sections.every(({ unnumbered }) => unnumbered)) return [];
  return sections.splice(0, sections.findIndex(({ heading }) => heading));
}

/** No numbered section may stand within an unnumbered one, or after it. */
function settle(sections: Section[], isWithinUnnumbered: boolean, report: Report): void {
  const last = isWithinUnnumbered ? -1 : sections.findLastIndex(({ unnumbered }) => !unnumbered);
  sections.forEach((section, index) => {
    if (section.unnumbered && index < last) {
      report(`${nameOf(section)} got a number, since a numbered section follows it`);
    }
    section.unnumbered = index > last;
    settle(section.sections, section.unnumbered, report);
    // Nor may the contents list a section without the one that it is in.
    if (section.toc === "exclude" && section.sections.some(isListed)) {
      section.toc = "include";
      report(`${nameOf(section)} is in the table of contents, since a part of it is`);
    }
  });
}

function isListed({ toc, sections }: Section): boolean {
  return toc === "include" || sections.some(isListed);
}

function nameOf({ heading }: Section): string {
  return heading ? `the section "${plainText(heading)}"` : "the text with no heading";
}
