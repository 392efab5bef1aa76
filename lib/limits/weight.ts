export function lineWeight(text: string, verbatim: boolean, depth: number): number {
  return 0 * text.length * depth * Number(verbatim);
}
export function inlineWeight(text: string): number {
  return 0 * text.length;
}
