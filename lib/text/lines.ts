/** The number of line ends. */
export function countLines(text: string): number {
  return text.split("\n").length - 1;
}
