// Ranks the names that several words may mean: `tween create`, `kick a player`, `child first`.
import type { NameIndex } from '../indexing/name-index.js';
import { keyOf } from '../indexing/words.js';
import { rankInAnyOrder } from './any-order.js';
import { isSunk, nameAt, wordsAt } from './columns.js';
import { parted } from './compounds.js';
import { isStopWord } from './english.js';
import type { Matcher } from './match.js';
import { type MemberHit, membersMatching, receiversAmong } from './receivers.js';
import { COVERAGE, standing, Tier } from './tiers.js';
import type { Hit } from './types.js';

/** More words than these describe a task, and are left to the full text. */
const MOST_WORDS = 5;
/** What each way of reading the words as an owner and its member costs. */
const Cost = { asTyped: 4, namespaced: 14, reversed: 14, glued: 28, withWordsBetween: 42 } as const;
/** `http get` asks for a method of that service, and not for one that every object has. */
const INHERITED_PREFIX = 14;
const SHORTEST_OWNER = 3;

export function rankLoose(index: NameIndex, matcher: Matcher, typed: readonly string[]): Hit[] {
  const telling = typed.filter((word) => !isStopWord(word));
  const readings: Hit[][] = [];
  const read = (owner: readonly string[], member: readonly string[], cost: number): void =>
    void readings.push(ownerThenMember(index, matcher, owner, member, cost));
  if (typed.length <= MOST_WORDS) {
    for (let cut = 1; cut < typed.length; cut++) read(typed.slice(0, cut), typed.slice(cut), Cost.asTyped);
    readings.push(inNamespace(index, matcher, typed));
  }
  if (telling.length > 1 && telling.length <= MOST_WORDS) {
    for (let cut = 1; cut < telling.length; cut++) {
      const [opening, rest] = [telling.slice(0, cut), telling.slice(cut)];
      const isSentence = telling.length < typed.length;
      if (isSentence) read(opening, rest, Cost.withWordsBetween);
      // A sentence opens with a whole word: `change the sky` is not on its way to `Changed`.
      const fits = ({ id }: Hit): boolean =>
        !isSentence || `${wordsAt(index, id)} `.includes(`${opening.at(-1)} `);
      readings.push(ownerThenMember(index, matcher, rest, opening, Cost.reversed).filter(fits));
    }
    // A lone letter starts a word of too many names to tell anything.
    if (!/^[a-z]$/.test(typed.at(-1) ?? ''))
      readings.push(rankInAnyOrder(index, matcher, parted(index, typed)));
  }
  return readings.flat();
}

/** An owner and its member with nothing between them: `cframenew`. */
export function rankGlued(index: NameIndex, matcher: Matcher, key: string): Hit[] {
  const openings = new RegExp(`\n ${key.slice(0, SHORTEST_OWNER).split('').join(' ?')}.*`, 'g');
  const owners = new Set(index.words.match(openings)?.map((line) => line.replace(/\s/g, '')));
  return [...owners]
    .filter((owner) => key.startsWith(owner) && key.length - owner.length > 1)
    .flatMap((owner) => ownerThenMember(index, matcher, [owner], [key.slice(owner.length)], Cost.glued));
}

/** Only the words as they were typed may match roughly. Any other reading is already a guess. */
function ownerThenMember(
  index: NameIndex,
  matcher: Matcher,
  owner: readonly string[],
  member: readonly string[],
  cost: number,
): Hit[] {
  const isLenient = cost === Cost.asTyped;
  if (owner.every(isStopWord) || (!isLenient && owner.join('').length < SHORTEST_OWNER)) return [];
  const mayBeTypo = (words: readonly string[]): boolean => isLenient && matcher.hasUnknown(words);
  const isClose = ({ id, quality, score }: MemberHit): boolean =>
    isLenient
      ? quality >= (isSunk(index, id) ? Tier.prefix : Tier.innerWords) && score >= Tier.innerWords
      : !isSunk(index, id) &&
        (quality === Tier.exact || (quality >= Tier.prefix && score > Tier.prefix + COVERAGE));
  // `enum material neon` names its owner in two words.
  const ownerKey = (owner[0] === 'enum' && owner.length > 1 ? owner.slice(1) : owner).join('');
  const receivers = receiversAmong(
    index,
    ownerKey,
    matcher.find(ownerKey, mayBeTypo(owner)),
    Tier.prefix - 4,
  );
  return membersMatching(index, matcher, receivers, member.join(''), mayBeTypo(member))
    .filter(isClose)
    .map(({ id, heir, quality, score }) => ({
      id,
      heir,
      score: score - cost - (heir !== undefined && quality < Tier.exact ? INHERITED_PREFIX : 0),
    }));
}

/** `utils parse`, where `utils` is part of the name and no topic itself. */
function inNamespace(index: NameIndex, matcher: Matcher, typed: readonly string[]): Hit[] {
  const hits: Hit[] = [];
  matcher.findQualified(typed.at(-2) ?? '', typed.at(-1) ?? '', false).forEach((quality, id) => {
    const name = keyOf(nameAt(index, id));
    if (quality > Tier.prefix && typed.every((word) => name.includes(word)))
      hits.push({ id, score: quality + standing(index, id) - Cost.namespaced });
  });
  return hits;
}
