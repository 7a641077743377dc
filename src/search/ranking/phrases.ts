// The index phrases that a query matches whole: one word, a name from another language, or an error.
import { documentOf, findTerm, postingsOf } from '../postings.js';
import { Flag, has, lineAt, NONE, rowsMatching, type SearchIndex } from '../search-index.js';
import { phraseWords, Whole } from '../terms.js';
import type { Hit } from '../types.js';
import { keyOf } from '../words.js';
import { standing, Tier } from './scores.js';

/** What a name from another language loses if only its last part was typed. */
const ONLY_ENDING = 8;
/** A guide that lists a phrase is as good an answer to it as an API, although it has less standing. */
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
    const own = standing(index, id) + (has(index, id, Flag.prose) ? LISTED_IN_GUIDE : 0);
    return { id, score: score + own, reason: lineAt(index.phrases, phrase) };
  });
}

/**
 * The entries that list a message, whatever stands around it. The pattern that spells most of it wins. Of an
 * API and a section with one pattern the API is first; a section alone is followed by the API that it is about.
 */
export function rankErrors(index: SearchIndex, text: string): Hit[] {
  const message = normalized(text);
  return errorsOf(index).flatMap(({ id, reason, pieces }) => {
    let at = 0;
    for (const piece of pieces) {
      at = message.indexOf(piece, at);
      if (at < 0) return [];
      at += piece.length;
    }
    const score = Tier.certain + pieces.join('').length;
    if (!has(index, id, Flag.section)) return { id, reason, score: score + 0.5 };
    const subject = index.types[id] ?? NONE;
    return [{ id, reason, score }, ...(subject === NONE ? [] : [{ id: subject, score: score - 0.5 }])];
  });
}

interface ErrorPattern {
  readonly id: number;
  readonly reason: string;
  /** What stands between its wildcards. */
  readonly pieces: readonly string[];
}

const patterns = new WeakMap<SearchIndex, ErrorPattern[]>();

function errorsOf(index: SearchIndex): ErrorPattern[] {
  const known =
    patterns.get(index) ??
    rowsMatching(index.phrases, /\nError: /g).map((phrase) => {
      const reason = lineAt(index.phrases, phrase);
      const pieces = normalized(reason.slice('Error: '.length))
        .split('*')
        .map((piece) => piece.trim());
      return { id: index.phraseEntries[phrase] ?? NONE, reason, pieces };
    });
  patterns.set(index, known);
  return known;
}

/** Quotes change, or go, as a message passes through a shell or a chat. */
function normalized(message: string): string {
  return message.toLowerCase().replace(/["'`\u2018-\u201d]|\.$/g, '');
}
