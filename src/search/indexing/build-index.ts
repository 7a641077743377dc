// Joins the pages' names into a set's index.
import { Flag, type NameIndex, type NameRow, NONE, type PageNames } from './name-index.js';
import { weigh } from './weights.js';

export interface IndexedPage {
  readonly path: string;
  readonly inherits: string;
  /** Its stored `PageNames`. */
  readonly names: Buffer;
}

export function buildNameIndex(stored: readonly IndexedPage[]): NameIndex {
  const pages = stored.map(({ path, names }) => ({ path, ...(JSON.parse(names.toString()) as PageNames) }));
  const rows = pages.flatMap((page) => page.rows);
  const pageStarts = startsOf(pages.map((page) => page.rows.length));
  const names = rows.map((row) => `\n${row[0]}`);
  const words = rows.map((row) => (row[2] === '' ? '\n' : `\n ${row[2]}`));
  const { flags, owners, ends } = nest(rows, pageStarts);

  const typeIds = new Map<string, number>();
  rows.forEach((row, id) => {
    if (row[4] & Flag.type && !typeIds.has(row[0])) typeIds.set(row[0], id);
  });
  const types = Int32Array.from(rows, (row) => typeIds.get(row[6]) ?? NONE);
  const pageIds = new Map(stored.map(({ path }, page) => [path, pageStarts[page]]));
  stored.forEach(({ inherits }, page) => {
    if (inherits) types[pageStarts[page] ?? 0] = pageIds.get(inherits) ?? NONE;
  });

  return {
    names: `${names.join('')}\n`,
    words: `${words.join('')}\n`,
    pageStarts,
    nameStarts: startsOf(names.map((line) => line.length)),
    wordStarts: startsOf(words.map((line) => line.length)),
    letters: Int32Array.from(rows, (row) => row[3]),
    flags,
    weights: weigh({ pages, rows, pageStarts, flags, owners, types }),
    owners,
    ends,
    types,
  };
}

/** An entry belongs to the last one before it that has the start of its name, or else to its page. */
function nest(
  rows: readonly NameRow[],
  pageStarts: Int32Array,
): Record<'flags' | 'owners' | 'ends', Int32Array> {
  const flags = new Int32Array(rows.length);
  const owners = new Int32Array(rows.length);
  const ends = new Int32Array(rows.length);
  const named = new Map<string, number>();
  let page = -1;
  rows.forEach((row, id) => {
    const isPage = pageStarts[page + 1] === id;
    if (isPage) page += 1;
    const byName = row[1] > 0 ? named.get(row[0].slice(0, row[1] - 1)) : undefined;
    const owner = byName ?? (isPage ? NONE : (pageStarts[page] ?? NONE));
    const inherited = row[4] & Flag.member ? (flags[owner] ?? 0) & Flag.deprecated : 0;
    flags[id] = row[4] | (isPage ? Flag.page : 0) | inherited;
    owners[id] = owner;
    if (owner !== NONE) ends[owner] = id + 1;
    if (!(row[4] & Flag.section)) named.set(row[0], id);
  });
  return { flags, owners, ends };
}

function startsOf(lengths: readonly number[]): Int32Array {
  const starts = new Int32Array(lengths.length + 1);
  lengths.forEach((length, index) => {
    starts[index + 1] = (starts[index] ?? 0) + length;
  });
  return starts;
}
