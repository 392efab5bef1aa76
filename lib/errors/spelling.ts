/** The end of a message about an unknown word. It is empty if no known word is near. */
export function didYouMean(written: string, known: Iterable<string>): string {
  const word = bare(written);
  const [nearest] = [...known]
    .map((name) => ({ name, edits: distance(word, bare(name)) }))
    .filter(({ name, edits }) =>
      edits <= Math.max(1, word.length / 3) || bare(name).startsWith(word) ||
      word.startsWith(bare(name))
    )
    .sort((a, b) => a.edits - b.edits);
  return nearest ? `; did you mean ${nearest.name}?` : "";
}

/** The known word that `written` is a slip of the pen for. It is strict, for lists that are open. */
export function slipFor(written: string, known: string[]): string | undefined {
  const word = bare(written);
  return known.find((name) => distance(word, bare(name)) <= (name.length < 9 ? 1 : 2));
}

function bare(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, "");
}

/** The edits that turn one word into the other, a swap of neighbours being one. */
function distance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  table[0] = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}
