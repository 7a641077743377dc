// The parts that every page and member of the reference has, in the order of the Raw format.
import { note, type ParameterNote, paragraph, parameters, signature, tags } from '../../../raw/blocks.js';
import { meta, section } from '../../../raw/sections.js';
import { element, isElement, type RawElement, type RawNode } from '../../../raw/tree.js';
import { seeWebPage } from '../../shared/mdx/components.js';
import type { Prose } from '../prose.js';
import { saysDeprecated } from '../slips.js';
import { type Fields, records, text, texts } from './fields.js';
import { isInternal, labelsOf } from './labels.js';
import { defaultOf, type Owner, parametersOf } from './signatures.js';
import { luauType } from './types.js';

/** One entry of a file. A member has one for each overload, and a page has one with no signature. */
export interface Overload {
  readonly entry: Fields;
  readonly signature?: string;
}

export interface PageScope extends Owner {
  readonly prose: Prose;
}

export function topicBody(overloads: readonly Overload[], url: string, scope: PageScope): RawElement[] {
  const entries = overloads.map(({ entry }) => entry);
  const lead = entries.find((entry) => !isDeprecated(entry)) ?? entries[0] ?? {};
  const signatures = [...new Set(overloads.flatMap((overload) => overload.signature ?? []))];
  const summary = text(lead.summary);
  const obscure = isInternal(lead) || (summary === '' && text(lead.description) === '');
  const single = signatures.length <= 1;
  const details = single
    ? descriptionsOf(entries, lead).flatMap(scope.prose)
    : overloads.map((overload) => overloadPart(overload, summary, isDeprecated(lead), scope));
  const samples = new Set(entries.flatMap((entry) => texts(entry.code_samples))).size;
  const pointer = samples > 1 ? `${samples} code samples are` : 'A code sample is';
  return [
    meta('url', url),
    ...(obscure ? [meta('obscure', 'true')] : []),
    ...signatures.map((line) => signature([line])),
    ...tags([...new Set(entries.flatMap(labelsOf))]),
    ...filled('Summary', scope.prose(summary)),
    ...notices(lead, scope),
    ...(single ? parameters(parameterNotes(lead, scope)) : []),
    ...filled('Description', [
      ...details,
      ...propertyDefault(entries, scope),
      ...(samples > 0 ? [seeWebPage(pointer, url)] : []),
    ]),
  ];
}

export function filled(name: string, children: readonly RawNode[]): RawElement[] {
  return children.length > 0 ? [section(name, children)] : [];
}

/** Many entries have the message and lack the tag. */
function isDeprecated(entry: Fields): boolean {
  const tagged = texts(entry.tags).includes('Deprecated');
  return tagged || text(entry.deprecation_message) !== '' || saysDeprecated(text(entry.summary));
}

function notices(entry: Fields, { prose }: PageScope): RawElement[] {
  if (!isDeprecated(entry)) return [];
  return [note('deprecated', prose(text(entry.deprecation_message) || 'Avoid it in new code.'))];
}

/** An entry's summary is left out where its description opens with it. */
function proseFields(entry: Fields): string[] {
  const [summary, description] = [text(entry.summary), text(entry.description)];
  return oneLine(description).startsWith(oneLine(summary)) ? [description] : [summary, description];
}

/** A constant that is listed twice may be described in two ways. */
function descriptionsOf(entries: readonly Fields[], lead: Fields): string[] {
  const passages = entries.flatMap((entry) =>
    text(entry.summary) === text(lead.summary) ? [text(entry.description)] : proseFields(entry),
  );
  return [...new Map(passages.map((passage) => [oneLine(passage), passage])).values()];
}

function oneLine(passage: string): string {
  return passage.replace(/\s+/g, ' ');
}

/** Overloads differ in their words as well as their parameters, so each has a passage of its own. */
function overloadPart(overload: Overload, summary: string, noticed: boolean, scope: PageScope): RawElement {
  const { entry } = overload;
  const [opening = '', ...rest] = proseFields(entry);
  const body = [
    ...(opening === summary ? [] : scope.prose(opening)),
    ...(noticed && !text(entry.deprecation_message) ? [] : notices(entry, scope)),
    ...parameters(parameterNotes(entry, scope)),
    ...rest.flatMap(scope.prose),
  ];
  return element('dl', [element('dt', [element('code', [overload.signature ?? ''])]), element('dd', body)]);
}

function parameterNotes(entry: Fields, scope: PageScope): ParameterNote[] {
  const given = parametersOf(entry, scope).map(({ name, summary, default: value }) => {
    const words = inline(scope.prose(summary));
    const said = /default/i.test(summary) && summary.includes(`\`${value}\``);
    const lead = /[\w`]$/.test(summary) && !summary.endsWith('```') ? '. Default: ' : ' Default: ';
    const fallback =
      value === undefined || value === 'nil' || said ? [] : [lead, element('code', [value]), '.'];
    return { name, note: [...words, ...fallback] };
  });
  const results = records(entry.returns).map(({ summary }) => inline(scope.prose(text(summary))));
  const listed = results.length > 1 && results.some((words) => words.length > 0);
  const returns = listed
    ? [
        element(
          'ol',
          results.map((words) => element('li', words)),
        ),
      ]
    : results.flat();
  return [...given, { name: 'returns', note: returns }].filter(({ note: words }) => words.length > 0);
}

function propertyDefault(entries: readonly Fields[], { isEnum }: PageScope): RawElement[] {
  const values = entries.flatMap((entry) => defaultOf(entry, luauType(text(entry.type), '', isEnum)) ?? []);
  return values.slice(0, 1).map((value) => paragraph('Default: ', element('code', [value]), '.'));
}

/** The content of a lone paragraph, so that a short note stays on its term's line. */
function inline(blocks: readonly RawNode[]): readonly RawNode[] {
  const [only] = blocks;
  return blocks.length === 1 && isElement(only, 'p') ? only.children : blocks;
}
