// What is known of a value without running anything: where it was declared, its annotation and its shape.
import type { Chunk, Declared, FunctionExpression, Type, TypeAlias } from '../syntax/tree.js';

export interface Module {
  readonly file: string;
  readonly chunk: Chunk;
  readonly aliases: Map<string, TypeAlias>;
  readonly globals: Map<string, Slot>;
  /** The locals at the end of the file. */
  scope: Scope;
  result?: Slot;
}

export interface Site extends Declared {
  readonly module: Module;
}

export interface Annotation {
  readonly type: Type;
  readonly module: Module;
}

export interface Table {
  readonly kind: 'table';
  readonly module: Module;
  readonly members: Map<string, Slot>;
  /** That of the first variable that held it. */
  name?: string;
  metatable?: Slot;
}

export type Shape =
  | Table
  | { readonly kind: 'function'; readonly node: FunctionExpression; readonly scope: Scope }
  | { readonly kind: 'literal'; readonly type: string; readonly text: string }
  | { readonly kind: 'instance'; readonly path: readonly string[] };

export interface Value {
  /** Each name that it has passed through, the latest first. */
  readonly sites: readonly Site[];
  readonly annotation?: Annotation;
  readonly shape?: Shape;
  /** The module whose result it is. */
  readonly required?: Module;
}

export const UNKNOWN: Value = { sites: [] };

/** One local, linked to those declared before it. */
export interface Scope {
  readonly module: Module;
  readonly name?: string;
  readonly slot?: Slot;
  readonly outer?: Scope;
  /** How many calls deep it is. */
  readonly depth: number;
}

/** A variable or a field. Its value is worked out when first asked for, so most of a file never is. */
export class Slot {
  #value: Value | undefined;
  #find: () => Value;

  constructor(find: () => Value) {
    this.#find = find;
  }

  get value(): Value {
    if (!this.#value) {
      // A value that depends on itself, as two modules that require each other may, is unknown.
      this.#value = UNKNOWN;
      this.#value = this.#find();
    }
    return this.#value;
  }

  set(find: () => Value): void {
    [this.#value, this.#find] = [undefined, find];
  }
}

export function lookUp(scope: Scope, name: string): Slot | undefined {
  for (let link: Scope | undefined = scope; link; link = link.outer) if (link.name === name) return link.slot;
  return scope.module.globals.get(name);
}

export function tableIn({ shape }: Value): Table | undefined {
  return shape?.kind === 'table' ? shape : undefined;
}

/** A table, then those that it falls back on through `__index`. */
export function tableChain(start: Table | undefined): Table[] {
  const chain: Table[] = [];
  for (let table = start; table && !chain.includes(table); table = indexOf(table)) chain.push(table);
  return chain;
}

/** The class of a table that is an object, and has no functions of its own. */
export function classOfObject(value: Value): Table | undefined {
  const [own, inherited] = tableChain(tableIn(value));
  const isObject =
    inherited && ![...(own?.members.values() ?? [])].some((slot) => slot.value.shape?.kind === 'function');
  return isObject ? inherited : undefined;
}

function indexOf({ metatable }: Table): Table | undefined {
  return tableIn(tableIn(metatable?.value ?? UNKNOWN)?.members.get('__index')?.value ?? UNKNOWN);
}

export function annotated(text: string, module: Module): Annotation {
  return { type: { kind: 'other', text }, module };
}
