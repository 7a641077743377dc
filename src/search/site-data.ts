// What an exported site needs in order to search its own pages as `--search` does.
import type { DocSet } from '../docset/doc-set.js';
import type { Catalog } from '../query/catalog.js';
import type { SearchData } from './core/types.js';
import { NUMBER_COLUMNS, type NumberColumn } from './indexing/name-index.js';
import { indexOfPages, nameIndexOf } from './indexing/stored-index.js';

/** `pagePaths` are canonical, with their `@set/`. Nothing of any other page is in the data. */
export function siteSearchData(catalog: Catalog, pagePaths: readonly string[]): SearchData {
  const wanted = new Set(pagePaths);
  return { sets: catalog.sets.flatMap((set) => setData(set, wanted)) };
}

function setData({ prefix, pack }: DocSet, wanted: ReadonlySet<string>): SearchData['sets'] {
  const pages = pack.header.paths.flatMap((path, page) =>
    wanted.has(prefix + path) ? [{ path, page }] : [],
  );
  if (pages.length === 0) return [];
  const whole = nameIndexOf(pack);
  const index =
    pages.length === pack.header.paths.length
      ? whole
      : indexOfPages(
          pack,
          pages.map(({ page }) => page),
        );
  // A topic matters as much in a part of the set as in the whole.
  const [weights, flags] = [whole.weights, whole.flags].map((column) => {
    const all = Array.from(column);
    return pages.flatMap(({ page }) => all.slice(whole.pageStarts[page], whole.pageStarts[page + 1]));
  }) as [number[], number[]];
  const numbers = Object.fromEntries(
    NUMBER_COLUMNS.map((column) => [column, Array.from(index[column])]),
  ) as Record<NumberColumn, number[]>;
  return [
    {
      prefix,
      paths: pages.map(({ path }) => path),
      // Field by field, so that their order is the same whether the index was stored or has just been built.
      index: { names: index.names, words: index.words, ...numbers, weights, flags },
      outlines: pages.map(({ page }) => pack.part('outline', page).toString()),
      texts: pages.map(({ page }) => pack.part('text', page).toString()),
    },
  ];
}
