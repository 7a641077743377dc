// A query as terms of the inverted index.
import { findTerm, findTermsStarting, type TermRange } from '../postings.js';
import { lineAt, type SearchIndex } from '../search-index.js';
import { phraseWords, stemOf, synonymsIn, Whole } from '../terms.js';
import { isAscii, isUnspaced } from '../words.js';
import { misspellingScores } from './fuzzy.js';
import { phrasesUnder } from './phrases.js';

export interface QueryTerm {
  /** The terms that count as this word, and for how much of it. */
  readonly forms: readonly { readonly range: TermRange; readonly share: number }[];
  /** How rare the word is, and so how much it counts in the query. */
  readonly rarity: number;
}

const MOST_TERMS = 16;
/** Low, so that a word which the set lacks does not hide what the other words find. */
const RARITY_OF_UNKNOWN = 2;
const SYNONYM_SHARE = 0.7;
const SHORTEST_OPENING = 3;
const USES_OF_A_COMMON_TERM = 10;
/** Fuse's score for one typo in a word of five letters. */
const SURE_MISSPELLING = 0.12;

export function queryTerms(index: SearchIndex, text: string): QueryTerm[] {
  const words = [...new Set(phraseWords(text))].slice(0, MOST_TERMS);
  const isSentence = words.length > 1 && words.some((word) => exists(findTerm(index, stemOf(word))));
  return words.map((word, at) => {
    const own = termsFor(index, word, isSentence, at > 0 && at === words.length - 1);
    // Two words are often one in a name: `data store`, `game pass`.
    const joined = [words[at - 1] && words[at - 1] + word, words[at + 1] && word + words[at + 1]];
    const form = (other: string, share: number) => ({ range: findTerm(index, stemOf(other)), share });
    const forms = [
      { range: own, share: 1 },
      ...joined.flatMap((pair) => (pair ? form(pair, 1) : [])),
      ...synonymsOf(index, word).flatMap((other) =>
        words.includes(other) ? [] : form(other, SYNONYM_SHARE),
      ),
    ].filter(({ range }) => exists(range));
    const known = forms[0]?.range;
    const rarity = known
      ? index.rarities.subarray(...known).reduce((a, b) => Math.min(a, b)) / 100
      : RARITY_OF_UNKNOWN;
    return { forms, rarity };
  });
}

function synonymsOf(index: SearchIndex, word: string): string[] {
  return phrasesUnder(index, Whole.synonym(word), 0).flatMap(({ phrase = 0 }) =>
    synonymsIn(index.phrase(phrase)),
  );
}

function termsFor(
  index: SearchIndex,
  word: string,
  isSentence: boolean,
  mayBeUnfinished: boolean,
): TermRange {
  // The endings of other languages are unknown, so a long word goes without its last letters.
  if (!isAscii(word)) return findTermsStarting(index, isUnspaced(word) ? word : openingOf(word));
  const exact = findTerm(index, stemOf(word));
  if (exists(exact)) return exact;
  const unfinished =
    mayBeUnfinished && word.length >= SHORTEST_OPENING ? findTermsStarting(index, word) : exact;
  return exists(unfinished) || !isSentence ? unfinished : nearestTerm(index, stemOf(word));
}

/** The term that a word misspells, among those that the set often uses. */
function nearestTerm(index: SearchIndex, stem: string): TermRange {
  const [from, to] = findTermsStarting(index, stem.slice(0, 2));
  const rows = Array.from({ length: to - from }, (_, at) => from + at).filter(
    (row) =>
      (index.postingStarts[row + 1] ?? 0) - (index.postingStarts[row] ?? 0) >= USES_OF_A_COMMON_TERM &&
      Math.abs(lineAt(index.terms, row).length - stem.length) <= 1,
  );
  const [[at, score] = [0, 1]] = misspellingScores(
    stem,
    rows.map((row) => lineAt(index.terms, row)),
  );
  return score <= SURE_MISSPELLING ? [rows[at] ?? 0, (rows[at] ?? 0) + 1] : [0, 0];
}

function exists([from, to]: TermRange): boolean {
  return from < to;
}

export function openingOf(word: string): string {
  return word.slice(0, Math.max(4, word.length - 3));
}
