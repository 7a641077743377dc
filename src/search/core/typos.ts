// Names that a key misspells. Fuse is too slow for every name, so it gets those with nearly the same letters.
import Fuse from 'fuse.js/basic';
import type { NameIndex } from '../indexing/name-index.js';
import { letterBits } from '../indexing/words.js';
import { type Range, wordsAt } from './columns.js';
import { COVERAGE, Tier } from './tiers.js';

const [SHORTEST_KEY, LONGEST_KEY] = [4, 48];
/** From this length a key may hold two mistakes, or one in the middle of a name. */
const LONG_KEY = 8;
const MOST_SPELLINGS = 24;

export function findTypos(index: NameIndex, key: string, ranges: readonly Range[]): Map<number, number> {
  const found = new Map<number, number>();
  if (key.length < SHORTEST_KEY || key.length > LONGEST_KEY) return found;
  const spellings = likelySpellings(index, key, ranges);
  const allowed = key.length < LONG_KEY ? 1 : 2;
  // Fuse counts swapped letters as two mistakes, so it is given more room and its finds are graded here.
  const fuse = new Fuse([...spellings.keys()], {
    threshold: (2 * allowed) / key.length,
    ignoreLocation: true,
    ignoreFieldNorm: true,
    includeScore: true,
    isCaseSensitive: true,
    shouldSort: false,
  });
  for (const { item, score = 1 } of fuse.search(key)) {
    const quality = grade(key, item, allowed, Math.round(score * key.length));
    if (quality > 0) for (const id of spellings.get(item) ?? []) found.set(id, quality);
  }
  return found;
}

function grade(key: string, name: string, allowed: number, mistakesAnywhere: number): number {
  const distances = distancesToPrefixes(key, name.slice(0, key.length + allowed));
  const whole = distances[name.length] ?? Number.POSITIVE_INFINITY;
  const coverage = COVERAGE * Math.min(1, key.length / name.length);
  // People swap and drop letters more often than they hit a wrong one, and seldom the first.
  const likelihood = (letterBits(key) & ~letterBits(name) ? 0 : 4) - (key[0] === name[0] ? 0 : 6);
  if (whole <= allowed) return (whole > 1 ? Tier.abbreviation : Tier.typo) + likelihood;
  const opening = Math.min(...distances);
  if (key.length > SHORTEST_KEY && opening <= (key.length < 1.5 * LONG_KEY ? 1 : 2))
    return Tier.roughTypo + coverage + likelihood - 8 * (opening - 1);
  return key.length >= LONG_KEY && mistakesAnywhere <= 1 ? Tier.scattered + coverage : 0;
}

/** The likeliest names, each with the entries that have it. */
function likelySpellings(index: NameIndex, key: string, ranges: readonly Range[]): Map<string, number[]> {
  const { letters, words, wordStarts, weights } = index;
  const typed = letterBits(key);
  const first = key.charCodeAt(0);
  const isLong = key.length >= LONG_KEY;
  const near: { id: number; cost: number }[] = [];
  for (const range of ranges) {
    for (let id = range[0], end = range[1]; id < end; id++) {
      const own = letters[id] ?? 0;
      const missing = typed & ~own;
      const more = missing & (missing - 1);
      if (isLong ? more & (more - 1) : more) continue;
      const start = (wordStarts[id] ?? 0) + 2;
      const excess = (wordStarts[id + 1] ?? 0) - start - key.length;
      const extra = own & ~typed;
      const startsAlike = words.charCodeAt(start) === first;
      if (excess < -2 || !(startsAlike || (extra & (extra - 1)) === 0 || (isLong && missing === 0))) continue;
      const secondAlike = words.charCodeAt(start + 1) === key.charCodeAt(1);
      const unlike = (missing ? 2 : 0) + (more ? 3 : 0) + (startsAlike ? 0 : 3) + (secondAlike ? 0 : 1);
      const surplus = Math.min(3, bitCount(extra)) + Math.min(2, Math.abs(excess) / 3);
      near.push({ id, cost: unlike + surplus - (weights[id] ?? 0) / 50 });
    }
  }
  const spellings = new Map<string, number[]>();
  for (const { id } of near.sort((a, b) => a.cost - b.cost).slice(0, 6 * MOST_SPELLINGS)) {
    const spelling = wordsAt(index, id).replaceAll(' ', '');
    if (spellings.has(spelling)) spellings.get(spelling)?.push(id);
    else if (spellings.size < MOST_SPELLINGS) spellings.set(spelling, [id]);
  }
  return spellings;
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The edits from the key to each opening of the name, by its length. A swap is one edit. */
function distancesToPrefixes(key: string, name: string): number[] {
  let before: number[] = [];
  let last = Array.from({ length: name.length + 1 }, (_, length) => length);
  for (let row = 1; row <= key.length; row++) {
    const next = [row];
    for (let column = 1; column <= name.length; column++) {
      const isSwap = row > 1 && key[row - 1] === name[column - 2] && key[row - 2] === name[column - 1];
      const replaced = (last[column - 1] ?? 0) + (key[row - 1] === name[column - 1] ? 0 : 1);
      const edited = Math.min(replaced, (last[column] ?? 0) + 1, (next[column - 1] ?? 0) + 1);
      next.push(isSwap ? Math.min(edited, (before[column - 2] ?? 0) + 1) : edited);
    }
    before = last;
    last = next;
  }
  return last;
}
