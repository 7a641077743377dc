// The faults in one comment for which Moonwave would refuse the whole project.
import type { Doc } from './comments/doc.js';
import type { Item, Kind } from './item.js';

const CALLS: readonly Kind[] = ['function', 'method'];
const REALMS: readonly Kind[] = [...CALLS, 'class', 'property'];
const SUITS: ReadonlyMap<string, readonly Kind[]> = new Map([
  ['param', CALLS],
  ['return', CALLS],
  ['error', CALLS],
  ['yields', CALLS],
  ['readonly', ['property']],
  ['field', ['type']],
  ['__index', ['class']],
  ['server', REALMS],
  ['client', REALMS],
  ['plugin', REALMS],
]);

/** Lines and messages. `declared` is the function that the comment stands on, if its parameters count. */
export function* moonwaveFaults(
  doc: Doc,
  kind: Kind,
  line: number,
  declared?: Item,
): Iterable<[number, string]> {
  if (!doc.isMoonwave) return;
  for (const tag of doc.tags) {
    if (SUITS.get(tag.name)?.includes(kind) === false)
      yield [tag.line, `@${tag.name} does not suit a ${kind}`];
    if (tag.name === 'deprecated' && tag.text === '')
      yield [tag.line, '@deprecated needs a version or a note'];
  }
  const parameters = declared?.signatures?.[0]?.parameters;
  for (const noted of doc.parameters) {
    if (!parameters && !noted.type) yield [noted.line, `the parameter ${noted.name} has no type`];
    if (parameters && noted.name !== 'self' && !parameters.some(({ name }) => name === noted.name))
      yield [noted.line, `@param ${noted.name} names no parameter of ${declared?.name}`];
  }
  for (const { name, type } of parameters ?? []) {
    if (!type && !doc.parameters.some((noted) => noted.name === name && noted.type))
      yield [line, `the parameter ${name} has no type; annotate it, or add @param`];
  }
}
