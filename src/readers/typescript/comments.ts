// What the comments of one symbol say, as the blocks of its section.
import { note, type ParameterNote, paragraph, parameters } from '../../raw/blocks.js';
import { element, isElement, type RawElement, type RawNode } from '../../raw/tree.js';
import {
  type Doc,
  type DocTag,
  dedent,
  parameterDocs,
  returnsDoc,
  tagsNamed,
} from '../shared/typescript/jsdoc.js';
import { deprecationNote, filledSection, inline } from './blocks.js';
import { readExample } from './examples.js';
import { type ProseContext, readProse } from './prose.js';

export interface Comment extends ProseContext {
  readonly doc: Doc;
  readonly file: string;
}

/** Tags that have a place of their own, or that speak to tools. */
const NOT_SHOWN =
  /^(?:_|flatworm-|(?:param|arg|argument|returns?|module|packageDocumentation|public|override|inheritdoc)$)/i;
const PLAIN_TEXT = ['remarks', 'description', 'desc', 'summary', 'file', 'fileoverview'];
const TITLES = new Map([
  ['see', 'See also'],
  ['defaultValue', 'Default'],
  ['typeParam', 'Type parameter'],
  ['template', 'Type parameter'],
]);

/** Tags with no text, such as `@beta`. */
export function labelsIn(comments: readonly Comment[]): string[] {
  const bare = comments
    .flatMap(({ doc }) => doc.tags)
    .filter(({ name, text }) => text === '' && !NOT_SHOWN.test(name));
  return bare.flatMap(({ name }) => (['deprecated', 'example', 'readonly'].includes(name) ? [] : name));
}

/** Overloads may each have a comment. `deprecated` says whether the notice holds for all of them. */
export function commentBlocks(comments: readonly Comment[], deprecated: boolean): RawElement[] {
  const said = new Set<string>();
  const isNew = (text: string): boolean => !said.has(text) && Boolean(said.add(text));
  const written = comments.flatMap((comment) => [
    ...(isNew(comment.doc.text) ? readProse(comment.doc.text, comment) : []),
    ...comment.doc.tags
      .filter(({ name, text }) => !(deprecated && name === 'deprecated') && isNew(`@${name} ${text}`))
      .flatMap((tag) => tagBlocks(tag, comment)),
  ]);
  const blocks = withLeadInApart(written);
  const [first] = blocks;
  const hasSummary = isElement(first, 'p') && first.attrs?.class === undefined;
  return [
    ...filledSection('Summary', hasSummary ? [first] : []),
    ...(deprecated && comments[0] ? [deprecation(comments[0])] : []),
    ...parameters(parameterNotes(comments)),
    ...filledSection('Description', blocks.slice(hasSummary ? 1 : 0)),
  ];
}

/** A last sentence that leads to a list or an example belongs with it, and not in the summary. */
function withLeadInApart(blocks: readonly RawNode[]): readonly RawNode[] {
  const [first, ...rest] = blocks;
  if (!isElement(first, 'p') || rest.length === 0) return blocks;
  const last = first.children.at(-1);
  const [, before, leadIn] =
    (typeof last === 'string' && last.endsWith(':') && /^(.*\.)\s+(.*:)$/s.exec(last)) || [];
  return before && leadIn
    ? [paragraph(...first.children.slice(0, -1), before), paragraph(leadIn), ...rest]
    : blocks;
}

function deprecation(comment: Comment): RawElement {
  const message = readProse(unindented(tagsNamed(comment.doc, 'deprecated')[0]?.text ?? ''), comment);
  return deprecationNote(message);
}

function parameterNotes(comments: readonly Comment[]): ParameterNote[] {
  const all = [
    ...comments.flatMap((comment) => parameterDocs(comment.doc).map((found) => ({ ...found, comment }))),
    ...comments.map((comment) => ({ name: 'returns', text: returnsDoc(comment.doc), comment })),
  ].filter(({ text }) => text !== '');
  return all
    .filter(({ name }, index) => all.findIndex((other) => other.name === name) === index)
    .map(({ name, text, comment }) => ({ name, note: inline(readProse(unindented(text), comment)) }));
}

function tagBlocks(tag: DocTag, comment: Comment): RawNode[] {
  const { name } = tag;
  if (name === 'deprecated')
    return [
      element('p', ['One form is deprecated. ', ...inline(readProse(tag.text, comment))], { class: 'quiet' }),
    ];
  if (NOT_SHOWN.test(name) || tag.text === '') return [];
  if (name === 'example') return readExample(tag, comment.file, comment);
  const text = unindented(tag.text).replace(/^\{([^@{}]+)\}/, '`$1`');
  const blocks = readProse(name === 'see' && /^[\w.#]+$/.test(text) ? `[[${text}]]` : text, comment);
  if (PLAIN_TEXT.includes(name)) return blocks;
  if (name === 'note' || name === 'warning') return [note(name, blocks)];
  const title = element('b', [`${TITLES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1)}:`]);
  const [first, ...rest] = blocks;
  const lead = (...content: RawNode[]): RawElement =>
    element('p', [title, ' ', ...content], { class: 'quiet' });
  return isElement(first, 'p') ? [lead(...first.children), ...rest] : [lead(), ...blocks];
}

/** A tag's later lines are often indented to line up, which Markdown would take for code. */
function unindented(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  return `${first}\n${dedent(rest.join('\n'))}`.trim();
}
