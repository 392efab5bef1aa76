import type { Grammar } from "../grammar.ts";

/** Tells of the offset at which a line starts whether some unit forbids a cut there. */
export function tiesIn(source: string, { units, plugins }: Grammar): (cut: number) => boolean {
  // micromark leaves a leading byte-order mark out of its offsets.
  if (source.startsWith("\uFEFF")) return (cut) => cut < source.length;
  let tied: Uint8Array | undefined;
  for (const unit of [...units, ...plugins]) {
    let done = 0;
    for (const [from, to] of unit.ties?.(source).sort(([a], [b]) => a - b) ?? []) {
      if (to <= Math.max(from, done)) continue;
      (tied ??= new Uint8Array(source.length)).fill(
        1,
        Math.max(done, source.lastIndexOf("\n", from) + 1),
        to,
      );
      done = to;
    }
  }
  return (cut) => tied?.[cut] === 1 || source[cut] === "\uFEFF";
}
