// The index phrases that a query matches whole: one word, or a name from another language.
import { documentOf, findTerm, postingsOf } from '../postings.js';
import { Flag, has, NONE, type SearchIndex } from '../search-index.js';
import { phraseWords, Whole } from '../terms.js';
import type { Hit } from '../types.js';
import { keyOf } from '../words.js';
import { prior, Tier } from './scores.js';

/** What a name from another language loses if only its last part was typed. */
const ONLY_ENDING = 12;
/** A guide that lists a phrase is as good an answer to it as an API, although it has a lower prior. */
const LISTED_IN_GUIDE = 18;

export function rankWholePhrases(index: SearchIndex, text: string): Hit[] {
  const [word = '', ...others] = phraseWords(text);
  // Of `a .. b` only the operator says anything.
  const name = others.length === 0 && keyOf(word) === '' ? word : text.replace(/(?<=\w)\([^()]*\)?;?$/, '');
  // With its dots, a name is as sure as a member is with its owner.
  const isDotted = /\w[.:]\w/.test(name);
  if (isDotted && name.includes(' ')) return [];
  return [
    ...phrasesUnder(index, Whole.phrase(name), isDotted ? Tier.whole : Tier.phrase),
    ...phrasesUnder(index, Whole.ending(name), Tier.phrase - ONLY_ENDING),
    // `text.parseInt` for `parseInt`.
    ...(isDotted
      ? phrasesUnder(index, Whole.phrase(name.replace(/.*[.:]/, '')), Tier.phrase - 2 * ONLY_ENDING)
      : []),
  ];
}

export function phrasesUnder(index: SearchIndex, term: string, score: number): Hit[] {
  return Array.from(postingsOf(index, findTerm(index, term)), (posting) => {
    const phrase = documentOf(posting) - index.flags.length;
    const id = index.phraseEntries[phrase] ?? NONE;
    const own = prior(index, id) + (has(index, id, Flag.prose) ? LISTED_IN_GUIDE : 0);
    return { id, score: score + own, phrase };
  });
}
