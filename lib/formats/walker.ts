/** The walk that all output formats share. A format is a table of handlers, keyed by node type. */
import { mustBeReady } from "../errors/promises.ts";
import { checkOptions, OPTIONS } from "../options/check.ts";
import { checkNodeKeys } from "../options/node_keys.ts";
import type { Options } from "../options/options.ts";
import type { Schema } from "../options/schema.ts";
import { finish } from "../transforms/finish.ts";
import type { Input } from "../transforms/finished.ts";
import { isBlock } from "../tree/blocks.ts";
import type { BuiltInType, Node, NodeMap, NodeType, Parent, Root } from "../tree/nodes.ts";
import { text } from "../tree/walk.ts";
import { type ReadTag, simplify } from "./simplify.ts";

/**
 * The node types that reach a format. Raw HTML has become Markdown's own nodes by then.
 * @internal
 */
export type FormatNodeType = Exclude<
  NodeType,
  "comment" | "element" | "footnoteBacklink" | "headingAnchor" | "html"
>;

/** What a handler writes other nodes with. */
export interface Writer<Out = string> {
  /** Writes a node with its handler. A `text` node is the way to have text escaped. */
  write(node: Node): Out;
  /** Writes a node's children, and joins them as the format does. */
  children(parent: Parent): Out;
  /** Writes a node with the format's own handler, for an override to wrap. */
  byDefault(node: Node): Out;
}

/** Your own handlers, by node type. What they return is not escaped. */
export type Handlers<Out = string> = {
  [Type in FormatNodeType]?: (node: NodeMap[Type], writer: Writer<Out>) => Out;
};

/** The options that every format takes. It ignores `components`, `elements` and `classes`. */
export interface FormatOptions<Out = string> extends Options {
  /** Your own handlers, by node type. */
  handlers?: Handlers<Out>;
}

/** Refuses a misspelt option. `own` lists those that the format adds to `FormatOptions`. */
export function checkFormatOptions<T extends Options & { handlers?: object }>(
  options: T,
  own: Schema<Omit<T, keyof FormatOptions>>,
): void {
  checkOptions(options, { ...OPTIONS, handlers: true, ...own } as Schema<T>);
  checkNodeKeys("handlers", options.handlers, options.plugins);
}

/** A format's own view of a writer: with its settings, and facts about the nodes above. */
export interface Scope<State, Out = string> extends Writer<Out> {
  readonly state: Readonly<State>;
  /** A writer for the nodes below, with part of the state changed. */
  with(change: Partial<State>): Scope<State, Out>;
}

/** A handler for each node type, so that a new type is a type error until all formats have it. */
export type HandlerTable<State, Out = string> = {
  [Type in FormatNodeType & BuiltInType]: (node: NodeMap[Type], scope: Scope<State, Out>) => Out;
};

export interface Format<State, Out = string> {
  handlers: HandlerTable<State, Out>;
  /** Joins what the children of a node gave. They are all blocks, or none is. */
  join(parts: Out[], areBlocks: boolean, scope: Scope<State, Out>): Out;
}

/** The tree that formats write: finished, and then simplified. */
export function prepare(input: Input, options: Options, readTag?: ReadTag): Root {
  return simplify(
    finish(input, { ...options, elements: undefined, footnoteBacklinks: false }),
    readTag,
  );
}

/** Writes a prepared tree. A node type with no handler gives its children, or its text. */
export function writeTree<State, Out>(
  tree: Root,
  format: Format<State, Out>,
  state: State,
  overrides: Handlers<Out> = {},
): Out {
  type Handler = (node: Node, scope: Scope<State, Out>) => Out;
  const own = new Map(Object.entries(format.handlers)) as Map<string, Handler>;
  const users = new Map(Object.entries(overrides)) as Map<string, Handler | undefined>;

  function scopeOf(state: State): Scope<State, Out> {
    const scope: Scope<State, Out> = {
      state,
      with: (change) => scopeOf({ ...state, ...change }),
      children: ({ children }) =>
        format.join(children.map(scope.write), children.some(isBlock), scope),
      write(node): Out {
        const handler = users.get(node.type);
        if (!handler) return scope.byDefault(node);
        return mustBeReady(handler(node, scope), `handlers.${node.type}`);
      },
      byDefault(node): Out {
        const handler = own.get(node.type);
        if (handler) return handler(node, scope);
        if ("children" in node) return scope.children(node);
        return scope.write(text("value" in node ? node.value : ""));
      },
    };
    return scope;
  }
  return scopeOf(state).write(tree);
}

/** The `join` of a format that parts its blocks with a blank line. */
export function joinWithBlankLines(parts: string[], areBlocks: boolean): string {
  return areBlocks ? parts.filter((part) => part !== "").join("\n\n") : parts.join("");
}
