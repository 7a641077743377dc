// The default of each property, from rbx-dom, which records them for every class that can be made.
import type { EngineFact } from '../../src/readers/rbxts/facts.js';
import { type DomValue, luauValue } from './luau-value.js';

interface DomProperty {
  readonly DataType: { readonly Enum?: string };
  readonly Kind: {
    readonly Canonical?: {
      readonly Serialization: { readonly Migrate?: { readonly To: string; readonly Migration: string } };
    };
    readonly Alias?: { readonly AliasFor: string };
  };
}

interface DomClass {
  readonly Name: string;
  readonly Superclass?: string;
  readonly Properties: Readonly<Record<string, DomProperty>>;
  readonly DefaultProperties: Readonly<Record<string, DomValue>>;
}

export interface Database {
  readonly Classes: Readonly<Record<string, DomClass>>;
  readonly Enums: Readonly<Record<string, { readonly items: Readonly<Record<string, number>> }>>;
}

/** The class's own value, or the commonest among its subclasses; then each other value, with its classes. */
export function defaultFacts(
  database: Database,
  owner: string,
  name: string,
  isShown: (className: string) => boolean,
): EngineFact[] {
  const lineOf = (className: string | undefined): DomClass[] => {
    const found = database.Classes[className ?? ''];
    return found ? [found, ...lineOf(found.Superclass)] : [];
  };
  const holderOf = (className: string): DomClass | undefined =>
    lineOf(className).find(({ Properties }) => name in Properties);
  const holder = holderOf(owner);
  const property = holder?.Properties[name];
  if (!property) return [];
  const classesByValue = new Map<string, string[]>();
  for (const each of Object.values(database.Classes)) {
    if (
      !lineOf(each.Name).some(({ Name }) => Name === owner) ||
      holderOf(each.Name) !== holder ||
      !isShown(each.Name)
    )
      continue;
    const value = valueIn(each, name, property, database);
    if (value !== undefined) classesByValue.set(value, [...(classesByValue.get(value) ?? []), each.Name]);
  }
  return [...classesByValue]
    .sort(([, a], [, b]) => Number(b.includes(owner)) - Number(a.includes(owner)) || b.length - a.length)
    .map(([value, classes], index) => [index === 0 ? 'default' : `default in ${classes.join(', ')}`, value]);
}

function valueIn(
  { DefaultProperties: values }: DomClass,
  name: string,
  { DataType, Kind }: DomProperty,
  { Enums }: Database,
): string | undefined {
  const migration = Kind.Canonical?.Serialization.Migrate;
  // An older property such as `Image` is saved as its `Content` twin, and Humanoid.Health as `Health_XML`.
  if (migration?.Migration === 'ContentIdToContent' && values[migration.To]) {
    const { Content: content } = values[migration.To] as { Content: { Uri?: string } };
    return JSON.stringify(content.Uri ?? '');
  }
  const value = values[name] ?? values[`${name}_XML`] ?? values[Kind.Alias?.AliasFor ?? ''];
  const enumItem = (wanted: number): string | undefined => {
    const item = Object.entries(Enums[DataType.Enum ?? '']?.items ?? {}).find(
      ([, number]) => number === wanted,
    );
    return item && `Enum.${DataType.Enum}.${item[0]}`;
  };
  return value && luauValue(value, enumItem);
}
