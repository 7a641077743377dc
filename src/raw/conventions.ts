// The folder and group names that make a tree of topics an API. docs/writing.md explains them.

export interface TopFolder {
  /** The kind of its pages. */
  readonly kind: string;
  /** The global table that holds them, and so starts their names. */
  readonly table?: string;
  /** The pages whose members are globals. */
  readonly globals?: readonly string[];
}

export const TOP_FOLDERS: ReadonlyMap<string, TopFolder> = new Map([
  ['classes', { kind: 'class' }],
  ['types', { kind: 'datatype' }],
  ['enums', { kind: 'enum', table: 'Enum' }],
  ['libraries', { kind: 'library', globals: ['base', 'roblox'] }],
  ['formats', { kind: 'format' }],
  ['guides', { kind: 'guide' }],
]);

/** Groups in lower case, and the kind of their members. */
export const GROUPS: ReadonlyMap<string, string> = new Map([
  ['constructors', 'constructor'],
  ['constants', 'constant'],
  ['properties', 'property'],
  ['methods', 'method'],
  ['events', 'event'],
  ['callbacks', 'callback'],
  ['operators', 'operator'],
  ['functions', 'function'],
  ['items', 'item'],
  ['fields', 'field'],
  ['symbols', 'symbol'],
]);

export const TYPE_KINDS: ReadonlySet<string> = new Set(['class', 'datatype', 'enum', 'interface', 'type']);

/** The last word of a member's name: `Lerp` of `CFrame:Lerp`, `Desc` of `Instance[sym.Desc]`. */
export function lastWord(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')) + 1).replace(/\]$/, '');
}
