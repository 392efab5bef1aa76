/** MDX's statements and elements, and the HTML whose content another dialect reads in its own way. */
import { type Mark, pairUp } from "./pairs.ts";
import { blotted, type Span, spanOfMatch, type Texts, touching } from "./span.ts";

const STATEMENT =
  /^(?:import +(?:["'{*]|[\w$]+ *(?:,|from\b))|export +(?:[{*]|(?:const|let|var|default|function|class|async)\b))/gm;

const TAG = /<(\/?)([a-z][\w.:-]*(?=[\s/>])|(?=>))((?:[^<>=]|="[^"]*"|='[^']*'|=(?!["']))*)>/gi;

/** JSX, as in `style={…}`, which is blotted out; or the attribute of kramdown and Python-Markdown. */
const FOREIGN_ATTRIBUTE = /=\0|\s(?:className|markdown)\b/;

interface Tag extends Mark {
  isForeign: boolean;
  isEmpty: boolean;
}

/** MDX has no raw HTML and no indented code, so in a file that is MDX these count too. */
export function mdxSpans(texts: Texts, braced: Span[], indentedCode: Span[]): Span[] {
  const statements = statementsIn(texts);
  const tags = [...blotted(withoutQuoteMarks(texts.source), braced).matchAll(TAG)].map(
    (match): Tag => {
      const [, slash, name, attributes] = match;
      const isForeign = /^[A-Z]/.test(name) || FOREIGN_ATTRIBUTE.test(attributes);
      const isEmpty = attributes.endsWith("/");
      return { ...spanOfMatch(match), name, opens: !slash, isForeign, isEmpty };
    },
  );
  const prose = blotted(texts.prose, indentedCode);
  const elements = [
    ...pairUp(tags.filter(({ isEmpty }) => !isEmpty), { ...texts, prose }),
    ...tags.filter(({ isEmpty, start }) => isEmpty && prose[start] === "<"),
  ];
  // Before CommonMark, a blank line did not end raw HTML, and so no code could start in it.
  const holdsIndented = (element: Span): boolean => touching(indentedCode, element).length > 0;
  const isMdx = statements.length > 0 || elements.some(({ name }) => isComponent(name));
  return isMdx
    ? [...statements, ...elements, ...indentedCode]
    : elements.filter((element) => element.isForeign || holdsIndented(element));
}

/** A `>` that goes on with the quote of the line above ends no tag, so it becomes a space. */
function withoutQuoteMarks(source: string): string {
  let above = 0;
  return source.replace(/^[ \t>]*/gm, (prefix) => {
    let left = above;
    above = prefix.split(">").length - 1;
    return prefix.replaceAll(">", (mark) => left-- > 0 ? " " : mark);
  });
}

/** `<Tabs>` and `<>`, but not `<BR>`. */
function isComponent(name: string): boolean {
  return /^(?:[A-Z].*[a-z]|$)/.test(name);
}

/** A statement ends at the first blank line that is outside its brackets and template strings. */
function statementsIn({ source, prose }: Texts): Span[] {
  const spans: Span[] = [];
  const marks = /[([{]|[)\]}]|`[^`]*`|"[^"\n]*"|'[^'\n]*'|\n[ \t]*(?=\n|$)/g;
  for (const { index: start } of prose.matchAll(STATEMENT)) {
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    marks.lastIndex = start;
    let depth = 0;
    let match;
    while ((match = marks.exec(source)) && (match[0][0] !== "\n" || depth > 0)) {
      depth += Number("([{".includes(match[0])) - Number(")]}".includes(match[0]));
    }
    spans.push({ start, end: match?.index ?? source.trimEnd().length });
  }
  return spans;
}
