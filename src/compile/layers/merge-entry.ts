// One entry from two layers. The upper one speaks first, and the lower one adds what it has not said.
import type { ApiEntry, Deprecation, ParameterNote } from '../../raw/api-entry.js';
import { childElements, element, isElement, type RawNode, textOf, withChildren } from '../../raw/tree.js';
import { mergeOverloads } from './merge-overloads.js';

export interface MergeOptions {
  /** Introduces the lower layer's text where it follows the upper one's. */
  readonly credit?: string;
}

export function mergeEntries(
  upper: ApiEntry,
  lower: ApiEntry,
  { credit }: MergeOptions,
  level: 'page' | 'member',
): ApiEntry {
  const overloads = mergeOverloads(upper.overloads ?? [], lower.overloads ?? []);
  const names = overloads.flatMap(({ parameters = [] }) => parameters.map(({ name }) => name));
  const own = upper.description ?? [];
  const { summary = [], description = [] } = lower;
  const hasExample = own.some((block) => isElement(block, 'pre'));
  const fresh = unsaid(withoutOpening(description, summary), own).filter(
    (block) => !(hasExample && isAside(block)),
  );
  // A Description that only repeats the Summary still has a reference, and formatters show it once.
  const added = own.length + fresh.length === 0 ? description : fresh;
  const lead =
    level === 'page' ? element('h2', [credit ?? '']) : element('p', [`${credit}:`], { class: 'quiet' });
  const isCredited =
    credit && own.some((block) => !isFieldList(block)) && added.some((block) => !isAside(block));
  const source = upper.default === undefined ? lower : upper;
  return {
    facts: mergeFacts(upper.facts ?? [], lower.facts ?? []),
    heading: upper.heading ?? lower.heading,
    overloads,
    tags: mergeTags(upper.tags ?? [], lower.tags ?? []),
    summary: preferred(upper.summary, lower.summary),
    default: source.default,
    otherDefaults: source.otherDefaults,
    deprecation: mergeDeprecations(upper.deprecation, lower.deprecation),
    parameters: mergeNotes(upper.parameters ?? [], lower.parameters ?? [], names),
    returns: upper.returns?.some((note) => note.length > 0) ? upper.returns : lower.returns,
    description: [...own, ...(isCredited ? [lead] : []), ...added],
    parts: [...(upper.parts ?? []), ...(lower.parts ?? [])],
  };
}

type Facts = NonNullable<ApiEntry['facts']>;

/** A topic is obscure or minor only if it is so in both layers. */
function mergeFacts(upper: Facts, lower: Facts): Facts {
  const has = (facts: Facts, wanted: string): boolean => facts.some(([name]) => name === wanted);
  const all = [...upper, ...lower.filter(([name]) => !has(upper, name))];
  return all.filter(
    ([name]) => (name !== 'obscure' && name !== 'minor') || (has(upper, name) && has(lower, name)),
  );
}

/** Of `thread: safe` and `thread: unsafe`, the upper one holds. */
function mergeTags(upper: readonly string[], lower: readonly string[]): string[] {
  const subjects = new Set(upper.map((tag) => tag.split(':')[0]));
  return [...upper, ...lower.filter((tag) => !subjects.has(tag.split(':')[0]))];
}

function wordsOf(nodes: readonly RawNode[] = []): string {
  return nodes
    .map(textOf)
    .join('')
    .replace(/[^\p{L}\p{N}]+/gu, '')
    .toLowerCase();
}

/** The same words from the lower layer may have links that the upper one lacks. */
function preferred(upper: readonly RawNode[] = [], lower: readonly RawNode[] = []): readonly RawNode[] {
  return upper.length === 0 || wordsOf(upper) === wordsOf(lower) ? lower : upper;
}

function mergeDeprecations(upper?: Deprecation, lower?: Deprecation): Deprecation | undefined {
  if (!upper || !lower) return upper ?? lower;
  return { message: preferred(upper.message, lower.message), successor: upper.successor ?? lower.successor };
}

/** `names` are the parameters in their order. A note on any other is kept only from the upper layer. */
function mergeNotes(
  upper: readonly ParameterNote[],
  lower: readonly ParameterNote[],
  names: readonly string[],
): ParameterNote[] {
  const covered = upper.flatMap(({ name }) => name.split(', '));
  const merged = upper.map((own) => {
    const other = lower.find(({ name }) => name === own.name);
    return { name: own.name, note: preferred(own.note, other?.note), default: own.default ?? other?.default };
  });
  const added = lower.filter(({ name }) => names.includes(name) && !covered.includes(name));
  const place = ({ name }: ParameterNote): number => names.indexOf(name.split(', ')[0] ?? '');
  return added.length > 0 ? [...merged, ...added].sort((a, b) => place(a) - place(b)) : merged;
}

/** Takes off a first sentence that only says the summary again. */
function withoutOpening(description: readonly RawNode[], summary: readonly RawNode[]): readonly RawNode[] {
  const [first, ...rest] = description;
  const sentence = summary.map(textOf).join(' ');
  if (!isElement(first, 'p') || !sentence.endsWith('.') || !`${textOf(first)} `.startsWith(`${sentence} `))
    return description;
  let toSkip = sentence.length + 1;
  const kept = first.children.flatMap((node) => {
    const skipped = toSkip;
    toSkip = Math.max(0, toSkip - textOf(node).length);
    if (skipped === 0) return [node];
    return typeof node === 'string' && node.length > skipped ? [node.slice(skipped)] : [];
  });
  return kept.length > 0 ? [withChildren(first, kept), ...rest] : rest;
}

/** The blocks that `said` does not hold, without a list of fields that it explains in its own way. */
function unsaid(blocks: readonly RawNode[], said: readonly RawNode[]): RawNode[] {
  const passages = new Set(said.map((block) => wordsOf([block])));
  const tables = said.filter((block) => isElement(block, 'table') || isElement(block, 'ul'));
  const isListed = (item: RawNode): boolean => {
    const name = /^\w+/.exec(textOf(item))?.[0] ?? '';
    return tables.some((table) => textOf(table).includes(name));
  };
  return blocks.filter((block) => {
    if (isElement(block) && isFieldList(block))
      return !childElements(block, 'ul').every(({ children }) => children.every(isListed));
    return wordsOf([block]) === '' || !passages.has(wordsOf([block]));
  });
}

function isFieldList(block: RawNode): boolean {
  return isElement(block, 'div') && block.attrs?.class === 'fields';
}

/** A side remark, such as that the website has a code sample. */
function isAside(block: RawNode): boolean {
  return isElement(block, 'p') && block.attrs?.class === 'quiet';
}
