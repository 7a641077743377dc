// Makers and readers for the Raw elements whose shape is more than a tag.
import { childElements, element, type RawElement, type RawNode, textOf } from './tree.js';

export const NOTE_KINDS = ['note', 'tip', 'important', 'warning', 'caution', 'deprecated'] as const;
export type NoteKind = (typeof NOTE_KINDS)[number];

export function paragraph(...children: RawNode[]): RawElement {
  return element('p', children);
}

export function note(kind: NoteKind, children: readonly RawNode[], title?: string): RawElement {
  return element('aside', children, title ? { class: kind, title } : { class: kind });
}

export function noteKind(aside: RawElement): NoteKind {
  return NOTE_KINDS.find((kind) => kind === aside.attrs?.class) ?? 'note';
}

export function noteTitle(aside: RawElement): string {
  const kind = noteKind(aside);
  return aside.attrs?.title ?? kind.charAt(0).toUpperCase() + kind.slice(1);
}

export function codeBlock(source: string, language?: string): RawElement {
  return element('pre', [
    element('code', [source], language ? { class: `language-${language}` } : undefined),
  ]);
}

export function codeLanguage(pre: RawElement): string | undefined {
  const classes = childElements(pre, 'code')[0]?.attrs?.class ?? pre.attrs?.class;
  return classes?.match(/(?:^|\s)lang(?:uage)?-(\S+)/)?.[1]?.toLowerCase();
}

/** One overload. Type names in a Luau signature become links when the page is opened. */
export function signature(content: readonly RawNode[], language?: string, id?: string): RawElement {
  const attrs = { ...(language && { lang: language }), ...(id && { id }) };
  return element('signature', content, language || id ? attrs : undefined);
}

export function tags(labels: readonly string[]): RawElement[] {
  const items = labels.map((label) => element('tag', [label]));
  return items.length > 0 ? [element('tags', items)] : [];
}

export function tagLabels(list: RawElement): string[] {
  return childElements(list, 'tag').map(textOf);
}
