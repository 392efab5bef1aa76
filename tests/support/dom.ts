import { render } from "preact";
import { act } from "preact/test-utils";
import { parseHTML } from "./packages.ts";

/** A page to draw on, for `using`. While it lasts there is a global `document`, as in a browser. */
export function page() {
  const { document } = parseHTML("<!DOCTYPE html><html><body></body></html>");
  globalThis.document = document;
  return {
    body: document.body,
    draw: (vnode) => act(() => render(vnode, document.body)),
    [Symbol.dispose]() {
      act(() => render(null, document.body));
      delete globalThis.document;
    },
  };
}
