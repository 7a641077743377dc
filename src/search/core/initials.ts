// Initials that a name's own humps do not give: `mps` for MarketplaceService, `hrp` for Humanoid.RootPart.

import { lastAtOrBefore } from '../../raw/sorted.js';
import { Flag, type NameIndex } from '../indexing/name-index.js';
import { has, isSunk, wordsAt } from './columns.js';
import { halvesOf } from './compounds.js';
import { standing, Tier } from './tiers.js';
import type { Hit } from './types.js';

export function rankHiddenInitials(index: NameIndex, key: string): Hit[] {
  if (!/^[a-z]{3,5}$/.test(key)) return [];
  const [first, second, ...rest] = key;
  const compounds = new RegExp(`\n ${first}\\w+${second}\\w+ ${rest.join('\\w* ')}\\w*(?=\n)`, 'g');
  const withOwner = new RegExp(`\n${[...key.toUpperCase()].join('[a-z]+[.:]?')}[a-z]+(?=\n)`, 'g');
  const ofPages = idsOf(index.words, compounds, index.wordStarts).filter(
    (id) => has(index, id, Flag.page) && fullInitials(index, id) === key,
  );
  const ofMembers = idsOf(index.names, withOwner, index.nameStarts).filter(
    (id) => has(index, id, Flag.member) && !isSunk(index, id),
  );
  return [
    ...ofPages.map((id) => ({ id, score: Tier.prefix + standing(index, id) })),
    ...ofMembers.map((id) => ({ id, score: Tier.innerWords + standing(index, id) })),
  ];
}

/** With a letter for each half of the first word. */
export function fullInitials(index: NameIndex, id: number): string {
  const [first = '', ...rest] = wordsAt(index, id).slice(1).split(' ');
  return [...halvesOf(index, first), ...rest].map((word) => word[0]).join('');
}

function idsOf(column: string, pattern: RegExp, starts: ArrayLike<number>): number[] {
  return Array.from(column.matchAll(pattern), ({ index }) => lastAtOrBefore(starts, index));
}
