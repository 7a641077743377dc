// Ranks the names that hold every typed word in any order, counting their owner's words too.
import { Flag, type NameIndex, NONE } from '../indexing/name-index.js';
import { nameWords } from '../indexing/words.js';
import { has, isSunk, nameAt, wordsAt } from './columns.js';
import { isStopWord, stemOf } from './english.js';
import type { Matcher } from './match.js';
import { type Form, positionsOf } from './terms.js';
import { COVERAGE, standing, Tier } from './tiers.js';
import type { Hit } from './types.js';

/** A weaker match is left to the full text, which may have better ones. */
const LEAST_SCORE = 62;
const FURTHER_WORD = 8;

export function rankInAnyOrder(index: NameIndex, matcher: Matcher, typed: readonly string[]): Hit[] {
  const forms = typed
    .filter((word) => !isStopWord(word))
    .map((word): Form => {
      const mayBeUnfinished = word === typed.at(-1) && stemOf(word) === word;
      return { stem: stemOf(word), worth: 1, place: mayBeUnfinished ? 'start' : 'word' };
    });
  const hits: Hit[] = [];
  const contexts = new Map<number, string>();
  for (const id of new Set(forms.flatMap(({ stem }) => matcher.withWord(stem)))) {
    if (isSunk(index, id)) continue;
    const own = wordsAt(index, id);
    const owner = index.owners[id] ?? NONE;
    const context = contexts.get(owner) ?? (owner === NONE ? '' : ` ${nameWords(nameAt(index, owner))}`);
    contexts.set(owner, context);
    if (!forms.every((form) => isIn(form, own + context))) continue;
    const quality = qualityOf(own, typed, forms) - (has(index, id, Flag.item) ? COVERAGE : 0);
    const score = quality + standing(index, id);
    if (quality > 0 && score >= LEAST_SCORE) hits.push({ id, score });
  }
  return hits;
}

/** By how much of the name's own part was typed, and whether as one phrase. */
function qualityOf(own: string, typed: readonly string[], forms: readonly Form[]): number {
  const parts = own
    .slice(1)
    .split(' ')
    .filter((part) => !(isStopWord(part) || /^(?:\d|async)$/.test(part)) || typed.includes(part));
  const said = parts.filter(
    (part) => typed.includes(part) || forms.some((form) => isIn(form, ` ${part}`)),
  ).length;
  if (said === 0) return 0;
  const phrase = own.includes(` ${typed.join(' ')}`) ? COVERAGE : 0;
  const quality = Tier.scattered + (3 * COVERAGE * said) / parts.length + FURTHER_WORD * (said - 1) + phrase;
  return Math.min(quality, Tier.exact - COVERAGE);
}

function isIn(form: Form, words: string): boolean {
  return positionsOf(form, `${words} `).length > 0;
}
