/**
 * Blank nodes to copy, for those that come in bursts, like the tokens of code and raw HTML. If a
 * collection finds a literal's first objects all alive, V8 takes every later one for long-lived, and
 * with it all that it holds. It never does so for a copy. That is a twentieth of a build.
 */
export const TEXT = { type: "text", value: "" } as const;
export const COMMENT = { type: "comment", value: "" } as const;
export const ELEMENT = { type: "element", tagName: "span", properties: {}, children: [] } as const;
