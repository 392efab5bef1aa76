import { setextUnderline } from "micromark-core-commonmark";
import type { Construct } from "micromark-util-types";
import type { Syntax } from "./unit.ts";

/**
 * micromark copies all events so far at each underlined heading, which is quadratic in a document
 * that has many. This shows its resolver only the events of the heading.
 */
const underline: Construct = {
  ...setextUnderline,
  resolveTo(events, context) {
    const start = events.findLastIndex(([kind, { type }]) =>
      kind === "enter" && type === "content"
    );
    for (const event of setextUnderline.resolveTo!(events.splice(start), context)) {
      events.push(event);
    }
    return events;
  },
};

export const setextHeadings: Syntax = { micromark: { flow: { 45: underline, 61: underline } } };
