/** Messages can quote documents, of which a server sees no end. */
const MAX_REMEMBERED = 500;

const said = new Set<string>();

/** Options are checked on each render, and one warning is enough. */
export function warnOnce(message: string): void {
  if (said.has(message)) return;
  if (said.size >= MAX_REMEMBERED) said.clear();
  said.add(message);
  console.warn(`typecase: ${message}`);
}
