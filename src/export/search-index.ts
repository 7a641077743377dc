// The search index of an export's pages. Ranks come from how a whole set uses its topics as they were
// written, which a dump no longer shows, so a dump keeps them.

import type { Catalog } from '../query/catalog.js';
import type { Rank } from '../raw/dump.js';
import { pageOf } from '../raw/reference.js';
import type { SearchData } from '../search/core/types.js';
import { Flag } from '../search/indexing/name-index.js';
import { siteSearchData } from '../search/site-data.js';

export function searchIndex(catalog: Catalog, refs: readonly string[]): SearchData {
  const sets = siteSearchData(catalog, refs.map(pageOf)).sets.map((set) => {
    const kept = catalog.setOf(set.prefix).pack.header.info.dump?.ranks;
    const ranks = kept && set.paths.flatMap((path) => (Object.hasOwn(kept, path) && kept[path]) || []);
    if (ranks?.length !== set.index.weights.length) return set;
    const weights = ranks.map((rank) => (rank < 0 ? ~rank : rank));
    const flags = ranks.map(
      (rank, id) => ((set.index.flags[id] ?? 0) & ~Flag.obscure) | (rank < 0 ? Flag.obscure : 0),
    );
    return { ...set, index: { ...set.index, weights, flags } };
  });
  return { sets };
}

/** Of each page's entries. */
export function ranksOf(catalog: Catalog, refs: readonly string[]): Map<string, Rank[]> {
  const pages = searchIndex(catalog, refs).sets.flatMap(({ prefix, paths, index }) => {
    const ranks = Array.from(
      index.weights,
      (weight, id): Rank => ({ weight, sinks: (index.flags[id] ?? 0) & Flag.obscure ? true : undefined }),
    );
    return paths.map(
      (path, page) =>
        [prefix + path, ranks.slice(index.pageStarts[page], index.pageStarts[page + 1])] as const,
    );
  });
  return new Map(pages);
}
