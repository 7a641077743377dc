// What `type:`, `library:` and the other kinds of query leave in a list.

import type { QueryKind } from '../../raw/parse-query.js';
import { Flag, has, NONE, type SearchIndex } from '../search-index.js';

export function isOfKind(index: SearchIndex, id: number, kind: QueryKind | undefined): boolean {
  const isOrIsIn = (flag: number): boolean =>
    has(index, id, flag) || has(index, index.owners[id] ?? NONE, flag);
  if (kind === 'type' || kind === 'library' || kind === 'format') return isOrIsIn(Flag[kind]);
  if (kind !== 'api') return true;
  // The environment holds the libraries and each type's table, but no class and no member of a value.
  if (has(index, id, Flag.section)) return false;
  return (
    isOrIsIn(Flag.library) ||
    has(index, id, Flag.static | Flag.item) ||
    (has(index, id, Flag.type) && !has(index, id, Flag.class))
  );
}
