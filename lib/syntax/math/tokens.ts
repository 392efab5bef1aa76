import type { TokenType } from "micromark-util-types";

export const DOLLAR = 36;
export const BACKSLASH = 92;
export const BLOCK = "mathBlock" as TokenType;
export const INLINE = "mathInline" as TokenType;
