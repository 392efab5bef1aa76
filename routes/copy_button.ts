import { type ComponentChild, h } from "preact";
import { hrefOf, SCRIPT } from "../lib/blog/addresses.ts";
import type { Settings } from "../lib/blog/settings.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { find } from "../lib/tree/walk.ts";
import type { RouteMaker } from "./route.ts";

/** The buttons are made here, so that a reader without scripts sees none that does nothing. */
const script = (copy: string, copied: string): string =>
  `for (const pre of navigator.clipboard ? document.querySelectorAll(".markdown pre") : []) {
  const box = Object.assign(document.createElement("div"), { className: "copyable" });
  const button = Object.assign(document.createElement("button"), { ariaLive: "polite" });
  const rest = () => button.textContent = ${JSON.stringify(copy)};
  button.onclick = async () => {
    await navigator.clipboard.writeText(pre.textContent.replace(/\\n$/, ""));
    button.textContent = ${JSON.stringify(copied)};
    setTimeout(rest, 2000);
  };
  rest();
  pre.replaceWith(box);
  box.append(pre, button);
}
`;

/** The script of `copyButton`, unless the site has a file of the same name. */
export const copyButtonRoutes: RouteMaker = ({ plan, settings: { labels } }) => {
  const render = (): string => script(labels.copy, labels.copied);
  const type = "text/javascript; charset=utf-8";
  return plan.made.has(SCRIPT) ? [{ output: SCRIPT, type, render }] : [];
};

/** The tag that loads it, for a post that has code. */
export function copyButtonTag(tree: Root, settings: Settings): ComponentChild {
  return settings.copyButton && find(tree, ({ type }) => type === "code") &&
    h("script", { type: "module", src: hrefOf(SCRIPT, settings) });
}
