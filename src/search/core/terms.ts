// A query as the terms of a full-text search, and where they stand in folded text.
import { isAscii, isUnspaced, plainWords } from '../indexing/words.js';
import { INFLECTION, isLightVerb, isStopWord, stemOf, synonymsOf } from './english.js';

export interface Form {
  readonly stem: string;
  /** 1 for the typed word, and less for a word that means the same. */
  readonly worth: number;
  /** `word` takes English endings, `start` any ending, and `anywhere` is for scripts without spaces. */
  readonly place: 'word' | 'start' | 'anywhere';
}

/** One typed word. */
export interface Term {
  /** Its own first. */
  readonly forms: readonly Form[];
  /** How much it says of what is wanted, up to 1. */
  readonly stress: number;
}

const MOST_TERMS = 8;
const SYNONYM_WORTH = 0.55;
const LIGHT_STRESS = 0.35;

export function termsOf(text: string): Term[] {
  const words = [...new Set(plainWords(text).split(' '))].filter((word) => word !== '');
  const telling = words.filter((word) => !isStopWord(word) && (word.length > 1 || !isAscii(word)));
  return (telling.length > 0 ? telling : words)
    .flatMap((word) => termsOfWord(word, words, telling.length > 1))
    .slice(0, MOST_TERMS);
}

function termsOfWord(word: string, all: readonly string[], isPhrase: boolean): Term[] {
  const alone = (stem: string, place: Form['place']): Term => ({
    forms: [{ stem, worth: 1, place }],
    stress: 1,
  });
  if (isUnspaced(word)) return pairsOf(word).map((pair) => alone(pair, 'anywhere'));
  // Other languages' endings are unknown, so a long word goes without its last letters.
  if (!isAscii(word)) return [alone(word.slice(0, Math.max(4, word.length - 3)), 'start')];
  const others = isPhrase ? synonymsOf(word).filter((other) => !all.includes(other)) : [];
  const forms = [word, ...others].map(
    (each): Form => ({ stem: stemOf(each), worth: each === word ? 1 : SYNONYM_WORTH, place: 'word' }),
  );
  // A name is often two of the words made one: `tonumber`, `datastore`.
  const at = all.indexOf(word);
  for (const pair of [all.slice(Math.max(at - 1, 0), at + 1), all.slice(at, at + 2)])
    if (pair.length > 1) forms.push({ stem: stemOf(pair.join('')), worth: 1, place: 'word' });
  return [{ forms, stress: isLightVerb(word) ? LIGHT_STRESS : 1 }];
}

/** Where a form stands in text whose words each lie between spaces. */
export function positionsOf({ stem, place }: Form, words: string): number[] {
  const positions: number[] = [];
  for (let at = words.indexOf(stem); at >= 0; at = words.indexOf(stem, at + stem.length)) {
    if (place !== 'anywhere' && words[at - 1] !== ' ') continue;
    INFLECTION.lastIndex = at + stem.length;
    if (place !== 'word' || INFLECTION.test(words)) positions.push(at);
  }
  return positions;
}

function pairsOf(word: string): string[] {
  return word.length < 3
    ? [word]
    : Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2));
}
