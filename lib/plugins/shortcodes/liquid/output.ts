import type { Emitter } from "liquidjs";
import type { Lines } from "../markers.ts";

/** Thrown when a text has used up what it may. Its wording is that of liquidjs's own. */
export function limitError(resource: string): Error {
  return new Error(`${resource} limit exceeded`);
}

export function isLimitError(error: unknown): boolean {
  return /limit exceeded/.test(String(error));
}

/** Gathers what Liquid writes, and notes the line of the post that each line comes from. */
export class Output implements Emitter, Lines {
  text = "";
  lines = [1];
  /** The line of what is written next. */
  line = 1;
  #isLineEmpty = true;
  readonly #room: number;

  constructor(room: number) {
    this.#room = room;
  }

  get buffer(): string {
    return this.text;
  }

  /** Text that `isCopied` from the post goes down its lines. Any other stays on the tag's. */
  write(value: unknown, isCopied = false): void {
    const text = String(value ?? "").replace(/\r\n?/g, "\n");
    if (this.text.length + text.length > this.#room) throw limitError("size");
    this.text += text;
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) {
        this.lines.push(isCopied ? ++this.line : this.line);
        this.#isLineEmpty = true;
      }
      if (!this.#isLineEmpty || !part.trim()) continue;
      this.lines[this.lines.length - 1] = this.line;
      this.#isLineEmpty = false;
    }
  }

  /** Takes back the first of these that the text ends with. None holds a line end. */
  retract(...endings: string[]): void {
    const ending = endings.find((one) => one && this.text.endsWith(one));
    if (ending) this.text = this.text.slice(0, -ending.length);
  }
}
