// Ranks entries by the words of a query: by how much of it an entry speaks of anywhere, and by how near the
// best of its phrases comes to being the query. Its name is one of its phrases.
import { documentOf, postingsOf, strengthOf } from '../postings.js';
import { Flag, has, NONE, type SearchIndex } from '../search-index.js';
import type { Hit } from '../types.js';
import { type QueryTerm, queryTerms } from './query-terms.js';
import { prior } from './scores.js';

/** What each of the two measures scores at most. */
const [COVERAGE, LIKENESS] = [85, 36];
/** What any match starts with. One word, or one dot path, is more likely the start of a name than a question. */
const [SEVERAL_WORDS, ONE_WORD] = [16, -34];
/** Words tell topics apart better than the start of a name does, so the prior counts for less. */
const PRIOR_SHARE = 0.7;
/** A name is less like a question than a phrase that was written to be one, and a heading still less. */
const [NAME_SHARE, HEADING_SHARE] = [0.8, 0.4];
/** Under `search: low`, a match in the text alone goes below nearly everything else. */
const LOW_WITHOUT_HEADING = 40;
/** Of the best entry's. A common word alone would else make thousands of hits. */
const LEAST_COVERAGE = 0.4;
/** A phrase that is less like the query is no reason for the result. */
const LEAST_REASON = 0.15;

interface Tally {
  /** The documents that have any term of the query. */
  readonly entries: readonly number[];
  readonly phrases: readonly number[];
  /** By document: the share of the query that it has. */
  readonly recall: Float32Array;
  /** By phrase: the share of it that the query has. By entry: how many of the query's terms it has. */
  readonly precision: Float32Array;
}

interface Likeness {
  readonly likeness: number;
  readonly phrase: number;
}

const UNLIKE: Likeness = { likeness: 0, phrase: NONE };

export function rankText(index: SearchIndex, text: string): Hit[] {
  const terms = queryTerms(index, text);
  if (terms.every(({ forms }) => forms.length === 0)) return [];
  const tallied = tally(index, terms);
  const { entries, recall, precision } = tallied;
  const least = LEAST_COVERAGE * entries.reduce((most, id) => Math.max(most, recall[id] ?? 0), 0);
  const likest = likestPhrases(index, tallied, least);
  const start = terms.length > 1 && text.includes(' ') ? SEVERAL_WORDS : ONE_WORD;
  return entries
    .filter(
      (id) => (recall[id] ?? 0) >= least && (!has(index, id, Flag.low) || precision[id] === terms.length),
    )
    .map((id) => {
      const { likeness, phrase } = likest.get(id) ?? UNLIKE;
      const score =
        start +
        COVERAGE * (recall[id] ?? 0) +
        LIKENESS * likeness +
        PRIOR_SHARE * prior(index, id) -
        (likeness === 0 && has(index, id, Flag.low) ? LOW_WITHOUT_HEADING : 0);
      return { id, score, phrase: likeness < LEAST_REASON ? NONE : phrase };
    });
}

/** By entry, of those that have at least the `least` share of the query. */
function likestPhrases(index: SearchIndex, tallied: Tally, least: number): Map<number, Likeness> {
  const { phrases, recall, precision } = tallied;
  const likest = new Map<number, Likeness>();
  phrases.forEach((document) => {
    const phrase = document - index.flags.length;
    const id = index.phraseEntries[phrase] ?? NONE;
    if ((recall[id] ?? 0) < least) return;
    const isName = index.phraseEntries[phrase - 1] !== id;
    const share = isName ? (has(index, id, Flag.prose) ? HEADING_SHARE : NAME_SHARE) : 1;
    const likeness = Math.fround(share * (recall[document] ?? 0) * Math.min(1, precision[document] ?? 0));
    if (likeness > (likest.get(id)?.likeness ?? 0)) likest.set(id, { likeness, phrase });
  });
  return likest;
}

function tally(index: SearchIndex, terms: readonly QueryTerm[]): Tally {
  const entryCount = index.flags.length;
  const size = entryCount + index.phraseEntries.length;
  const [recall, precision] = [new Float32Array(size), new Float32Array(size)];
  const [entries, phrases]: [number[], number[]] = [[], []];
  const total = terms.reduce((sum, { rarity }) => sum + rarity, 0);
  /** By document: what the best of one term's forms is worth in it. */
  const worths = new Float32Array(size);
  for (const { forms, rarity } of terms) {
    worths.fill(0);
    for (const { range, share } of forms) {
      postingsOf(index, range).forEach((posting) => {
        const document = documentOf(posting);
        const isEntry = document < entryCount;
        const worth = isEntry ? share * strengthOf(posting) : share;
        const before = worths[document] ?? 0;
        if (worth <= before) return;
        if (recall[document] === 0) (isEntry ? entries : phrases).push(document);
        worths[document] = worth;
        recall[document] = (recall[document] ?? 0) + ((worth - before) * rarity) / total;
        if (before === 0)
          precision[document] = (precision[document] ?? 0) + (isEntry ? 1 : strengthOf(posting));
      });
    }
  }
  return { entries, phrases, recall, precision };
}
