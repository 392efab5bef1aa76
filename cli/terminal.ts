import { stripVTControlCharacters } from "node:util";
import { reasonOf } from "../lib/errors/problem.ts";

/** Writes to standard error. */
export function warn(text: string): void {
  console.error("%s", printable(text));
}

/** Messages quote users' files, which must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** An error's message, without the colours that a runtime may have put in. */
export function messageOf(error: unknown): string {
  return stripVTControlCharacters(reasonOf(error));
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

interface Progress {
  show(done: number, total: number): void;
  clear(): void;
}

const ERASE_LINE = "\r\x1b[K";

/** One line that is redrawn at each whole percent. A log or a pipe gets nothing. */
export function progressOn(stream: { isTTY?: boolean; write(text: string): unknown }): Progress {
  const { isTTY } = stream;
  let shown: number | undefined;
  return {
    show(done, total): void {
      const percent = Math.floor(100 * done / total);
      if (percent === shown || !isTTY) return;
      shown = percent;
      stream.write(`${ERASE_LINE}Building ${done}/${total} (${percent}%)`);
    },
    clear(): void {
      if (shown !== undefined) stream.write(ERASE_LINE);
    },
  };
}
