// Recovers the engine's own parameters and results from declarations that were shaped for TypeScript.
import { type Doc, parameterDocs, returnsDoc, tagsNamed } from '../shared/typescript/jsdoc.js';
import type { Declaration } from '../shared/typescript/model.js';
import { type EngineClass, engineName } from './api.js';
import { type Luau, mergeSlots, NIL, type Slot, union, VARIADIC, write, writeResults } from './luau.js';
import { type Context, enter, parametersOf, referenceName, resultsOf, translate } from './types.js';

export interface Call {
  readonly parameters: readonly Slot[];
  /** A property has its value here. */
  readonly results: readonly Slot[];
  /** Its separate forms, where one more argument changes the result, as a timeout does. */
  readonly forms?: readonly Call[];
}

const VAGUE = ['any', '{any}', '{[string]: any}'];
/** Generated declarations type a tuple as `unknown`, as they do one value, and only the note tells. */
const SEVERAL = /\btuple\b|^(?:the )?(?:values|arguments)\b|\b(?:any number of|one or more|two values)\b/i;

/** Nothing, if the member is no method. */
export function methodCall(
  member: Declaration,
  overloads: readonly Declaration[],
  owner: EngineClass,
  context: Context,
): Call | undefined {
  if (member.kind !== 'method') {
    // A method that each subclass types in its own way is `unknown` here. The first has the fullest form.
    if (member.type?.type !== 'TSUnknownKeyword') return undefined;
    const subclasses = [...context.api.classes.values()].filter(({ base }) => base === owner.name);
    const typed = subclasses
      .map(({ members }) => members.get(member.name))
      .find((found) => found?.[0]?.kind === 'method');
    return typed && mergeOverloads(typed, owner, context);
  }
  const call = mergeOverloads(overloads, owner, context);
  // Roblox renamed many methods to end in Async, and the package's careful types stayed with the old names.
  const former = owner.members.get(member.name.replace(/Async$/, '')) ?? [];
  const renamed = tagsNamed(former[0]?.doc, 'deprecated')[0]?.text === member.name;
  const vague = VAGUE.includes(writeResults(call.results)) && !call.results[0]?.type[0]?.fields?.length;
  return renamed && vague ? { ...call, results: mergeOverloads(former, owner, context).results } : call;
}

/** Most of the package's overloads only narrow a result, or repeat an ancestor's method. */
function mergeOverloads(overloads: readonly Declaration[], owner: EngineClass, context: Context): Call {
  const own = overloads.filter(({ receiver }) => engineName(referenceName(receiver)) === owner.name);
  const calls = (own.length > 0 ? own : overloads).map((overload) => {
    const inside = enter(overload, context);
    return { parameters: parametersOf(overload, inside), results: resultsOf(overload.type, inside) };
  });
  const areDistinct = (key: (call: Call) => unknown): boolean =>
    new Set(calls.map(key)).size === calls.length;
  const differ =
    calls.length > 1 &&
    areDistinct((call) => call.parameters.length) &&
    areDistinct((call) => writeResults(call.results));
  return {
    forms: differ ? calls : undefined,
    parameters: mergeSlots(calls.map((call) => call.parameters)),
    results: mergeSlots(calls.map((call) => call.results)),
  };
}

/** `@param` tags come from Roblox's own reference, so they know the real names and their number. */
export function asDocumented(call: Call, doc: Doc | undefined, owner: EngineClass, context: Context): Call {
  const declared = call.parameters;
  const notes = parameterDocs(doc).filter(({ name }) => name !== 'this');
  const parameters = notes.map(({ name, text }, index): Slot => {
    // A parameter that the engine gained after the package typed the method is optional.
    const slot: Omit<Slot, 'name'> = declared[index] ?? { type: union(usualType(name, owner, context), NIL) };
    const several = index === notes.length - 1 && write(slot.type) === 'any' && SEVERAL.test(text);
    return { name, type: /name$/i.test(name) ? asName(slot.type) : slot.type, rest: slot.rest || several };
  });
  const aligned = declared.at(-1)?.rest ? notes.length === declared.length : notes.length >= declared.length;
  const tuple = writeResults(call.results) === 'any' && SEVERAL.test(returnsDoc(doc));
  return { parameters: aligned ? parameters : declared, results: tuple ? VARIADIC : call.results };
}

/** The type that the class's other methods give to a parameter of this name. */
function usualType(name: string, owner: EngineClass, context: Context): Luau {
  const all = owner.declaration.members.flatMap(({ parameters }) => parameters);
  return translate(all.find((parameter) => parameter.name === name)?.type, context);
}

/** The package lets a number stand for a name, as Luau would convert it. */
function asName(type: Luau): Luau {
  return write(type) === 'string | number' ? type.slice(0, 1) : type;
}
