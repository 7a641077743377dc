// As much of a Luau file's syntax as documentation needs. It is plain data, so that it can be cached.
import type { Position } from '../../../raw/diagnostics.js';

/** An address in a comment, such as a link's, and where it stands in the file. */
export interface WrittenAddress extends Position {
  /** From its start to the next space. */
  readonly text: string;
}

export interface Comment {
  /** Without its dashes, brackets and common indentation. */
  readonly text: string;
  /** `doc` is Moonwave's `--[=[ ]=]` or `--- `, and `long` any other bracketed comment. */
  readonly form: 'doc' | 'long' | 'line';
  /** Whether a tag follows its dashes with no space, as LuaLS writes them and Moonwave does not. */
  readonly isLuaLs?: boolean;
  /** Whether a long comment has text on its opening line, or a line less indented than its first. */
  readonly isUneven?: boolean;
  /** The line on which `text` starts. */
  readonly line: number;
  readonly endLine: number;
  readonly addresses?: readonly WrittenAddress[];
}

/** Where something is declared, and the comment beside it. */
export interface Declared {
  readonly line: number;
  readonly comment?: Comment;
}

export interface Parameter {
  /** `...` for varargs, and empty where a function type gives none. */
  readonly name: string;
  readonly type?: string;
}

export interface Signature {
  /** With its angle brackets, or empty. */
  readonly generics: string;
  readonly parameters: readonly Parameter[];
  /** Absent where there is no annotation. */
  readonly returns?: readonly string[];
  /** From the attribute `@deprecated`: what it says, which may be nothing. */
  readonly deprecated?: string;
}

export interface TypeField extends Declared {
  /** An indexer keeps its brackets. */
  readonly name: string;
  readonly type: Type;
  readonly readOnly?: boolean;
}

/** `text` is the type on one line, without comments. */
export type Type = { readonly text: string } & (
  | { readonly kind: 'name'; readonly module?: string; readonly name: string }
  | { readonly kind: 'table'; readonly fields: readonly TypeField[] }
  | { readonly kind: 'function'; readonly signature: Signature }
  | { readonly kind: 'intersection'; readonly parts: readonly Type[] }
  | { readonly kind: 'typeof'; readonly value: Expression }
  | { readonly kind: 'other' }
);

export interface Field extends Declared {
  readonly name: string;
  readonly value: Expression;
}

export interface FunctionExpression extends Declared {
  readonly kind: 'function';
  readonly signature: Signature;
  /** Only the statements that make the value which it returns. */
  readonly body: readonly Statement[];
}

export type Expression =
  | FunctionExpression
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'index'; readonly object: Expression; readonly name: string }
  | {
      readonly kind: 'call';
      readonly callee: Expression;
      readonly method?: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: 'table'; readonly fields: readonly Field[] }
  | { readonly kind: 'cast'; readonly value: Expression; readonly type: Type }
  | {
      readonly kind: 'literal';
      readonly type: 'string' | 'number' | 'boolean' | 'nil';
      readonly text: string;
    }
  | { readonly kind: 'other' };

/** One name of a `local`, an assignment or a `function` statement. */
export interface Binding extends Declared {
  readonly kind: 'binding';
  /** `A.B.f` as three names. A method's first parameter is `self`. */
  readonly path: readonly string[];
  readonly scope?: 'local' | 'export' | 'declare';
  readonly method?: boolean;
  readonly type?: Type;
  readonly value?: Expression;
}

export interface TypeAlias extends Declared {
  readonly kind: 'alias';
  readonly name: string;
  readonly generics: string;
  readonly type: Type;
  readonly scope: 'local' | 'export' | 'declare';
  /** What a declared class extends. */
  readonly base?: string;
}

export type Statement =
  | Binding
  | TypeAlias
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | ({ readonly kind: 'return'; readonly value: Expression } & Declared);

/** A comment in Moonwave's form, with the statement that follows it. */
export interface DocComment {
  readonly comment: Comment;
  readonly subject?: {
    readonly path: readonly string[];
    readonly line: number;
    readonly signature?: Signature;
  };
}

export interface Fault {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface Chunk {
  readonly body: readonly Statement[];
  /** The comment that describes the file. */
  readonly header?: Comment;
  readonly docComments: readonly DocComment[];
  /** The first syntax error. What could be read around it is kept. */
  readonly fault?: Fault;
}

export const OTHER: Expression = { kind: 'other' };

/** A `setmetatable` statement is kept as an assignment to this name. */
export const DISCARDED = '_';
