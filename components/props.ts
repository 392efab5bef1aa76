import { type ComponentChildren, Fragment, h, toChildArray } from "preact";
import { isComponent } from "../lib/tree/custom_elements.ts";
import type { Node } from "../lib/tree/nodes.ts";

/** The names that Preact, or the walker, reads as something other than an attribute. */
const TAKEN = /^(?:on|__|(?:children|key|node|ref|dangerouslySetInnerHTML)$)/;

/** In a browser, Preact sets these as DOM properties, for which `""` is false and `"false"` true. */
const BOOLEAN =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|hidden|inert|loop|multiple|muted|open|readonly|required|reversed|selected)$/;
const TRUE_OR_FALSE = /^(?:draggable|spellcheck)$/;

/**
 * A node's attributes as props. A name that is taken is put in capitals, which HTML reads alike and
 * Preact passes through. So no tag can set a prop, and a trusted `onclick` still reaches the page.
 */
export function toProps(node: Node): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const name in node.properties) {
    const value = node.properties[name];
    props[TAKEN.test(name) ? name.toUpperCase() : name] = isComponent(node)
      ? value
      : typed(name, value);
  }
  return props;
}

function typed(name: string, value: string): string | boolean {
  if (value === "") return BOOLEAN.test(name) || value;
  return value === "false" && TRUE_OR_FALSE.test(name) ? false : value;
}

/**
 * Children as a user's component should get them: one child alone, or a flat list. Under
 * `jsx: "precompile"`, a string in a list is escaped twice, so those that would suffer are wrapped.
 */
export function toChildren(children: ComponentChildren): ComponentChildren {
  if (!Array.isArray(children)) return children;
  const list = toChildArray(children);
  if (list.length <= 1) return list[0];
  return list.map((child) =>
    typeof child === "string" && /["&<]/.test(child) ? h(Fragment, null, child) : child
  );
}

/** A component's own class, and the one that it was given. */
export function joinClasses(own: unknown, given: string | undefined): string | undefined {
  return own && given ? `${own} ${given}` : given || (own as string | undefined);
}

export function hasAttributes(props: Record<string, unknown>): boolean {
  return Object.values(props).some((value) => value !== undefined);
}
