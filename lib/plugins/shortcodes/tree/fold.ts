/** Takes what stands between each pair of tags out of the text, to be parsed by itself. */
import { countLines } from "../../../text/lines.ts";
import { type Lines, type Mark, MARKER, type Marks, quote } from "../markers.ts";
import { pairUp } from "../pairs.ts";

/** Pairs within pairs. Any deeper ones stay text. */
const MAX_DEPTH = 32;

/** The text in which a pair is one marker, whose mark has the `inner` text. Lines count from 1. */
export function fold(text: string, marks: Marks): Lines {
  // A captured tag can be written twice, and each copy has a partner of its own.
  const found = Array.from(text.matchAll(MARKER), ({ 0: marker, index }) => ({
    ...marks.get(marker),
    start: index,
    end: index + marker.length,
  }));
  const ends = pairUp(found);
  const open: { mark?: Mark; closer?: Mark; part: Lines }[] = [{ part: { text: "", lines: [1] } }];
  let [done, line] = [0, 1];

  function copyTo(offset: number): void {
    const { part } = open.at(-1)!;
    const more = text.slice(done, offset);
    part.text += more;
    for (let left = countLines(more); left > 0; left--) part.lines.push(++line);
  }

  for (const mark of found) {
    copyTo(mark.start);
    done = mark.end;
    const top = open.at(-1)!;
    if (mark === top.closer) {
      open.pop();
      const { part } = open.at(-1)!;
      const inner = { ...top.part, text: outdent(top.part.text, part.text) };
      part.text += marks.add({ ...top.mark!, inner, closing: mark.written });
    } else if (ends.has(mark) && open.length <= MAX_DEPTH) {
      open.push({ mark, closer: ends.get(mark), part: { text: "", lines: [line] } });
    } else if (mark.side === "closes" || ends.has(mark)) {
      const { written } = mark;
      const cause = ends.has(mark) ? "it is nested too deeply" : "it closes nothing";
      const problem = `${quote(written)} is left as text: ${cause}`;
      top.part.text += marks.add({ written, line: mark.line, problem, harmlessIn: "code" });
    } else top.part.text += text.slice(mark.start, mark.end);
  }
  copyTo(text.length);
  return open[0].part;
}

/** Takes off the marks of the quotation and the indent of the list that the opening tag is in. */
function outdent(inner: string, before: string): string {
  if (!inner.includes("\n")) return inner;
  const lead = /^(?:[ \t>]|[-+*] |\d+[.)] )*/.exec(before.slice(before.lastIndexOf("\n") + 1))![0];
  const depth = lead.split(">").length - 1;
  const width = depth ? lead.length - lead.lastIndexOf(">") - 1 : lead.length;
  const prefix = new RegExp(`\\n(?:[ \\t]*>){0,${depth}}[ \\t]{0,${width}}`, "g");
  return inner.replace(prefix, "\n");
}
