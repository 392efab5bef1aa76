import type { ComponentChild, ComponentType, FunctionComponent } from "preact";
import { mustBeReady, promiseError } from "../lib/errors/promises.ts";
import type { Options } from "../lib/options/options.ts";
import type { Parent } from "../lib/tree/nodes.ts";
import { mendSpread } from "./spread_props.ts";
import type { Identities } from "./updates/identities.ts";

export type Props = Record<string, unknown>;
export type Override = ComponentType<Props>;

/** The user's choices, in maps, so that a node type such as `constructor` finds nothing. */
export interface Overrides {
  components: Map<string, Override>;
  elements: Map<string, Override>;
  classes: Map<string, string | undefined>;
  /** Whether text has a component or a class. It is asked too often to look up each time. */
  touchText: boolean;
  /** What is known of each node from earlier renders, in a browser. */
  identities?: Identities;
  /** Given where the vnodes are sure to become a string. It may draw a parent's children at once. */
  asTemplate?(parent: Parent, overrides: Overrides): ComponentChild;
}

/**
 * Gathers the overrides. Fresh knows an island by its function, so those in `elements` are left
 * unwrapped where there can be `islands`.
 */
export function gatherOverrides(options: Options, { islands }: { islands: boolean }): Overrides {
  const components = new Map<string, Override>();
  for (const table of [...(options.plugins ?? []).map((p) => p.components), options.components]) {
    for (const [type, component] of checked("components", table)) {
      components.set(type, guard(component));
    }
  }
  const elements = new Map<string, Override>();
  for (const [tag, component] of checked("elements", options.elements)) {
    elements.set(tag.toLowerCase(), islands ? component : guard(component));
  }
  const classes = new Map(Object.entries(options.classes ?? {}));
  const touchText = components.has("text") || classes.has("text");
  return { components, elements, classes, touchText };
}

function checked(option: string, table: object = {}): [string, Override][] {
  const entries = Object.entries(table).filter(([, component]) => component !== undefined);
  for (const [key, component] of entries) {
    if (typeof component !== "function") {
      throw new TypeError(
        `${option}.${key} must be a component, but received ${JSON.stringify(component)}; ` +
          `to show nothing, use () => null`,
      );
    }
    if (component.constructor?.name === "AsyncFunction") throw promiseError(`${option}.${key}`);
  }
  return entries;
}

/** The same wrapper each time, or a client would mount the component anew on each render. */
const guards = new WeakMap<Override, Override>();

/** Preact renders a promise as nothing, without a word. This makes it an error, and mends `{...props}`. */
function guard(component: Override): Override {
  if (isClass(component)) return component;
  let guarded = guards.get(component);
  if (!guarded) {
    const render = component as (props: Props, context: unknown) => ReturnType<FunctionComponent>;
    const what = `the component ${component.name}`.trimEnd();
    guarded = Object.assign(function (this: unknown, props: Props, context: unknown) {
      const result = mustBeReady(render.call(this, props, context), what);
      if (props.node) mendSpread(result, props);
      return result;
    }, component);
    guards.set(component, guarded);
  }
  return guarded;
}

export function isClass(component: Override): boolean {
  return typeof component.prototype?.render === "function";
}
