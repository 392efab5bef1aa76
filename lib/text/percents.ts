/** Undoes percent-encoding. A `%` that encodes nothing is a percent sign. */
export function decodePercents(encoded: string): string {
  return encoded.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** The link to an id on the same page. */
export function fragmentOf(id: string): string {
  return `#${encodeURIComponent(id.toWellFormed())}`;
}
