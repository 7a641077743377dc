// The scale on which names are ranked: how a name matched, plus how much its topic matters.
import { Flag, type NameIndex } from '../indexing/name-index.js';

/** The least score of each kind of match. Covering more of the name adds up to `COVERAGE`. */
export const Tier = {
  exact: 118,
  initials: 80,
  typo: 76,
  prefix: 70,
  abbreviation: 56,
  innerWords: 48,
  roughTypo: 40,
  scattered: 30,
} as const;

export const COVERAGE = 14;

export const WEIGHT = 0.36;
const [DEPRECATED, OBSCURE, RESTRICTED] = [38, 30, 18];
const [PAGE, SECTION, ITEM] = [8, -4, -4];

/** What an entry brings to any match. It may lift one over the next tier, and sink it by two. */
export function standing({ flags, weights }: NameIndex, id: number): number {
  const flag = flags[id] ?? 0;
  const sinking =
    flag & Flag.deprecated
      ? DEPRECATED
      : flag & Flag.obscure
        ? OBSCURE
        : flag & Flag.restricted
          ? RESTRICTED
          : 0;
  const rank = flag & Flag.page ? PAGE : flag & Flag.section ? SECTION : flag & Flag.item ? ITEM : 0;
  return WEIGHT * (weights[id] ?? 0) + rank - sinking;
}
