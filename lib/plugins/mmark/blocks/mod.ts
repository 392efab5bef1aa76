import type { Plugin } from "../../../options/options.ts";
import { aside } from "./aside.ts";
import { caption } from "./caption.ts";
import { figure } from "./figure.ts";
import { headings } from "./headings.ts";
import { matter } from "./matter.ts";
import { reference } from "./reference.ts";
import { title } from "./title.ts";

/** Mmark's own blocks. Figures come before captions, which may stand below them. */
export function blocks(): Plugin {
  const units = [title(), matter(), headings(), aside(), reference(), figure(), caption()];
  return {
    micromark: units.flatMap((unit) => unit.micromark ?? []),
    fromMarkdown: units.flatMap((unit) => unit.fromMarkdown ?? []),
    transform: (tree, file) => units.forEach((unit) => unit.transform?.(tree, file)),
  };
}
