const said = new Set<string>();

/** Options are checked on each render, and one warning is enough. */
export function warnOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`typecase: ${message}`);
}
