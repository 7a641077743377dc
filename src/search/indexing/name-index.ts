// A set's names in columns, which are searched as they are stored. An entry's id is its place among the
// outlines of all the pages, in reading order.
import type { Mentions } from './mentions.js';

export const Flag = {
  page: 1,
  member: 2,
  section: 4,
  group: 8,
  type: 16,
  class: 32,
  library: 64,
  format: 128,
  event: 256,

  item: 512,
  /** It hangs on its type's global table. */
  static: 1024,
  deprecated: 2048,
  obscure: 4096,
  /** Ordinary scripts may not use it. */
  restricted: 8192,
  /** A property, field or variable. */
  value: 16384,
  enum: 32768,
} as const;

export const NONE = -1;

/** How much of its owner's weight a member or a section starts with. */
export const OWNER_SHARE = 0.45;

export const NUMBER_COLUMNS = [
  /** By page, and one more: the id of its first entry. */
  'pageStarts',
  /** By id, and one more: where the line feed before its line stands. */
  'nameStarts',
  'wordStarts',
  /** The `letterBits` of its words. */
  'letters',
  'flags',
  /** How much it matters, from 0 to 100. */
  'weights',
  /** The entry that it is a member or a section of. */
  'owners',
  /** The id after the last of the entries that it owns, or 0. */
  'ends',
  /** A member's type, or a class's superclass. */
  'types',
] as const;

export type NumberColumn = (typeof NUMBER_COLUMNS)[number];

export interface NameIndex extends Readonly<Record<NumberColumn, ArrayLike<number>>> {
  /** Each full name, after a line feed. */
  readonly names: string;
  /** The words of each name's own part, after a line feed and each after a space. */
  readonly words: string;
}

export type NameRow = readonly [
  name: string,
  ownStart: number,
  words: string,
  letters: number,
  flags: number,
  textSize: number,
  type: string,
];

/** What one page brings to the index. */
export interface PageNames {
  readonly rows: readonly NameRow[];
  readonly mentions: Mentions;
}

const MOST_ANCESTORS = 64;

/** A class, then its superclasses. */
export function lineage(types: ArrayLike<number>, id: number): number[] {
  const chain: number[] = [];
  for (
    let next = id;
    next !== NONE && chain.length < MOST_ANCESTORS && !chain.includes(next);
    next = types[next] ?? NONE
  )
    chain.push(next);
  return chain;
}
