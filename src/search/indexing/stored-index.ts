// A name index as bytes that need no parsing: the length of each column, the numbers, then the text.
import type { Pack } from '../../docset/pack.js';
import { buildNameIndex } from './build-index.js';
import { type NameIndex, NUMBER_COLUMNS, type NumberColumn } from './name-index.js';

export function encodeNameIndex(index: NameIndex): Buffer {
  const numbers = NUMBER_COLUMNS.map((column) => Int32Array.from(index[column]));
  const names = Buffer.from(index.names);
  const lengths = Int32Array.from([...numbers, names], (column) => column.length);
  const columns = [lengths, ...numbers].map(({ buffer }) => new Uint8Array(buffer));
  return Buffer.concat([...columns, names, Buffer.from(index.words)]);
}

const opened = new WeakMap<Pack, NameIndex>();

/** The index that a pack holds or, if it holds none, one made now. */
export function nameIndexOf(pack: Pack): NameIndex {
  const known = opened.get(pack);
  if (known) return known;
  const stored = pack.readNameIndex();
  const index =
    stored.length > 0 ? decodeNameIndex(stored) : indexOfPages(pack, [...pack.header.paths.keys()]);
  opened.set(pack, index);
  return index;
}

export function indexOfPages(pack: Pack, pages: readonly number[]): NameIndex {
  const { paths, inherits } = pack.header;
  return buildNameIndex(
    pages.map((page) => ({
      path: paths[page] ?? '',
      inherits: inherits[page] ?? '',
      names: pack.part('names', page),
    })),
  );
}

function decodeNameIndex(stored: Buffer): NameIndex {
  // A view of numbers must start at a multiple of four.
  const bytes = stored.byteOffset % 4 === 0 ? stored : Buffer.from(new Uint8Array(stored).buffer);
  let at = 0;
  const take = (length: number): Int32Array => {
    const numbers = new Int32Array(bytes.buffer, bytes.byteOffset + at, length);
    at += numbers.byteLength;
    return numbers;
  };
  const lengths = take(NUMBER_COLUMNS.length + 1);
  const numbers = Object.fromEntries(
    NUMBER_COLUMNS.map((column, index) => [column, take(lengths[index] ?? 0)]),
  );
  const namesEnd = at + (lengths[NUMBER_COLUMNS.length] ?? 0);
  return {
    ...(numbers as Record<NumberColumn, Int32Array>),
    names: bytes.toString('utf8', at, namesEnd),
    words: bytes.toString('utf8', namesEnd),
  };
}
