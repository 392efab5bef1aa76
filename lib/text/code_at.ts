const { charCodeAt } = String.prototype;

/**
 * `text.charCodeAt(at)`, for a loop over many texts. V8 has several kinds of string, and once a call
 * has met them all it looks the method up for every character.
 */
export function codeAt(text: string, at: number): number {
  return charCodeAt.call(text, at);
}
