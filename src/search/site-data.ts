// What an exported site searches. It gets the text of its pages and indexes that itself, since the inverted
// index would double the download.
import type { Rank } from '../raw/dump.js';
import { pageOf } from '../raw/reference.js';
import type { OpenSets } from './index.js';
import type { IndexedPage } from './indexing/entries.js';
import type { PageRows } from './indexing/page.js';
import { type StoredSet, searchIndexOf } from './indexing/stored.js';
import { Flag } from './search-index.js';

export interface SitePage extends IndexedPage {
  /** As a pack stores them. */
  readonly outline: string;
  readonly text: string;
  /** Of each entry. A topic matters as much in a part of its set as in the whole. */
  readonly weights: readonly number[];
}

export type SearchData = readonly { readonly prefix: string; readonly pages: readonly SitePage[] }[];

/** Nothing of any other page is in the data. */
export function searchIndex(catalog: OpenSets, refs: readonly string[]): SearchData {
  const wanted = new Set(refs.map(pageOf));
  return catalog.sets.flatMap(({ prefix, pack }) => {
    const pages = pack.header.paths.flatMap((path, page) =>
      wanted.has(prefix + path) ? sitePage(pack, path, page) : [],
    );
    return pages.length > 0 ? { prefix, pages } : [];
  });
}

/** Of each page's entries. */
export function ranksOf(catalog: OpenSets, refs: readonly string[]): Map<string, Rank[]> {
  const ranks = ({ rows, weights }: SitePage): Rank[] =>
    rows.map(({ flags }, line) => ({
      weight: weights[line],
      sinks: flags & Flag.obscure ? true : undefined,
    }));
  return new Map(
    searchIndex(catalog, refs).flatMap(({ prefix, pages }) =>
      pages.map((page) => [prefix + page.path, ranks(page)] as const),
    ),
  );
}

function sitePage(pack: StoredSet, path: string, page: number): SitePage {
  const { rows, variables }: PageRows = JSON.parse(pack.part('names', page).toString());
  const { weights, pageStarts } = searchIndexOf(pack);
  // Weights come from how a whole set uses its topics as they were written, which a dump no longer shows.
  const kept = pack.header.info.dump?.ranks;
  const ranks =
    kept && Object.hasOwn(kept, path) && kept[path]?.length === rows.length ? kept[path] : undefined;
  return {
    path,
    inherits: pack.header.inherits[page] ?? '',
    rows: rows.map((row, line) => {
      const rank = ranks?.[line];
      return rank === undefined
        ? row
        : { ...row, flags: (row.flags & ~Flag.obscure) | (rank < 0 ? Flag.obscure : 0) };
    }),
    variables,
    outline: pack.part('outline', page).toString(),
    text: pack.part('text', page).toString(),
    weights: ranks?.map((rank) => (rank < 0 ? ~rank : rank)) ?? [
      ...weights.subarray(pageStarts[page], pageStarts[page + 1]),
    ],
  };
}
