// Ranks one set's names. A query is read in each way that fits it, and an entry keeps its best score.

import { lastAtOrBefore } from '../../raw/sorted.js';
import { Flag, type NameIndex } from '../indexing/name-index.js';
import { keyOf, plainWords } from '../indexing/words.js';
import { looksLikeCode, pathsIn } from './code.js';
import { has } from './columns.js';
import { rankGlued, rankLoose } from './loose.js';
import { Matcher } from './match.js';
import { rankPath } from './paths.js';
import { standing, Tier } from './tiers.js';
import type { Hit, SetSource } from './types.js';
import { rankWord } from './word.js';

/** Above any guess: the query is a reference, or a full name in its own case. */
export const CERTAIN = 1000;
const MOST_NAME_WORDS = 12;
/** How far each later path of a pasted line stands below the one before it. */
const LATER_PATH = 25;

export function rankNames(set: SetSource, text: string): Hit[] {
  const { index } = set;
  if (text === '') return everyPage(index);
  const matcher = new Matcher(index);

  const paths = looksLikeCode(text) ? pathsIn(text) : [];
  const words = plainWords(text).split(' ');
  const isPath = paths.length > 0 && !text.includes('(');
  const inAnyCase = words.length > 1 && words.length <= MOST_NAME_WORDS ? matcher.withWholeName(words) : [];
  const certain = [
    ...spelledOut(index, text),
    ...referenced(set, text),
    ...inAnyCase.map((id) => ({ id, score: (isPath ? CERTAIN / 2 : Tier.exact + 2) + standing(index, id) })),
  ];
  // Even what looks like code may be a title: `server.lua`, `Step 1: Install`.
  const asWord = rankWord(
    index,
    matcher,
    text,
    paths.length === 0 && (words.length === 1 || matcher.hasUnknown(words)),
  );
  if (paths.length === 0) {
    const isExact = asWord.some(({ score }) => score >= Tier.exact);
    if (words.length > 1) return certain.concat(asWord, rankLoose(index, matcher, words));
    return certain.concat(asWord, isExact || text.length < 5 ? [] : rankGlued(index, matcher, keyOf(text)));
  }
  let hits = certain.concat(asWord.filter(({ id }) => !has(index, id, Flag.member | Flag.type)));
  let ceiling = Number.POSITIVE_INFINITY;
  for (const path of paths) {
    const found = rankPath(index, matcher, path);
    const best = found.reduce((most, { score }) => Math.max(most, score), 0);
    const drop = Math.max(0, best - ceiling);
    hits = hits.concat(found.map((hit) => ({ ...hit, score: hit.score - drop })));
    if (best >= Tier.prefix + 2 * LATER_PATH) ceiling = best - drop - LATER_PATH;
  }
  return hits;
}

/** The folded words of a query that a name may show. */
export function typedKeys(text: string): string[] {
  const paths = looksLikeCode(text) ? pathsIn(text) : [];
  return paths.length > 0
    ? paths.toReversed().flatMap(({ steps }) => steps.slice(-2).map(keyOf))
    : plainWords(text).split(' ').slice(0, 8);
}

function everyPage(index: NameIndex): Hit[] {
  return Array.from(index.pageStarts)
    .slice(0, -1)
    .map((id) => ({ id, score: standing(index, id) }));
}

function spelledOut(index: NameIndex, text: string): Hit[] {
  const hits: Hit[] = [];
  const line = `\n${text}\n`;
  for (let at = index.names.indexOf(line); at >= 0; at = index.names.indexOf(line, at + 1)) {
    const id = lastAtOrBefore(index.nameStarts, at);
    // A heading called `Size` must not hide the property.
    const isBare = /^\w+$/.test(text);
    // Nor must the deprecated `wait` hide `task.wait`.
    const isOutdated = has(index, id, Flag.member) && has(index, id, Flag.deprecated);
    if (!isBare || !(has(index, id, Flag.section) || isOutdated))
      hits.push({ id, score: CERTAIN + standing(index, id) });
  }
  return hits;
}

/** The topics whose references start as the query does. */
function referenced(set: SetSource, text: string): Hit[] {
  const lower = text.toLowerCase();
  const [path = '', sections] = lower.split(':');
  const hits: Hit[] = [];
  if (/\s/.test(path) || (!path.includes('/') && !set.paths.includes(path))) return hits;
  set.paths.forEach((each, page) => {
    if (sections === undefined ? !each.startsWith(path) : each !== path) return;
    const first = set.index.pageStarts[page] ?? 0;
    const refs =
      sections === undefined ? [each] : set.outline(page).map(({ ref }) => ref.slice(set.prefix.length));
    refs.forEach((ref, line) => {
      const id = first + line;
      // A bare word that is a top-level path, such as `types`, is only one more exact name.
      const exact = /[/:]/.test(text) ? CERTAIN + (ref === text ? 50 : 0) : Tier.exact + 50;
      const score = ref.toLowerCase() === lower ? exact : /[/:]/.test(text) ? Tier.exact : 0;
      if (score > 0 && ref.toLowerCase().startsWith(lower) && !has(set.index, id, Flag.group))
        hits.push({ id, score: score + standing(set.index, id) });
    });
  });
  return hits;
}
