// What search keeps of one page. It depends on no other page, so it is reused as the page is.
import { tagLabels } from '../../raw/blocks.js';
import { TYPE_KINDS } from '../../raw/conventions.js';
import { sectionReference } from '../../raw/reference.js';
import { factOf, headingOf, sectionName, signaturesOf } from '../../raw/sections.js';
import type { IndexEntry } from '../../raw/topic.js';
import { childElements, isElement, type RawElement, type RawNode } from '../../raw/tree.js';
import { isBlock } from '../../raw/vocabulary.js';
import { mentionsIn } from './mentions.js';
import { Flag, type NameRow, type PageNames } from './name-index.js';
import { termLines } from './terms.js';
import { letterBits, nameWords, ownStart } from './words.js';

const UNSPOKEN = new Set(['meta', 'signature', 'tags', 'toc', 'nav']);
const RESULT_TYPE = /(?::|=>|->) *(?:Promise<)?([A-Z][\w.]*)(?![\w.])[^:()]*$/;

const KIND_FLAGS = new Map([
  ['class', Flag.class],
  ['event', Flag.event],
  ['property', Flag.value],
  ['variable', Flag.value],
  ['field', Flag.value | Flag.static],
  ['enum', Flag.enum],
  ['item', Flag.item],
  ['library', Flag.library],
  ['format', Flag.format],
  ['section', Flag.section],
  ['group', Flag.group],
  ...['constructor', 'constant', 'function'].map((kind) => [kind, Flag.static] as const),
]);

interface Content {
  readonly node: RawElement;
  readonly pieces: string[];
}

export function searchParts(
  tree: RawElement,
  outline: readonly IndexEntry[],
): Record<'names' | 'text' | 'terms', Buffer> {
  const contents = contentsOf(tree, outline);
  const lines = outline.map(({ ref, summary }) => {
    const opening = oneLine(summary);
    const body = oneLine(contents.get(ref)?.pieces.join('') ?? '');
    return `${opening}\t${body.replace(opening, '').trim()}`;
  });
  const rows = outline.map((entry, index) =>
    rowOf(entry, contents.get(entry.ref)?.node, lines[index]?.length ?? 0),
  );
  const names: PageNames = { rows, mentions: mentionsIn(tree) };
  const text = lines.join('\n');
  return {
    names: Buffer.from(JSON.stringify(names)),
    text: Buffer.from(text),
    terms: Buffer.from(termLines(outline, text)),
  };
}

/** Each entry's own text, without that of the entries below it. A group's goes to its owner. */
function contentsOf(tree: RawElement, outline: readonly IndexEntry[]): Map<string, Content> {
  const listed = new Set(outline.filter(({ kind }) => kind !== 'group').map(({ ref }) => ref));
  const contents = new Map<string, Content>();
  const enter = (node: RawElement, ref: string, outer: string[]): void => {
    const pieces = listed.has(ref) ? [] : outer;
    if (listed.has(ref)) contents.set(ref, { node, pieces });
    const heading = headingOf(node);
    // In a dump, an abridged page ends with the hint about `--sync`.
    const last = node.children.at(-1);
    const hint = isElement(last) && last.attrs?.class === 'quiet' && factOf(node, 'abridged') && last;
    for (const child of node.children) if (child !== heading && child !== hint) gather(child, ref, pieces);
  };
  const gather = (node: RawNode, ref: string, pieces: string[]): void => {
    if (typeof node === 'string') pieces.push(node);
    else if (node.tag === 'section') enter(node, sectionReference(ref, sectionName(node)), pieces);
    else if (!UNSPOKEN.has(node.tag)) {
      for (const child of node.children) gather(child, ref, pieces);
      if (isBlock(node) || node.tag === 'br') pieces.push(node.tag === 'dt' ? ': ' : ' ');
    }
  };
  enter(tree, outline[0]?.ref ?? '', []);
  return contents;
}

function rowOf(entry: IndexEntry, node: RawElement | undefined, size: number): NameRow {
  const { kind, member, deprecated, obscure } = entry;
  const name = kind === 'group' ? '' : entry.name.replaceAll('\n', ' ');
  const start = ownStart(name, kind);
  const words = nameWords(name.slice(start));
  const labels = node ? childElements(node, 'tags').flatMap(tagLabels) : [];
  const flags =
    (KIND_FLAGS.get(kind) ?? 0) |
    (TYPE_KINDS.has(kind) ? Flag.type : 0) |
    (member ? Flag.member : 0) |
    (deprecated ? Flag.deprecated : 0) |
    (obscure ? Flag.obscure : 0) |
    (labels.some((label) => /^[^:]* security$/.test(label)) ? Flag.restricted : 0);
  const type = (node && member && RESULT_TYPE.exec(signaturesOf(node)[0] ?? '')?.[1]) || '';
  return [name, start, words, letterBits(words), flags, size, type];
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
