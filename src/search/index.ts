// Search over the open sets. core/ does the ranking; this gives it what their packs hold.
import type { DocSet } from '../docset/doc-set.js';
import type { Catalog } from '../query/catalog.js';
import type { IndexEntry } from '../raw/topic.js';
import { searcherOver } from './core/searcher.js';
import type { Searcher, SetSource } from './core/types.js';
import { nameIndexOf } from './indexing/stored-index.js';

export type { Marks, Searcher, SearchResult } from './core/types.js';

export function createSearcher(catalog: Catalog): Searcher {
  return searcherOver(catalog.sets.map((set) => sourceOf(catalog, set)));
}

/** What a query that resolves to nothing may have meant. */
export function suggest(catalog: Catalog, query: string, limit: number): IndexEntry[] {
  return createSearcher(catalog)
    .names(query, limit)
    .map(({ entry }) => entry);
}

function sourceOf(catalog: Catalog, { prefix, pack }: DocSet): SetSource {
  const { paths } = pack.header;
  return {
    prefix,
    paths,
    index: nameIndexOf(pack),
    outline: (page) => catalog.outline(prefix + paths[page]),
    text: (page) => pack.part('text', page).toString(),
    terms: () => pack.column('terms').toString('latin1'),
  };
}
