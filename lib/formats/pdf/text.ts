/** Draws text with PDFKit. */
import { mirrored } from "./bidi.ts";
import { drawnText, wordsFromLeft } from "./fonts.ts";
import type { Mark } from "./items.ts";
import type { Kit } from "./kit.ts";

/** The scripts of India and South-East Asia, whose glyphs are not in the order of their letters. */
const REARRANGED = /[\u0900-\u0eff\u1000-\u109f\u1780-\u17ff]/;
/** The outline that imitates bold, as a share of the text's size. */
const OUTLINE = 0.03;
/** In degrees, as DejaVu's own. */
const SLANT = 11;

export function paintText(kit: Kit, mark: Extract<Mark, { kind: "text" }>, top: number): void {
  const { text, face, look, y, lacking, fake, isRtl } = mark;
  const options = {
    lineBreak: false,
    baseline: "alphabetic",
    fill: true,
    stroke: fake?.bold,
    oblique: fake?.italic && SLANT,
  };
  kit.font(face).fontSize(look.size).fillColor(look.color);
  if (fake?.bold) kit.strokeColor(look.color).lineWidth(look.size * OUTLINE);
  let { x } = mark;
  const draw = (part: string): Kit => kit.text(part, x, top + y, options);
  if (!isRtl) {
    const isSpelled = lacking || REARRANGED.test(text);
    return spelledAs(isSpelled && text, kit, look.size, () => draw(drawnText(mark)));
  }
  for (const word of wordsFromLeft(text)) {
    const part = drawnText({ ...mark, text: word });
    const typed = mirrored(word);
    spelledAs((lacking || typed !== word) && typed, kit, look.size, () => draw(part));
    x += kit.widthOfString(part);
  }
}

/** Where the glyphs do not spell the text, it can still be found and copied (ISO 32000-1, 14.9.4). */
function spelledAs(
  text: string | false | undefined,
  kit: Kit,
  size: number,
  draw: () => void,
): void {
  if (!text) return void draw();
  // Poppler places the span by the font and the axes at its end. PDFKit turns the axes for text,
  // and back again, so they are turned around the span as well.
  const turn = `q 1 0 0 -1 0 ${kit.page.height} cm`;
  kit.addContent(`${turn} /${kit._font.id} ${size.toFixed(3)} Tf`);
  kit.addContent(`/Span <</ActualText <feff${asHex(text)}>>> BDC ${turn}`);
  draw();
  kit.addContent("Q EMC Q");
}

function asHex(text: string): string {
  return text.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0")).join("");
}
