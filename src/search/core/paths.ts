// Ranks what a dot path may name: `part.anchored`, `game.Players.LocalPlayer`, `hum.Health`.
import { Flag, type NameIndex } from '../indexing/name-index.js';
import { keyOf, nameWords } from '../indexing/words.js';
import type { Path } from './code.js';
import { has, nameAt } from './columns.js';
import type { Matcher } from './match.js';
import { membersMatching, type Receiver, receiversAmong, receiversOf } from './receivers.js';
import { standing, Tier } from './tiers.js';
import type { Hit } from './types.js';
import { rankWord } from './word.js';

/** What a name gains by belonging to the receiver that was typed, and loses by not. */
const [QUALIFIED, UNQUALIFIED] = [45, 15];
const OWN_CASE = 3;
/** After a dot comes a member, or a child that is named for its class: seldom another kind of page. */
const UNLIKELY_STEP = 30;
const SURE = Tier.exact + QUALIFIED;
/** With no more doubt than this, a receiver that lacks the member is itself offered. */
const SLIGHT_DOUBT = 10;

export function rankPath(index: NameIndex, matcher: Matcher, { steps, isCall }: Path): Hit[] {
  const [first = '', ...rest] = steps;
  if (rest.length === 0) {
    const unfit = (id: number): number => (isCall && !has(index, id, Flag.member) ? 2 * UNLIKELY_STEP : 0);
    return rankWord(index, matcher, first).map(({ id, score }) => ({ id, score: score - unfit(id) }));
  }
  let receivers = variableReceivers(index, matcher, first);
  let [hits, before]: [Hit[], Hit | undefined] = [[], undefined];
  for (const [at, step] of rest.entries()) {
    if (at > 0) {
      before = hits.reduce<Hit | undefined>(
        (best, hit) => (best && best.score >= hit.score ? best : hit),
        undefined,
      );
      const least = Math.max(Tier.prefix, (before?.score ?? 0) - QUALIFIED);
      const likely = hits.filter(({ score }) => score >= least);
      receivers = receiversOf(index, likely, before?.score ?? SURE);
    }
    hits = rankStep(index, matcher, receivers, steps[at] ?? '', step, isCall && at === rest.length - 1);
  }
  // Someone who pastes `part.Touched:Connect(…)` wants the event.
  if (before && isCall && has(index, before.id, Flag.event)) hits.push({ ...before, score: 2 * SURE });
  const [likeliest] = receivers;
  if (likeliest && likeliest.doubt < SLIGHT_DOUBT) hits.push({ id: likeliest.id, score: Tier.scattered });
  return hits;
}

/** A variable is named for its type (`part`, `hum`), or ends in that name (`leftDoorPart`). */
function variableReceivers(index: NameIndex, matcher: Matcher, name: string): Receiver[] {
  const words = nameWords(name).split(' ');
  for (const key of new Set([
    words.join(''),
    words.slice(1).join(''),
    words.findLast((word) => /\D/.test(word)),
  ])) {
    const receivers = key ? receiversAmong(index, key, matcher.find(key, true), Tier.roughTypo) : [];
    if (receivers.length > 0) return receivers;
  }
  return [];
}

function rankStep(
  index: NameIndex,
  matcher: Matcher,
  receivers: readonly Receiver[],
  previous: string,
  step: string,
  isCall: boolean,
): Hit[] {
  const key = keyOf(step);
  const members = membersMatching(index, matcher, receivers, key, true);
  const inOwnCase = (id: number): number => (step !== '' && nameAt(index, id).endsWith(step) ? OWN_CASE : 0);
  const hits: Hit[] = members.map(({ id, score, heir }) => ({
    id,
    heir,
    score: score + QUALIFIED + inOwnCase(id),
  }));

  let isAnswered = members.some(({ quality }) => quality >= Tier.abbreviation);
  // The receiver may be no topic, but a namespace.
  matcher.findQualified(keyOf(previous), key, !isAnswered).forEach((quality, id) => {
    hits.push({ id, score: quality + standing(index, id) + QUALIFIED + inOwnCase(id) });
    isAnswered ||= quality >= Tier.abbreviation;
  });
  if (key === '') return hits;

  // Or it may be a variable whose name says nothing.
  matcher.find(key, !isAnswered).forEach((quality, id) => {
    const isChild = !isCall && has(index, id, Flag.class);
    const isLikely = isChild || (has(index, id, Flag.member) && !has(index, id, Flag.item));
    if (quality < Tier.exact && (isAnswered || !isLikely || quality <= Tier.prefix)) return;
    // `game.Lighting` is the service, and not its deprecated twin among the members.
    const cost =
      isChild && quality === Tier.exact && receivers.length > 0
        ? -OWN_CASE
        : UNQUALIFIED + (isLikely ? 0 : UNLIKELY_STEP);
    hits.push({ id, score: quality + standing(index, id) + inOwnCase(id) - cost });
  });
  return hits;
}
