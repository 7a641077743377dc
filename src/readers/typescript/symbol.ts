// One thing that a package documents.
import type { TSType, TSTypeLiteral } from '@babel/types';
import { declare, membersOf } from '../shared/typescript/declarations.js';
import { parameterDocs } from '../shared/typescript/jsdoc.js';
import type { Declaration, Parameter } from '../shared/typescript/model.js';
import type { Meaning } from './names.js';

export interface ApiSymbol {
  /** In full: `Net.Util`, `Wallet.connect`. */
  readonly name: string;
  readonly word: string;
  readonly parent?: ApiSymbol;
  /** None for another name of a symbol, or for an export of another package. */
  readonly parts: Meaning;
  /** By word. */
  readonly children: Map<string, ApiSymbol>;
  /** What a namespace holds that is documented elsewhere. */
  readonly guests: ApiSymbol[];
  readonly aliasOf?: ApiSymbol;
  /** The package that declares it, if this one only passes it on. */
  readonly origin?: string;
  readonly unexported?: boolean;
}

/** The object types of an alias or a value whose members are listed below it, and not in its signature. */
export function listedLiterals({ kind, type }: Declaration): TSTypeLiteral[] {
  const literalsIn = (part: TSType | undefined): TSTypeLiteral[] => {
    if (part?.type === 'TSIntersectionType') return part.types.flatMap(literalsIn);
    return part?.type === 'TSTypeLiteral' ? [part] : [];
  };
  const literals = ['type', 'constant', 'variable', 'property'].includes(kind) ? literalsIn(type) : [];
  const isLong = ({ start, end }: TSTypeLiteral): boolean => (end ?? 0) - (start ?? 0) > 160;
  return literals.filter((literal) => isLong(literal) || membersOf(literal).some(({ doc }) => doc));
}

/** The type parameters of what encloses a symbol. */
export function genericsAround({ parent }: ApiSymbol): string[] {
  const own = parent?.parts.flatMap(({ declaration }) => declaration.typeParameters.map(({ name }) => name));
  return parent && own ? [...own, ...genericsAround(parent)] : [];
}

/** Those of a function, or of a value whose type is one. */
export function parametersOf({ parameters, type, kind }: Declaration): readonly Parameter[] {
  const isValue = ['constant', 'variable', 'property', 'type'].includes(kind);
  return isValue && type?.type === 'TSFunctionType' ? declare('call', '', type).parameters : parameters;
}

/** The parameters and type parameters that a symbol's comments can speak of. */
export function localNames(symbol: ApiSymbol, calls: Meaning): string[] {
  const own = [...symbol.parts, ...calls].flatMap(({ declaration }) => [
    ...parametersOf(declaration),
    ...declaration.typeParameters,
    ...parameterDocs(declaration.doc),
  ]);
  return [...own.map(({ name }) => name), ...genericsAround(symbol)];
}
