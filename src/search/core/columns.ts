// Reads single entries out of a name index.

import { lastAtOrBefore } from '../../raw/sorted.js';
import type { IndexEntry } from '../../raw/topic.js';
import { Flag, type NameIndex } from '../indexing/name-index.js';
import type { SetSource } from './types.js';

/** Ids from the first up to the second. */
export type Range = readonly [from: number, to: number];

export function has({ flags }: NameIndex, id: number, flag: number): boolean {
  return ((flags[id] ?? 0) & flag) !== 0;
}

export function isSunk(index: NameIndex, id: number): boolean {
  return has(index, id, Flag.deprecated | Flag.obscure);
}

export function nameAt({ names, nameStarts }: NameIndex, id: number): string {
  return names.slice((nameStarts[id] ?? 0) + 1, nameStarts[id + 1]);
}

/** The words of its own part, each after a space. */
export function wordsAt({ words, wordStarts }: NameIndex, id: number): string {
  return words.slice((wordStarts[id] ?? 0) + 1, wordStarts[id + 1]);
}

/** An entry's page, and its place in that page's outline. */
export function locate({ pageStarts }: NameIndex, id: number): { page: number; line: number } {
  const page = lastAtOrBefore(pageStarts, id);
  return { page, line: id - (pageStarts[page] ?? 0) };
}

export function entryAt(set: SetSource, id: number): IndexEntry | undefined {
  const { page, line } = locate(set.index, id);
  return set.outline(page)[line];
}
