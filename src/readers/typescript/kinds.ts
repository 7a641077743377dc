// What to call a symbol, and the group and folder in which it stands.
import type { DeclarationKind } from '../shared/typescript/model.js';
import type { ApiSymbol } from './symbol.js';

/** In the order in which a page shows them. A symbol with a page of its own has its group as its folder. */
export const GROUPS = {
  constructor: 'Constructors',
  item: 'Items',
  property: 'Properties',
  method: 'Methods',
  constant: 'Constants',
  variable: 'Variables',
  type: 'Types',
  function: 'Functions',
  class: 'Classes',
  interface: 'Interfaces',
  enum: 'Enums',
  namespace: 'Namespaces',
  export: 'Exports',
} as const;

export type Kind = keyof typeof GROUPS;

/** Of merged declarations, the first of these gives the kind. */
const PRECEDENCE = [
  'class',
  'enum',
  'function',
  'interface',
  'type',
  'namespace',
  'constant',
  'variable',
] as const;
const MEMBER_KINDS = new Map<DeclarationKind, Kind>([
  ['constructor', 'constructor'],
  ['item', 'item'],
  ['method', 'method'],
  ['call', 'method'],
]);

export function kindOf({ parts, aliasOf, children }: ApiSymbol): Kind {
  const first = parts[0]?.declaration;
  if (!first) return aliasOf ? kindOf(aliasOf) : 'export';
  const has = (kind: DeclarationKind): boolean => parts.some(({ declaration }) => declaration.kind === kind);
  const constructed =
    children.has('constructor') ||
    parts.some(({ declaration }) => declaration.type?.type === 'TSConstructorType');
  // A type with a constant that makes it is how a class written in another language is declared.
  if (has('constant') && constructed) return 'class';
  const kind = PRECEDENCE.find(has) ?? MEMBER_KINDS.get(first.kind) ?? 'property';
  if (first.type?.type !== 'TSFunctionType') return kind;
  return kind === 'property' ? 'method' : kind === 'constant' ? 'function' : kind;
}

/** Whether a symbol gets a page even where a section or a namespace could hold it. */
export function needsPage(symbol: ApiSymbol): boolean {
  return !symbol.aliasOf && ['class', 'interface', 'enum', 'namespace'].includes(kindOf(symbol));
}
