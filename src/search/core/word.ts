// Ranks the names that match some text taken as one word.
import { Flag, type NameIndex, NONE } from '../indexing/name-index.js';
import { keyOf } from '../indexing/words.js';
import { has, isSunk, nameAt, wordsAt } from './columns.js';
import { fullInitials, rankHiddenInitials } from './initials.js';
import type { Matcher, Qualities } from './match.js';
import { COVERAGE, standing, Tier } from './tiers.js';
import type { Hit } from './types.js';

/** A page or a global needs no owner to be named, so its name beats a member's. */
const [WHOLE_NAME, PAGE_NAME] = [55, 36];
/** Enough to keep a deprecated global just below its successor. */
const SUPERSEDED_NAME = 40;
/** Enum items are thousands of everyday words, each of which may also be the start of a weightier name. */
const ITEM_NAME = 10;
/** Capitals are typed on purpose, and small letters out of haste. */
const [OWN_CASE, OWN_LOWER_CASE] = [12, 3];
/** A member with less than this share of a page's weight does not outrank it by its exact name. */
const RIVAL_SHARE = 0.62;
/** Those who say `tps` for TeleportService mean another service by `ts`. */
const PARTIAL_INITIALS = 6;

export function rankWord(index: NameIndex, matcher: Matcher, text: string, allowTypos = true): Hit[] {
  const key = keyOf(text);
  if (key === '') return [];
  const matches = matcher.find(key, allowTypos);
  const rivals = rivalsAmong(index, matches, key);
  const hits = rankHiddenInitials(index, key);
  matches.forEach((quality, id) => {
    const bonus = quality === Tier.exact ? exactness(index, id, text, rivals) : 0;
    const doubt = key.length === 2 && isPartOfInitials(index, id, key) ? PARTIAL_INITIALS : 0;
    hits.push({ id, score: quality + standing(index, id) + bonus - doubt });
  });
  return hits;
}

interface Rivals {
  /** That of the weightiest page whose name opens with the key as whole words. */
  readonly pageWeight: number;
  /** Whether a library has a current member of this very name, as `task` has `wait`. */
  readonly hasSuccessor: boolean;
}

function rivalsAmong(index: NameIndex, matches: Qualities, key: string): Rivals {
  let [pageWeight, hasSuccessor] = [0, false];
  matches.forEach((quality, id) => {
    if (quality < Tier.prefix || isSunk(index, id)) return;
    hasSuccessor ||= quality === Tier.exact && isInLibrary(index, id);
    const weight = index.weights[id] ?? 0;
    if (weight > pageWeight && has(index, id, Flag.class) && `${wordsAt(index, id)} `.startsWith(` ${key} `))
      pageWeight = weight;
  });
  return { pageWeight, hasSuccessor };
}

function isInLibrary(index: NameIndex, id: number): boolean {
  return has(index, id, Flag.member) && has(index, index.owners[id] ?? NONE, Flag.library);
}

function isPartOfInitials(index: NameIndex, id: number, key: string): boolean {
  if (!has(index, id, Flag.class) || wordsAt(index, id).startsWith(` ${key}`)) return false;
  const initials = fullInitials(index, id);
  return initials.length === 3 && initials[2] === key[1];
}

function exactness(index: NameIndex, id: number, text: string, rivals: Rivals): number {
  // One letter is the start of a word far more often than it is `Enum.KeyCode.A`.
  if (text.length === 1 && has(index, id, Flag.member)) return Tier.prefix - Tier.exact;
  const name = nameAt(index, id);
  const inOwnCase = name.endsWith(text) ? (text === text.toLowerCase() ? OWN_LOWER_CASE : OWN_CASE) : 0;
  if (has(index, id, Flag.section)) return inOwnCase;
  if (keyOf(name) === keyOf(text)) {
    const isSuperseded = rivals.hasSuccessor && has(index, id, Flag.deprecated) && isInLibrary(index, id);
    return inOwnCase + (isSuperseded ? SUPERSEDED_NAME : WHOLE_NAME);
  }
  if (!has(index, id, Flag.member)) return inOwnCase + PAGE_NAME;
  const isMinor = (index.weights[id] ?? 0) < RIVAL_SHARE * rivals.pageWeight;
  const item = has(index, id, Flag.item) ? ITEM_NAME * (text.includes(' ') ? 2 : 1) : 0;
  return inOwnCase - item - (isMinor ? Tier.exact - Tier.prefix - COVERAGE : 0);
}
