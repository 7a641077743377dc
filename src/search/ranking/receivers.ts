// What the word before a dot may stand for. The set itself says so, by the names of its types, by the
// types that its signatures and examples give to variables, and by its index.
import { documentOf, findTerm, postingsOf } from '../postings.js';
import { Flag, has, lineAt, NONE, type SearchIndex } from '../search-index.js';
import { Whole } from '../terms.js';
import type { Hit } from '../types.js';
import { nameWords } from '../words.js';
import { phrasesUnder } from './phrases.js';
import { prior, Tier } from './scores.js';
import { matchKey } from './spelling.js';

/** Entries that have members, likeliest first, each with the penalty that its members get for being less likely. */
export type Receivers = ReadonlyMap<number, number>;

const MOST_RECEIVERS = 10;
/** Of each point by which a receiver scores below the likeliest. */
const DOUBT = 0.35;

/** A variable is named for its type (`part`, `hum`), or ends in that name (`leftDoorPart`). */
export function receiversNamed(index: SearchIndex, name: string, mayBeMisspelled: boolean): Receivers {
  const words = nameWords(name).split(' ');
  for (const key of new Set([words.join(''), words.findLast((word) => /\D/.test(word))])) {
    const hits = key
      ? [
          ...namesakes(index, key, mayBeMisspelled),
          ...variableTypes(index, key),
          ...phrasesUnder(index, Whole.phrase(key), Tier.exact),
        ]
      : [];
    if (hits.length > 0) return receiversAfter(index, hits);
  }
  return new Map();
}

/** The types that some matches name or, if they are members, that their values have. */
export function receiversAfter(index: SearchIndex, hits: readonly Hit[]): Receivers {
  const receivers = new Map<number, number>();
  const ordered = hits.toSorted((a, b) => b.score - a.score);
  for (const { id, score } of ordered) {
    const receiver = has(index, id, Flag.member) && !index.ends[id] ? (index.types[id] ?? NONE) : id;
    if (receiver === NONE || receivers.has(receiver) || has(index, id, Flag.prose)) continue;
    if (receivers.set(receiver, DOUBT * ((ordered[0]?.score ?? 0) - score)).size === MOST_RECEIVERS) break;
  }
  return receivers;
}

/** A type that a variable has in examples comes below a type of that very name. */
function variableTypes(index: SearchIndex, key: string): Hit[] {
  return Array.from(postingsOf(index, findTerm(index, Whole.variable(key))), (posting) => ({
    id: documentOf(posting),
    score: Tier.prefix + prior(index, documentOf(posting)),
  }));
}

function namesakes(index: SearchIndex, key: string, mayBeMisspelled: boolean): Hit[] {
  return [...matchKey(index, key, mayBeMisspelled)].flatMap(([id, matched]) => {
    if (has(index, id, Flag.prose) || (has(index, id, Flag.member) && !index.ends[id])) return [];
    // A class is called by its last word as often as by its first: `track`, `label`, `prompt`.
    const quality = lineAt(index.words, id).endsWith(` ${key}`) ? Math.max(matched, Tier.initials) : matched;
    return quality < Tier.abbreviation ? [] : { id, score: quality + prior(index, id) };
  });
}
