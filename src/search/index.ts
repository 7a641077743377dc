// Search over the open sets. docs/search.md says how results are ordered, and how that is measured.
//
//   indexing/  runs when a set is compiled, and makes the index of search-index.ts and postings.ts
//   ranking/   reads a query as a name, as code, as an index phrase and as words, and scores the entries
//   results/   marks what matched in the few results that are shown
import type { IndexEntry } from '../raw/topic.js';
import { type StoredSet, searchIndexOf } from './indexing/stored.js';
import { searcherOver } from './searcher.js';
import type { Searcher } from './types.js';

export type { Marks, Searcher, SearchResult } from './types.js';

/** What search needs of a catalog. */
export interface OpenSets {
  readonly sets: readonly { readonly prefix: string; readonly pack: StoredSet }[];
  outline(path: string): readonly IndexEntry[];
}

export function createSearcher(catalog: OpenSets): Searcher {
  return searcherOver(
    catalog.sets.map(({ prefix, pack }) => ({
      prefix,
      paths: pack.header.paths,
      index: searchIndexOf(pack),
      outline: (page) => catalog.outline(prefix + pack.header.paths[page]),
      text: (page) => pack.part('text', page).toString(),
    })),
  );
}

/** What a query that resolves to nothing may have meant. */
export function suggest(catalog: OpenSets, query: string, limit: number): IndexEntry[] {
  return createSearcher(catalog)
    .names(query, limit)
    .map(({ entry }) => entry);
}
