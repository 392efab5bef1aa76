/** Picks a font for each grapheme, and measures text. */
import { reasonOf } from "../../errors/problem.ts";
import { memoized } from "../../memory/memoized.ts";
import {
  directed,
  type Face,
  facesIn,
  hasOutlines,
  isBold,
  isItalic,
  ranked,
  regionOf,
  RIGHT_TO_LEFT,
} from "./faces.ts";
import type { Kit } from "./kit.ts";
import { describeMissing } from "./missing.ts";
import type { Look } from "./styles.ts";

/** Text that one font draws. */
export interface Shaped {
  text: string;
  /** The name under which the kit has the font. */
  face: string;
  width: number;
  /** No font has it, so it is drawn as a box. */
  lacking?: boolean;
  /** It runs from right to left. `text` is in the order of reading all the same. */
  isRtl?: boolean;
  /** What the look asks for and the face is not, so that it has to be imitated. */
  fake?: { bold: boolean; italic: boolean };
}

export interface Fonts {
  shape(text: string, look: Look, isRtl?: boolean): Shaped[];
  /** Warnings about fonts of no use, and about the text met so far that no font has. */
  problems(): string[];
}

export interface FontSources {
  /** The bytes of a DejaVu face, by its name. */
  readFace(name: string): Uint8Array;
  /** Asked only for a document with emoji. It rejects if the optional package is missing. */
  readEmoji(): Promise<Uint8Array>;
  /** The faces of each of the user's files. */
  given: Face[][];
  /** Asked at most once, and only for a glyph that all the others lack. */
  findOthers(): Face[];
}

const FAMILIES = {
  mono: ["DejaVuSansMono", "Oblique"],
  sans: ["DejaVuSansCondensed", "Oblique"],
  serif: ["DejaVuSerifCondensed", "Italic"],
};
/** DejaVu's family with the most glyphs. */
const WIDEST = "DejaVuSans";

const GRAPHEMES = new Intl.Segmenter("en");
/** Characters that no emoji font need be asked for, and that are each a grapheme. */
const SIMPLE = /^[ -~]*$/;
const PICTOGRAPH = /(?![©®™])\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
/** Drawn as an emoji even by a system whose text font has it (Unicode Technical Standard 51). */
const EMOJI = /^(?!.\ufe0e).*[\p{Emoji_Presentation}\ufe0f\u20e3]/u;
/** Letters join only within one font, so a word of these is kept in one. */
const CURSIVE = /((?:(?=\p{L})[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Nko}][\p{M}\u200c\u200d]*)+)/u;
/** Such as the danda, which the font of each Indian script has in its own style. */
const SHARED_PUNCTUATION = /^(?!\p{scx=Common}|\p{scx=Latin})\p{P}/u;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;
/** All that is invisible, but for what chooses or joins glyphs: joiners, selectors and tags. */
const UNSEEN = /(?![\u200c\u200d\p{VS}\u{e0020}-\u{e007f}])[\p{Cc}\p{DI}]/gu;

export function graphemesOf(text: string): string[] {
  return SIMPLE.test(text) ? [...text] : Array.from(GRAPHEMES.segment(text), (it) => it.segment);
}

function covers({ about }: Face, text: string): boolean {
  for (const character of text) {
    const code = character.codePointAt(0)!;
    if (!about.hasGlyphForCodePoint(code) && !IGNORABLE.test(character)) return false;
  }
  return true;
}

/** What to give PDFKit. Not the font's own box for a missing glyph, whose width it writes wrongly. */
export function drawnText({ text, lacking, isRtl }: Shaped): string {
  if (lacking) return "□".repeat(graphemesOf(text).length);
  return isRtl ? RIGHT_TO_LEFT + text : text;
}

/** The words, spaces and brackets of right-to-left text. PDFKit would set words from the left. */
export function wordsFromLeft(text: string): string[] {
  return text.match(/ |\p{Bidi_Mirrored}\p{M}*|[^ \p{Bidi_Mirrored}]+/gu)!.reverse();
}

/** `prose` is the document's text. Its language decides between the faces for ideographs. */
export async function fontsOf(kit: Kit, sources: FontSources, prose: string): Promise<Fonts> {
  const missing = new Set<string>();
  const dejaVu = memoized((name: string) => facesIn(sources.readFace(name))[0]);
  let emoji: Face[] = [];
  let whyNoEmoji: string | undefined;
  try {
    if (PICTOGRAPH.test(prose)) emoji = facesIn(await sources.readEmoji());
  } catch (error) {
    whyNoEmoji = reasonOf(error);
  }
  const region = memoized<void, ReturnType<typeof regionOf>>(() => regionOf(prose));
  const others = memoized<void, Face[]>(sources.findOthers);

  let count = 0;
  /** Gives nothing for a file that is damaged beyond the tables that describe it. */
  const nameOf = memoized((face: Face): string | undefined => {
    const name = `face ${count++}`;
    try {
      kit.registerFont(name, directed(face.open())).font(name).widthOfString("a");
      return name;
    } catch {
      return undefined;
    }
  });

  const isUsable = ([face]: Face[]): boolean => hasOutlines(face.about) && Boolean(nameOf(face));

  /** The user's files keep their order, but a bold or italic one stands with its family. */
  function givenFor(look: Look): Face[] {
    const groups = new Map<unknown, Face[]>();
    for (const faces of sources.given.filter(isUsable)) {
      const family = faces[0].about.familyName;
      groups.set(family, [...groups.get(family) ?? [], ...faces]);
    }
    return [...groups.values()].flatMap((faces) => ranked(faces, look, region()));
  }

  function pickerFor(look: Look): (text: string) => Face | undefined {
    const { font, bold, italic } = look;
    const given = givenFor(look);
    const variant = (family: string, slant = ""): Face =>
      dejaVu(`${family}-${bold ? "Bold" : ""}${italic ? slant : ""}`.replace(/-$/, ""));
    const own = font === "custom" ? given[0] : variant(...FAMILIES[font] as [string, string]);
    if (!own) throw new TypeError('a style has the font "custom", but no font is given');
    const rest = memoized<void, Face[]>(() => ranked(others(), look, region()));

    function* candidatesFor(text: string): Generator<Face> {
      if (EMOJI.test(text) && font !== "custom") yield* emoji;
      yield own;
      if (PICTOGRAPH.test(text)) yield* emoji;
      yield* given;
      // The slanted faces have no Arabic.
      if (font === "sans") yield variant(FAMILIES.sans[0]);
      yield variant(WIDEST);
      yield dejaVu(WIDEST);
      yield* rest();
    }
    return memoized((text) => {
      for (const face of candidatesFor(text)) if (covers(face, text) && nameOf(face)) return face;
    });
  }

  const pickers = new Map<string, ReturnType<typeof pickerFor>>();

  /** Cuts text into the largest units that one face has: cursive words, graphemes, characters. */
  function unitsOf(text: string, look: Look): [string, Face | undefined][] {
    const key = `${look.font} ${look.bold} ${look.italic}`;
    const pick = pickers.get(key) ?? pickers.set(key, pickerFor(look)).get(key)!;
    const units = SIMPLE.test(text) ? [...text] : text.split(CURSIVE)
      .flatMap((part, at) => at % 2 && pick(part) ? part : graphemesOf(part))
      .flatMap((unit) => pick(unit) || !pick([...unit][0]) ? unit : unit.match(/.\p{DI}*/gsu)!);
    let last: Face | undefined;
    return units.map((unit) => {
      const face = pick(unit);
      const stays = face && last && SHARED_PUNCTUATION.test(unit) && covers(last, unit);
      return [unit, last = stays ? last : face];
    });
  }

  function fakeFor(face: Face, look: Look): Shaped["fake"] {
    if (emoji.includes(face)) return undefined;
    const bold = look.bold && !isBold(face.about);
    const italic = look.italic && !isItalic(face.about);
    return bold || italic ? { bold, italic } : undefined;
  }

  function shape(text: string, look: Look, isRtl = false): Shaped[] {
    const parts: Shaped[] = [];
    for (const [unit, found] of unitsOf(text.replace(UNSEEN, ""), look)) {
      const face = nameOf(found ?? dejaVu(WIDEST))!;
      const last = parts.at(-1);
      if (!found) missing.add(unit);
      if (last?.face === face && last.lacking === !found) last.text += unit;
      else {
        const fake = found && fakeFor(found, look);
        parts.push({ text: unit, face, width: 0, lacking: !found, isRtl, fake });
      }
    }
    for (const part of parts) {
      kit.font(part.face).fontSize(look.size);
      for (const text of isRtl ? wordsFromLeft(part.text) : [part.text]) {
        part.width += kit.widthOfString(drawnText({ ...part, text }));
      }
    }
    return parts;
  }

  function problems(): string[] {
    const pictures = whyNoEmoji ? [...missing].filter((it) => PICTOGRAPH.test(it)) : [];
    const rest = [...missing].filter((it) => !pictures.includes(it));
    return [
      ...sources.given.filter((faces) => !isUsable(faces)).map(([{ about }]) =>
        `cannot use the font ${about.fullName}: it is damaged, in colour, or has CFF2 outlines`
      ),
      ...pictures.length ? [describeMissing(pictures, whyNoEmoji)] : [],
      ...rest.length ? [describeMissing(rest)] : [],
    ];
  }
  return { shape, problems };
}
