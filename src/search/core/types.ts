// What a search gives, and what it needs of a set.

import type { IndexEntry } from '../../raw/topic.js';
import type { NameIndex } from '../indexing/name-index.js';

export type Marks = readonly (readonly [start: number, end: number])[];

export interface SearchResult {
  readonly entry: IndexEntry;
  /** The parts of `entry.name` that matched. */
  readonly marks: Marks;
  /** The name of the added set that it is from. */
  readonly set?: string;
  /** The page of the class that was asked for, when the member is an inherited one. */
  readonly heir?: string;
  /** For a full-text match: the words around it. */
  readonly snippet?: { readonly text: string; readonly marks: Marks };
}

export interface Searcher {
  /** Name matches, best first. Quick enough for each keystroke. */
  names(query: string, limit: number): SearchResult[];
  /** Name matches, then full-text matches. */
  search(query: string, limit: number): SearchResult[];
}

/** One set, be it in a pack or in a web page. Pages go by their place in `paths`. */
export interface SetSource {
  /** `@name/` for an added set, and else nothing. */
  readonly prefix: string;
  readonly paths: readonly string[];
  readonly index: NameIndex;
  outline(page: number): readonly IndexEntry[];
  /** A line for each entry: its summary, a tab, and the rest. */
  text(page: number): string;
  /** The `termLines` of all the pages. */
  terms(): string;
}

/** All that a search needs, as plain JSON. */
export interface SearchData {
  readonly sets: readonly (Pick<SetSource, 'prefix' | 'paths' | 'index'> & {
    /** By page, as a pack stores them. */
    readonly outlines: readonly string[];
    readonly texts: readonly string[];
  })[];
}

export interface Hit {
  readonly id: number;
  readonly score: number;
  /** The id of the class that was asked for, when the member is an inherited one. */
  readonly heir?: number;
}
