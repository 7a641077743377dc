// Ranks entries by the words of a query: by how much of it an entry speaks of anywhere, and by how near the
// best of its phrases comes to being the query. Its name is one of its phrases.
import { documentOf, postingsOf, strengthOf } from '../postings.js';
import { Flag, has, lineAt, NONE, type SearchIndex } from '../search-index.js';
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
  readonly documents: readonly number[];
  /** By document: the share of the query that it has. */
  readonly recall: Float32Array;
  /** By phrase: the share of it that the query has. By entry: how many of the query's terms it has. */
  readonly precision: Float32Array;
}

export function rankText(index: SearchIndex, text: string): Hit[] {
  const terms = queryTerms(index, text);
  if (terms.every(({ forms }) => forms.length === 0)) return [];
  const { documents, recall, precision } = tally(index, terms);
  const entryCount = index.flags.length;

  const least =
    LEAST_COVERAGE *
    documents.reduce((most, id) => (id < entryCount ? Math.max(most, recall[id] ?? 0) : most), 0);
  const likenesses = new Float32Array(entryCount);
  const bestPhrases = new Int32Array(entryCount);
  for (const document of documents) {
    const phrase = document - entryCount;
    if (phrase < 0) continue;
    const id = index.phraseEntries[phrase] ?? NONE;
    if ((recall[id] ?? 0) < least) continue;
    const isName = index.phraseEntries[phrase - 1] !== id;
    const share = isName ? (has(index, id, Flag.prose) ? HEADING_SHARE : NAME_SHARE) : 1;
    const likeness = share * (recall[document] ?? 0) * Math.min(1, precision[document] ?? 0);
    if (likeness > (likenesses[id] ?? 0)) [likenesses[id], bestPhrases[id]] = [likeness, phrase];
  }

  const isSeveral = terms.length > 1 && text.includes(' ');
  const hits: Hit[] = [];
  for (const id of documents) {
    const coverage = recall[id] ?? 0;
    if (id >= entryCount || coverage < least) continue;
    const likeness = likenesses[id] ?? 0;
    const isLow = has(index, id, Flag.low);
    if (isLow && (precision[id] ?? 0) < terms.length) continue;
    const score =
      (isSeveral ? SEVERAL_WORDS : ONE_WORD) +
      COVERAGE * coverage +
      LIKENESS * likeness +
      PRIOR_SHARE * prior(index, id) -
      (isLow && likeness === 0 ? LOW_WITHOUT_HEADING : 0);
    hits.push({
      id,
      score,
      reason: likeness < LEAST_REASON ? '' : lineAt(index.phrases, bestPhrases[id] ?? 0),
    });
  }
  return hits;
}

function tally(index: SearchIndex, terms: readonly QueryTerm[]): Tally {
  const entryCount = index.flags.length;
  const size = entryCount + index.phraseEntries.length;
  const [recall, precision] = [new Float32Array(size), new Float32Array(size)];
  const documents: number[] = [];
  const total = terms.reduce((sum, { rarity }) => sum + rarity, 0);
  for (const { forms, rarity } of terms) {
    /** By document: what the best of the term's forms is worth in it. */
    const worths = new Float32Array(size);
    for (const { range, share } of forms) {
      for (const posting of postingsOf(index, range)) {
        const document = documentOf(posting);
        const isEntry = document < entryCount;
        const worth = share * (isEntry ? strengthOf(posting) : 1);
        const before = worths[document] ?? 0;
        if (worth <= before) continue;
        if (recall[document] === 0) documents.push(document);
        worths[document] = worth;
        recall[document] = (recall[document] ?? 0) + ((worth - before) * rarity) / total;
        if (before === 0)
          precision[document] = (precision[document] ?? 0) + (isEntry ? 1 : strengthOf(posting));
      }
    }
  }
  return { documents, recall, precision };
}
