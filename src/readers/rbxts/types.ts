// Translates the package's TypeScript types to Luau.
import type { TSIndexedAccessType, TSTupleType, TSType, TSTypeReference } from '@babel/types';
import { declare, membersOf, nameOf } from '../shared/typescript/declarations.js';
import type { Declaration, Parameter } from '../shared/typescript/model.js';
import { describesTable, type EngineApi, engineName } from './api.js';
import { fieldNote } from './comments.js';
import {
  ANY,
  array,
  callable,
  type Field,
  type Luau,
  map,
  mergeSlots,
  NIL,
  named,
  type Slot,
  table,
  union,
  VARIADIC,
} from './luau.js';

export interface Context {
  readonly api: EngineApi;
  /** What each type parameter in scope stands for. */
  readonly generics: ReadonlyMap<string, Luau>;
}

const [STRING, NUMBER, BOOLEAN] = [named('string'), named('number'), named('boolean')];
const KEYWORDS: Readonly<Record<string, Luau>> = {
  TSStringKeyword: STRING,
  TSNumberKeyword: NUMBER,
  TSBooleanKeyword: BOOLEAN,
  TSTypePredicate: BOOLEAN,
  TSUndefinedKeyword: NIL,
  TSVoidKeyword: NIL,
  TSNeverKeyword: NIL,
  TSObjectKeyword: table([]),
};

/** Generic types that roblox-ts declares outside this package. */
const BUILT_IN = new Map<string, (first: Luau, second: Luau) => Luau>([
  ['Array', array],
  ['ReadonlyArray', array],
  ['Map', map],
  ['ReadonlyMap', map],
  ['Record', map],
  ['CastsToEnum', (item) => item],
  ['Readonly', (value) => value],
  ['Partial', () => table([])],
  ['InstancePropertyNames', () => STRING],
  ['Callback', () => callable(VARIADIC, VARIADIC)],
]);

/** Luau's signatures here have no generics: a type parameter stands for its argument or its constraint. */
export function enter(declaration: Declaration, context: Context, given: readonly Luau[] = []): Context {
  const generics = new Map(context.generics);
  for (const [index, { name, constraint }] of declaration.typeParameters.entries()) {
    generics.set(name, given[index] ?? translate(constraint ?? undefined, { ...context, generics }));
  }
  return { ...context, generics };
}

export function translate(type: TSType | undefined, context: Context): Luau {
  switch (type?.type) {
    case 'TSTypeReference':
      return reference(type, context);
    case 'TSUnionType':
      return union(...type.types.map((choice) => translate(choice, context)));
    case 'TSIntersectionType': {
      const parts = type.types.flatMap((part) => translate(part, context));
      const nominal = parts.find(({ text }) => !/^\{\[?\w+\]?:/.test(text));
      return nominal ? [nominal] : table(parts.flatMap(({ fields }) => fields ?? []));
    }
    case 'TSArrayType':
      return array(translate(type.elementType, context));
    case 'TSTupleType':
      return array(union(...tupleSlots(type, context).map((slot) => slot.type)));
    case 'TSTypeLiteral':
      return tableOf(membersOf(type), [], context);
    case 'TSFunctionType': {
      const signature = declare('function', '', type);
      return callable(parametersOf(signature, context), resultsOf(signature.type, context));
    }
    case 'TSLiteralType':
      return type.literal.type === 'StringLiteral'
        ? STRING
        : type.literal.type === 'BooleanLiteral'
          ? BOOLEAN
          : NUMBER;
    case 'TSTypeOperator':
      return type.operator === 'keyof'
        ? keysOf(type.typeAnnotation, context)
        : translate(type.typeAnnotation, context);
    case 'TSIndexedAccessType':
      return indexed(type, context);
    case 'TSConditionalType':
      return translate(type.trueType, context);
    case 'TSParenthesizedType':
      return translate(type.typeAnnotation, context);
    case 'TSOptionalType':
      return union(translate(type.typeAnnotation, context), NIL);
    default:
      return KEYWORDS[type?.type ?? ''] ?? ANY;
  }
}

export function parametersOf({ parameters }: Declaration, context: Context): Slot[] {
  return parameters.map((parameter) => slotOf(parameter, context));
}

export function resultsOf(type: TSType | undefined, context: Context): readonly Slot[] {
  if (type?.type === 'TSVoidKeyword') return [];
  if (referenceName(type) === 'ReturnType') return VARIADIC;
  if (referenceName(type) !== 'LuaTuple') return [{ name: '', type: translate(type, context) }];
  const values = firstArgument(type);
  const shapes = values?.type === 'TSUnionType' ? values.types : [values];
  const slots = (shape: TSType | undefined): Slot[] =>
    shape?.type === 'TSTupleType' ? tupleSlots(shape, context) : [restOf('', shape, context)];
  return mergeSlots(shapes.map(slots));
}

export function referenceName(type: TSType | undefined): string {
  return type?.type === 'TSTypeReference' ? nameOf(type.typeName) : '';
}

export function firstArgument(type: TSType | undefined): TSType | undefined {
  return type?.type === 'TSTypeReference' ? type.typeParameters?.params[0] : undefined;
}

function slotOf({ name, type, optional, rest }: Parameter, context: Context): Slot {
  return rest
    ? restOf(name, type, context)
    : { name, type: union(translate(type, context), optional ? NIL : []) };
}

function restOf(name: string, list: TSType | undefined, context: Context): Slot {
  const item = referenceName(list).endsWith('Array') ? firstArgument(list) : undefined;
  return {
    name,
    type: translate(list?.type === 'TSArrayType' ? list.elementType : item, context),
    rest: true,
  };
}

function tupleSlots({ elementTypes }: TSTupleType, context: Context): Slot[] {
  return elementTypes.map((item) => {
    if (item.type === 'TSRestType') return restOf('', item.typeAnnotation, context);
    if (item.type !== 'TSNamedTupleMember') return { name: '', type: translate(item, context) };
    return slotOf(
      { name: item.label.name, type: item.elementType, optional: item.optional, rest: false },
      context,
    );
  });
}

function reference(type: TSTypeReference, context: Context): Luau {
  const name = engineName(nameOf(type.typeName));
  const generic = context.generics.get(name);
  if (generic) return generic;
  const [root = '', second] = name.split('.');
  // One item stands for its enum.
  if (root === 'Enum') return named(second ? `Enum.${second}` : root);
  if (context.api.classes.has(name) && !describesTable(name, context.api)) return named(name);
  const given = type.typeParameters?.params.map((argument) => translate(argument, context)) ?? [];
  const builtIn = BUILT_IN.get(name);
  return builtIn ? builtIn(given[0] ?? ANY, given[1] ?? ANY) : helper(root, given, context);
}

/** A datatype keeps its name. The package's own aliases and interfaces are written out. */
function helper(name: string, given: readonly Luau[], context: Context): Luau {
  const found = context.api.helpers
    .get(name)
    ?.find(({ kind }) => kind !== 'constant' && kind !== 'namespace');
  if (!found) return name === 'EnumItem' ? named(name) : ANY;
  if (found.kind === 'enum') return NUMBER;
  // Naming the helper as a type parameter ends the recursion of one that refers to itself.
  const inside = enter(found, { ...context, generics: new Map([[name, ANY]]) }, given);
  if (found.kind === 'type')
    return found.type?.type === 'TSStringKeyword' ? named(name) : translate(found.type, inside);
  if (!describesTable(name, context.api)) return named(name);
  const inherited = found.bases.flatMap((base) => helper(base, [], inside)[0]?.fields ?? []);
  return tableOf(found.members, inherited, inside);
}

function tableOf(members: readonly Declaration[], inherited: readonly Field[], context: Context): Luau {
  const index = members.find(({ kind }) => kind === 'index');
  if (index) return map(translate(index.parameters[0]?.type, context), translate(index.type, context));
  const own = members.map(({ name, type, optional, doc }) => ({
    name,
    type: union(translate(type, context), optional ? NIL : []),
    note: fieldNote(doc),
  }));
  return table([...inherited.filter(({ name }) => !own.some((field) => field.name === name)), ...own]);
}

function keysOf(type: TSType, { api }: Context): Luau {
  const firstKey = api.helpers.get(referenceName(type))?.[0]?.members[0]?.name;
  return /^\d+$/.test(firstKey ?? '') ? NUMBER : STRING;
}

function indexed({ objectType }: TSIndexedAccessType, context: Context): Luau {
  const name = referenceName(objectType);
  if (name.startsWith('Enum.')) return STRING;
  // `Instances[T]`, and a service provider's `S[T]`, find a class by its name.
  return name === 'Instances' || context.generics.has(name) ? named('Instance') : ANY;
}
