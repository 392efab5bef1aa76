/** The two parsers agree on ordinary bare addresses. They find the edges of odd ones differently. */

const LABEL = String.raw`[a-z\d][a-z\d-]*`;
const REST = String.raw`(?::\d+)?(?:[/?#][\w/?#%&=+.,:;@~!'()*$\\-]*)?`;
const WEB = String.raw`(?:https?://|www\.)${LABEL}(?:\.${LABEL})*${REST}`;
const EMAIL = String.raw`[a-z\d][\w.+-]*@${LABEL}(?:\.${LABEL})+`;
const ORDINARY = new RegExp(`^(?:${WEB}|${EMAIL})$`, "i");
const ORDINARY_START = /(?<=(?:^|[ \t\n(>])[*_~"“]{0,4})|(?<=[:<])h/y;
const ORDINARY_END = /[.,:;!?)*_~"']{0,8}(?:[ \t\n]|$)|</y;
const ADDRESS = /:\/\/(?<=https?...)\S|\.(?<=www.)|@(?<=[\w.+-]@)[\w-]*\.[\w.-]*[a-z]/i;
/** Each address has one of these, which are found twice as fast. */
const SIGN = /:\/\/.|www\.|.@../i;

/** Whether the link from `start` to `end` is a bare address, and not of the ordinary kind. */
export function isOddLink(source: string, start: number, end: number): boolean {
  if (source[start] === "[" || source[start] === "<") return false;
  ORDINARY_START.lastIndex = start;
  ORDINARY_END.lastIndex = end;
  return !ORDINARY_START.test(source) || !ORDINARY_END.test(source) ||
    !ORDINARY.test(source.slice(start, end));
}

/** Whether text that was not made a link has an address, which the default parser might link. */
export function hasAddress(text: string): boolean {
  return SIGN.test(text) && ADDRESS.test(text);
}
