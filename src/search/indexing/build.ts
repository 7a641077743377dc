// Builds a set's index from what was kept of each page. It runs in a web page too.
import { indexTerm } from '../../raw/index-terms.js';
import type { Lines, SearchIndex } from '../search-index.js';
import { errorText, letterBits, nameHash, nameWords } from '../words.js';
import { type IndexedPage, joinEntries, startsOf } from './entries.js';
import { invert } from './invert.js';
import type { PageTerms } from './page-terms.js';
import { weigh } from './weights.js';

/** `weights` are worked out from the pages unless they are given. */
export function buildIndex(
  pages: readonly IndexedPage[],
  pageTerms: readonly PageTerms[],
  weights?: readonly number[],
): SearchIndex {
  const entries = joinEntries(pages);
  const { rows, pageStarts, flags, owners, ends, types } = entries;
  const words = rows.map(({ name, own }) => nameWords(name.slice(own)));
  const { phrases, phraseEntries, postings, rarityOf } = invert(entries, pageTerms);
  const terms = [...postings.keys()].sort();
  const lists = terms.map((term) => postings.get(term) ?? []);
  const postingStarts = startsOf(lists.map(({ length }) => length));
  const allPostings = new Int32Array(postingStarts.at(-1) ?? 0);
  for (const [row, list] of lists.entries()) allPostings.set(list, postingStarts[row]);
  const errors = phrases.flatMap((phrase, row) => {
    const [kind, pattern] = indexTerm(phrase);
    return kind === 'error' ? { row, pattern } : [];
  });
  return {
    name: (id) => rows[id]?.name ?? '',
    phrase: (row) => phrases[row] ?? '',
    words: linesOf(words.map((own) => own && ` ${own}`)),
    errors: linesOf(errors.map(({ pattern }) => errorText(pattern))),
    terms: linesOf(terms),
    pageStarts,
    letters: Int32Array.from(words, letterBits),
    nameHashes: Int32Array.from(rows, ({ name }) => nameHash(name)),
    flags,
    weights: weights ? Int32Array.from(weights) : weigh(entries),
    owners,
    ends,
    types,
    phraseEntries: Int32Array.from(phraseEntries),
    errorPhrases: Int32Array.from(errors, ({ row }) => row),
    rarities: Int32Array.from(terms, (term) => 100 * rarityOf(term)),
    postingStarts,
    postings: (start, end) => allPostings.subarray(start, end),
  };
}

function linesOf(lines: readonly string[]): Lines {
  return { text: `\n${lines.join('\n')}\n`, starts: startsOf(lines.map(({ length }) => length + 1)) };
}
