// What an annotation stands for, through aliases, other modules' types, intersections and `typeof`.
import type { Signature, TypeAlias } from '../syntax/tree.js';
import type { Program } from './program.js';
import {
  type Annotation,
  lookUp,
  type Module,
  type Site,
  tableChain,
  tableIn,
  UNKNOWN,
  type Value,
} from './value.js';

export interface NamedType {
  readonly alias: TypeAlias;
  readonly module: Module;
}

export function aliasNamed(module: Module, name: string, prefix?: string): NamedType | undefined {
  const home = prefix ? lookUp(module.scope, prefix)?.value.required : module;
  const alias = home?.aliases.get(name);
  return alias && home && { alias, module: home };
}

/** The declaration behind `export type T = Types.T`. */
export function definitionOf(start: NamedType): NamedType {
  const passed = new Set<TypeAlias>();
  for (let current = start; ; ) {
    const { type, name } = current.alias;
    const isPassedOn =
      type.kind === 'name' && type.module && type.name === name && !passed.has(current.alias);
    const next = isPassedOn && aliasNamed(current.module, type.name, type.module);
    if (!next) return current;
    passed.add(current.alias);
    current = next;
  }
}

/** The aliases that an annotation passes through, and the tables, functions and values at their ends. */
export function expand(annotation: Annotation | undefined, program: Program) {
  const aliases: NamedType[] = [];
  const parts: Value[] = [];
  const follow = ({ type, module }: Annotation): void => {
    if (type.kind === 'intersection') for (const part of type.parts) follow({ type: part, module });
    else if (type.kind === 'typeof') followValue(program.evaluate(type.value, module.scope));
    else if (type.kind !== 'name') parts.push({ sites: [], annotation: { type, module } });
    else {
      const named = aliasNamed(module, type.name, type.module);
      if (!named || aliases.some(({ alias }) => alias === named.alias)) return;
      aliases.push(named);
      follow({ type: named.alias.type, module: named.module });
    }
  };
  const followValue = (value: Value): void => {
    parts.push({ ...value, annotation: undefined });
    if (value.annotation?.type.kind !== 'typeof' && value.annotation) follow(value.annotation);
  };
  if (annotation) follow(annotation);
  return { aliases, parts };
}

/** Where a value has a type with fields, those are its members, and its table only adds comments. */
export function membersOf(value: Value, program: Program, helper?: Value): Map<string, Value> {
  const actual = tableMembers(value);
  const helping = helper ? tableMembers(helper) : actual;
  const members = new Map<string, Value>();
  for (const part of expand(value.annotation, program).parts) {
    const { type, module } = part.annotation ?? {};
    for (const [name, member] of tableMembers(part)) if (!members.has(name)) members.set(name, member);
    if (type?.kind !== 'table' || !module) continue;
    for (const { name, type: own, line, comment } of type.fields) {
      const behind = helping.get(name) ?? UNKNOWN;
      const inner = own.kind === 'typeof' && own.value.kind === 'function' ? own.value.comment : undefined;
      const site: Site = { module, line, comment: comment ?? inner };
      if (!members.has(name))
        members.set(name, { ...behind, sites: [site, ...behind.sites], annotation: { type: own, module } });
    }
  }
  return members.size > 0 ? members : actual;
}

function tableMembers(value: Value): Map<string, Value> {
  const members = new Map<string, Value>();
  const table = tableIn(value);
  // A class may keep its methods in a table of their own.
  const prototype = ['__index', 'prototype'].map((name) =>
    tableIn(table?.members.get(name)?.value ?? UNKNOWN),
  );
  for (const each of new Set([table, ...prototype].flatMap(tableChain)))
    for (const [name, slot] of each.members) if (!members.has(name)) members.set(name, slot.value);
  return members;
}

/** One for each overload, with the module in whose scope they are written. None if it is no function. */
export function signaturesOf(value: Value, program: Program): { signatures: Signature[]; module?: Module } {
  const own = value.shape?.kind === 'function' ? value.shape : undefined;
  const stated = expand(value.annotation, program).parts.flatMap(({ annotation, shape }) => {
    if (shape?.kind === 'function') return { signature: shape.node.signature, module: shape.scope.module };
    return annotation?.type.kind === 'function'
      ? { signature: annotation.type.signature, module: annotation.module }
      : [];
  });
  if (stated.length === 0) return { signatures: own ? [own.node.signature] : [], module: own?.scope.module };
  const signatures = stated.map(({ signature }) => withNames(signature, own?.node.signature));
  return { signatures, module: stated[0]?.module };
}

/** A function type need not name its parameters, but the function behind it does. */
function withNames(stated: Signature, actual: Signature | undefined): Signature {
  if (!actual || actual.parameters.length !== stated.parameters.length) return stated;
  const parameters = stated.parameters.map(({ name, type }, at) => ({
    name: name || (actual.parameters[at]?.name.replace('...', '') ?? ''),
    type,
  }));
  return { ...stated, parameters, deprecated: stated.deprecated ?? actual.deprecated };
}
