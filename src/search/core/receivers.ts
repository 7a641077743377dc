// What the word before a dot may stand for, and the members that it then has.
import { Flag, lineage, type NameIndex, NONE, OWNER_SHARE } from '../indexing/name-index.js';
import { has, isSunk, type Range, wordsAt } from './columns.js';
import type { Matcher, Qualities } from './match.js';
import { standing, Tier, WEIGHT } from './tiers.js';
import type { Hit } from './types.js';

export interface Receiver {
  readonly id: number;
  /** What its members lose because it is not surely the one that was meant. */
  readonly doubt: number;
}

export interface MemberHit extends Hit {
  readonly quality: number;
}

const MOST_RECEIVERS = 12;
/** `character` stands for a Model because a property of that name holds one, which is only a guess. */
const BY_PROPERTY = 22;
const DOUBT = 0.35;
/** People leave out the `Async` of a name, which says nothing of what it does. */
const WITHOUT_ASYNC = Tier.exact - 8;

/** The owners of members among the matches of a word, and the types of the variables among them. */
export function receiversAmong(index: NameIndex, key: string, matches: Qualities, least: number): Receiver[] {
  const hits: Hit[] = [];
  matches.forEach((matched, id) => {
    if (
      has(index, id, Flag.section) ||
      (has(index, id, Flag.member) && !has(index, id, Flag.value) && !index.ends[id])
    )
      return;
    // A class is called by its last word as often as by its first: `track`, `label`, `prompt`.
    const isLastWord =
      has(index, id, Flag.type) && !has(index, id, Flag.restricted) && wordsAt(index, id).endsWith(` ${key}`);
    const quality = isLastWord ? Math.max(matched, Tier.initials) : matched;
    const isGuess = has(index, id, Flag.member) && !has(index, index.owners[id] ?? NONE, Flag.library);
    if (quality >= least)
      hits.push({ id, score: quality + standing(index, id) - (isGuess ? BY_PROPERTY : 0) });
  });
  return receiversOf(index, hits, Tier.exact + 20);
}

/** `sure` is the score of a hit that leaves no doubt. */
export function receiversOf(index: NameIndex, hits: readonly Hit[], sure: number): Receiver[] {
  const scores = new Map<number, number>();
  const add = (id: number, score: number): void => {
    const hasMembers = index.ends[id] || (index.types[id] !== NONE && !has(index, id, Flag.member));
    if (id !== NONE && hasMembers && score > (scores.get(id) ?? 0)) scores.set(id, score);
  };
  for (const { id, score } of hits) {
    add(id, score);
    if (has(index, id, Flag.member)) add(index.types[id] ?? NONE, score);
  }
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_RECEIVERS)
    .map((pair) => ({ id: pair[0], doubt: DOUBT * (sure - pair[1]) }));
}

/** The receivers' own and inherited members that match a key. An empty key matches them all. */
export function membersMatching(
  index: NameIndex,
  matcher: Matcher,
  receivers: readonly Receiver[],
  key: string,
  allowTypos: boolean,
): MemberHit[] {
  const holders = new Map<number, Receiver>();
  for (const { id, doubt } of receivers) {
    // Every class has Instance's members, so those of a nearer class are likelier to be meant.
    (has(index, id, Flag.member) ? [id] : lineage(index.types, id)).forEach((holder, depth) => {
      const borrowed =
        WEIGHT * OWNER_SHARE * Math.max(0, (index.weights[holder] ?? 0) - (index.weights[id] ?? 0));
      if (!holders.has(holder)) holders.set(holder, { id, doubt: doubt + 1.5 * depth + borrowed / 2 });
    });
  }
  const ranges = [...holders.keys()].flatMap((id): Range[] =>
    index.ends[id] ? [[id + 1, index.ends[id]]] : [],
  );
  const hits: MemberHit[] = [];
  const declarers = new Map<string, number>();
  matcher.findIn(key, ranges, allowTypos).forEach((matched, id) => {
    const owner = index.owners[id] ?? NONE;
    const receiver = holders.get(owner);
    if (!receiver) return;
    const heir = receiver.id === owner ? undefined : receiver.id;
    // The ranges go from the nearest class up, so a member that is declared again hides the older one.
    const member = `${receiver.id}${wordsAt(index, id)}`;
    if ((declarers.get(member) ?? owner) !== owner) return;
    if (!isSunk(index, id)) declarers.set(member, owner);
    const quality = wordsAt(index, id).replaceAll(' ', '') === `${key}async` ? WITHOUT_ASYNC : matched;
    // What only plugins may use is seldom meant, unless its class was named.
    const doubt = Math.max(receiver.doubt, receiver.doubt * (has(index, id, Flag.restricted) ? 3 : 1));
    hits.push({ id, quality, heir, score: quality + standing(index, id) - doubt });
  });
  return hits;
}
