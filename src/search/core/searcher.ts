// One ranking over all the sets: names, then full text. Entries are made only for the results shown.

import { type ParsedQuery, parseQuery } from '../../raw/parse-query.js';
import { ownStart } from '../indexing/words.js';
import { entryAt, locate } from './columns.js';
import { isOfKind } from './filters.js';
import { FullText } from './full-text.js';
import { markName } from './marks.js';
import { CERTAIN, rankNames, typedKeys } from './names.js';
import { snippetOf } from './snippet.js';
import { termsOf } from './terms.js';
import { Tier } from './tiers.js';
import type { Hit, Searcher, SearchResult, SetSource } from './types.js';

const LONGEST_QUERY = 240;

interface Ranked {
  readonly set: SetSource;
  readonly hit: Hit;
}

export function searcherOver(sets: readonly SetSource[]): Searcher {
  const texts = new Map<SetSource, FullText>();
  const fullText = (set: SetSource): FullText => {
    const text = texts.get(set) ?? new FullText(set);
    texts.set(set, text);
    return text;
  };

  const rank = (query: ParsedQuery, limit: number, hitsIn: (set: SetSource) => Hit[]): Ranked[] =>
    chosenSets(sets, query.set)
      .flatMap((set) => {
        const hits = hitsIn(set);
        const wanted = query.kind ? hits.filter(({ id }) => isOfKind(set.index, id, query.kind)) : hits;
        return best(wanted, limit).map((hit) => ({ set, hit }));
      })
      .sort((a, b) => b.hit.score - a.hit.score)
      .slice(0, limit);

  const byName = (typed: string, limit: number): { query: ParsedQuery; ranked: Ranked[] } => {
    const read = (query: ParsedQuery): { query: ParsedQuery; ranked: Ranked[] } => ({
      query,
      ranked:
        query.text || query.kind || query.set ? rank(query, limit, (set) => rankNames(set, query.text)) : [],
    });
    const text = typed.slice(0, LONGEST_QUERY).replace(/\s+/g, ' ').trim();
    const narrowed = read(parseQuery(text));
    const { kind, set } = narrowed.query;
    if (!kind) return narrowed;
    const top = ({ ranked }: typeof narrowed): number => ranked[0]?.hit.score ?? 0;
    if (text.includes(`${kind}:`)) {
      // A set may have a page called `api`, and so the reference `api:Usage`.
      const isPage = sets.some(({ paths }) => paths.includes(kind));
      const reference = isPage ? read({ set, text: `${kind}:${narrowed.query.text}` }) : narrowed;
      return top(reference) >= CERTAIN ? reference : narrowed;
    }
    // The last word of `string format` or `camera type` is no filter.
    const whole = read({ set, text: `${narrowed.query.text} ${kind}` });
    const isFilter = top(whole) < Tier.exact && top(narrowed) >= Tier.prefix && top(narrowed) > top(whole);
    return isFilter ? narrowed : whole;
  };

  return {
    names(typed, limit) {
      const { query, ranked } = byName(typed, limit);
      const keys = typedKeys(query.text);
      return ranked.flatMap((each) => resultOf(each, keys));
    },
    search(typed, limit) {
      const { query, ranked } = byName(typed, limit);
      const keys = typedKeys(query.text);
      const named = ranked.flatMap((each) => resultOf(each, keys));
      const terms = named.length < limit ? termsOf(query.text) : [];
      if (terms.length === 0) return named;
      const stems = terms.map((term) => term.forms[0]?.stem ?? '').filter((stem) => stem.length > 2);
      const others = rank(query, limit - named.length, (set) => {
        const shown = new Set(ranked.filter((each) => each.set === set).map(({ hit }) => hit.id));
        return fullText(set)
          .rank(terms)
          .filter(({ id }) => !shown.has(id));
      });
      return named.concat(
        others.flatMap((each) => {
          const { page, line } = locate(each.set.index, each.hit.id);
          const snippet = snippetOf(each.set.text(page).split('\n', line + 1)[line] ?? '', terms);
          return resultOf(each, stems).map((result) => ({ ...result, snippet }));
        }),
      );
    },
  };
}

/** The set of that name or, while the name is being typed, those that start so. */
function chosenSets(sets: readonly SetSource[], name: string | undefined): readonly SetSource[] {
  if (name === undefined) return sets;
  const lower = name.toLowerCase();
  const exact = sets.filter(({ prefix }) => prefix === `${lower}/`);
  return exact.length > 0 ? exact : sets.filter(({ prefix }) => prefix.startsWith(lower));
}

/** Each entry once, at its best score. Ties keep the reading order. */
function best(hits: readonly Hit[], limit: number): Hit[] {
  const byId = new Map<number, Hit>();
  for (const hit of hits)
    if (hit.score > (byId.get(hit.id)?.score ?? Number.NEGATIVE_INFINITY)) byId.set(hit.id, hit);
  const distinct = [...byId.values()];
  // Bare numbers sort many times faster than hits do.
  const least =
    new Float64Array(distinct.map(({ score }) => score)).sort().at(-limit) ?? Number.NEGATIVE_INFINITY;
  return distinct
    .filter(({ score }) => score >= least)
    .sort((a, b) => b.score - a.score || a.id - b.id)
    .slice(0, limit);
}

function resultOf({ set, hit }: Ranked, keys: readonly string[]): SearchResult[] {
  const entry = entryAt(set, hit.id);
  if (!entry) return [];
  const heir = hit.heir === undefined ? undefined : entryAt(set, hit.heir)?.ref;
  return [
    {
      entry,
      marks: markName(entry.name, ownStart(entry.name, entry.kind), keys),
      ...(set.prefix !== '' && { set: set.prefix.slice(1, -1) }),
      ...(heir !== undefined && { heir }),
    },
  ];
}
