// What a file of TypeScript declarations says. Types stay as Babel's nodes, which are a model already.
import type { Node, TSType, TSTypeParameter } from '@babel/types';
import type { Doc } from './jsdoc.js';

export type DeclarationKind =
  | 'function'
  | 'class'
  | 'interface'
  | 'type'
  | 'enum'
  | 'constant'
  | 'variable'
  | 'namespace'
  | 'constructor'
  | 'call'
  | 'method'
  | 'property'
  | 'getter'
  | 'setter'
  | 'index'
  | 'item';

export interface Parameter {
  readonly name: string;
  readonly type?: TSType;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** One declaration or member. Overloads and merged declarations are several with one name. */
export interface Declaration {
  readonly kind: DeclarationKind;
  readonly name: string;
  readonly node: Node;
  readonly doc?: Doc;
  readonly typeParameters: readonly TSTypeParameter[];
  /** Without `this`, whose type is `receiver`. */
  readonly parameters: readonly Parameter[];
  readonly receiver?: TSType;
  /** A value's type, a function's result or what an alias stands for. */
  readonly type?: TSType;
  /** The names after `extends`. */
  readonly bases: readonly string[];
  /** The names after `implements`. */
  readonly contracts: readonly string[];
  readonly members: readonly Declaration[];
  /** The inside of a namespace. */
  readonly body?: Scope;
  readonly optional?: boolean;
  readonly readonly?: boolean;
  readonly static?: boolean;
  readonly private?: boolean;
}

/** What an import or an export stands for: a dotted name, here or in module `from`; none is all of it. */
export interface Alias {
  readonly from?: string;
  readonly name?: string;
  /** The comment on an export. */
  readonly doc?: Doc;
}

/** The inside of a file, a namespace or a `declare module`. */
export interface Scope {
  readonly file: SourceFile;
  readonly parent?: Scope;
  readonly declarations: Map<string, Declaration[]>;
  readonly imports: Map<string, Alias>;
  /** `export =` is held under the name `=`. */
  readonly exports: Map<string, Alias>;
  /** The modules of `export *`. */
  readonly stars: string[];
}

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** The start and end of each comment, in order. */
  readonly comments: readonly (readonly [number, number])[];
}

export interface Module {
  readonly scope: Scope;
  /** The file as a namespace, with the comment that describes it. */
  readonly whole: Declaration;
  /** False for a script, all of whose declarations are global. */
  readonly isModule: boolean;
  /** What the file names in `/// <reference path>`, `import` and `export … from`. */
  readonly references: readonly string[];
  /** `declare module "name"` blocks, and `declare global` under the name `global`. */
  readonly ambient: ReadonlyMap<string, Declaration>;
}
