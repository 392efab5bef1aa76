/** Reads the fonts of a PDF: the packaged ones, the user's and the system's. */
import { readFileSync } from "node:fs";
// Only a package that is imported is sure to be installed.
import "dejavu-fonts-ttf/package.json" with { type: "json" };
import { type Face, facesIn } from "../formats/pdf/faces.ts";
import type { FontSources } from "../formats/pdf/fonts.ts";
import { needingPeer } from "../plugins/peer.ts";
import { codeOf, toPath } from "./system.ts";
import { findFaces, fontFolders } from "./system_fonts.ts";

type FontFile = string | URL | Uint8Array;

export function fontSourcesOf(font: FontFile | FontFile[] = [], usesSystem = false): FontSources {
  return {
    readFace: (name) => readPackaged(`dejavu-fonts-ttf/ttf/${name}.ttf`),
    async readEmoji(): Promise<Uint8Array> {
      const loading = import("@expo-google-fonts/noto-emoji/package.json", {
        with: { type: "json" },
      });
      await needingPeer("@expo-google-fonts/noto-emoji", "^0.4.7", "emoji", loading);
      return readPackaged("@expo-google-fonts/noto-emoji/400Regular/NotoEmoji_400Regular.ttf");
    },
    given: [font].flat().map(openGiven),
    findOthers: () => usesSystem ? findFaces(fontFolders()) : [],
  };
}

function readPackaged(specifier: string): Uint8Array {
  return readFileSync(new URL(import.meta.resolve(specifier)));
}

function openGiven(file: FontFile): Face[] {
  const path = file instanceof Uint8Array ? undefined : toPath(file);
  const bytes = path === undefined ? file as Uint8Array : readFont(path);
  try {
    const faces = facesIn(bytes);
    faces[0].about.hasGlyphForCodePoint(0x20);
    return faces;
  } catch (cause) {
    const message = "cannot use the font: it is no TrueType or OpenType file";
    throw new TypeError(path === undefined ? message : `${path}: ${message}`, { cause });
  }
}

function readFont(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new Error(`${path}: cannot read the font (${codeOf(cause) ?? cause})`, { cause });
  }
}
