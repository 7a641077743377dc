// Finds the names of which a query may be a misspelling. Fuse's score decides which they are, and how they rank.
import Fuse from 'fuse.js/basic';
import { lineAt, NONE, type SearchIndex } from '../search-index.js';
import { letterBits } from '../words.js';
import { COVERAGE, Tier } from './scores.js';

const [SHORTEST_KEY, LONGEST_KEY] = [4, 28];
/** Fuse is too slow for every name, so it gets this many, of those with nearly the same letters. */
const MOST_CANDIDATES = 60;
/** Fuse's scores run from 0, a perfect match, to 1. */
const WORST_SCORE = 0.2;
const COST_OF_WORST = 36;
/** What a name loses if the key misspells only its start. */
const UNFINISHED = 30;

export function findMisspelled(
  index: SearchIndex,
  key: string,
  ids?: readonly number[],
): Map<number, number> {
  const found = new Map<number, number>();
  const candidates = likelyNames(index, key, ids).map((id) => {
    const spelling = lineAt(index.words, id).replaceAll(' ', '');
    const isUnfinished = spelling.length > key.length + 2;
    const cost = isUnfinished ? UNFINISHED - (COVERAGE * key.length) / spelling.length : 0;
    return { id, cost, spelling: isUnfinished ? spelling.slice(0, key.length) : spelling };
  });
  const spellings = candidates.map(({ spelling }) => spelling);
  for (const [at, score] of misspellingScores(key, spellings)) {
    const { id = NONE, cost = 0 } = candidates[at] ?? {};
    found.set(id, Tier.fuzzy - (COST_OF_WORST * score) / WORST_SCORE - cost);
  }
  return found;
}

/** The places of the spellings that a key may stand for, each with its score, best first. */
export function misspellingScores(key: string, spellings: readonly string[]): [at: number, score: number][] {
  if (key.length < SHORTEST_KEY || key.length > LONGEST_KEY) return [];
  // To Fuse two swapped letters are two mistakes, so it also compares the letters in sorted order.
  const inAnyOrder = fuseScores(sorted(key), spellings.map(sorted));
  return [...fuseScores(key, spellings)]
    .map(([at, score]): [number, number] => [at, (score + (inAnyOrder.get(at) ?? 1)) / 2])
    .filter(([, score]) => score <= WORST_SCORE)
    .sort((a, b) => a[1] - b[1]);
}

/** By place in `texts`. Fuse looks for a pattern anywhere in a text, so both get marks at their ends. */
function fuseScores(pattern: string, texts: readonly string[]): Map<number, number> {
  const marked = (text: string): string => `<(${text})>`;
  const fuse = new Fuse(texts.map(marked), {
    threshold: 2 * WORST_SCORE,
    ignoreLocation: true,
    ignoreFieldNorm: true,
    includeScore: true,
    isCaseSensitive: true,
  });
  return new Map(fuse.search(marked(pattern)).map(({ refIndex, score = 1 }) => [refIndex, score]));
}

function likelyNames(
  { letters, words, weights }: SearchIndex,
  key: string,
  ids?: readonly number[],
): number[] {
  const typed = letterBits(key);
  const near: { id: number; cost: number }[] = [];
  for (let at = 0, count = ids?.length ?? letters.length; at < count; at++) {
    const id = ids?.[at] ?? at;
    const missing = typed & ~(letters[id] ?? 0);
    if (missing & (missing - 1)) continue;
    const startsAlike = words.text.startsWith(key.slice(0, 2), (words.starts[id] ?? 0) + 2);
    const extra = bitCount((letters[id] ?? 0) & ~typed);
    if (extra <= 1 || startsAlike)
      near.push({
        id,
        cost: (missing ? 1 : 0) + Math.min(extra, 2) + (startsAlike ? 0 : 1) - (weights[id] ?? 0) / 50,
      });
  }
  return near
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_CANDIDATES)
    .map(({ id }) => id);
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function sorted(word: string): string {
  return [...word].sort().join('');
}
