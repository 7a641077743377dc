// Words that are two words in one, such as `marketplace`, judged by the words of the set's own names.
import type { NameIndex } from '../indexing/name-index.js';
import { stemOf } from './english.js';

const SHORTEST_HALF = 4;
const vocabularies = new WeakMap<NameIndex, ReadonlySet<string>>();

function vocabularyOf(index: NameIndex): ReadonlySet<string> {
  const known = vocabularies.get(index) ?? new Set(index.words.match(/\w{4,}/g));
  vocabularies.set(index, known);
  return known;
}

/** The word's halves, if the second is a word of some name, and else the word alone. */
export function halvesOf(index: NameIndex, word: string): string[] {
  for (let cut = SHORTEST_HALF; cut <= word.length - SHORTEST_HALF; cut++) {
    const [known, rest] = [vocabularyOf(index), word.slice(cut)];
    if (known.has(rest) || known.has(stemOf(rest))) return [word.slice(0, cut), rest];
  }
  return [word];
}

/** The words as names spell them: `gamepass` is `game pass`. */
export function parted(index: NameIndex, words: readonly string[]): string[] {
  return words.flatMap((word) => {
    if (word.length < 6 || index.words.includes(` ${word}`)) return word;
    const spelled = new RegExp(` ${word.split('').join(' ?')}(?=\\s)`).exec(index.words);
    return spelled ? spelled[0].slice(1).split(' ') : word;
  });
}
