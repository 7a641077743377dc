// Ranks a set's names. A query is read in each way that fits it, and an entry keeps its best score.
import { findTermsStarting } from '../postings.js';
import { Flag, has, lineAt, type SearchIndex } from '../search-index.js';
import { isStopWord, stemOf } from '../terms.js';
import type { Hit, SearchSet } from '../types.js';
import { keyOf, letterBits, plainWords } from '../words.js';
import { pathsIn } from './code.js';
import { rankMembers, rankPath } from './members.js';
import { receiversNamed } from './receivers.js';
import { standing, Tier } from './scores.js';
import { matchKey } from './spelling.js';

/** More words than these are a sentence, and are left to the text. */
const MOST_WORDS = 4;
/** How far each later path of a pasted line stands below the one before it. */
const LATER_PATH = 25;
/** Capitals are typed on purpose, and small letters out of haste. */
const OWN_CAPITALS = 10;
/** A word alone is more often a page than a member. */
const PAGE = 6;
const MINOR_WEIGHT = 26;
/** In a sentence, a path scores no more than this, so that the other words have their say. */
const IN_SENTENCE = 105;
const SENTENCE = /(?:^| )[a-z]+ [a-z]+(?: |$)/;
/** What a member loses if a space stands for the dot before it. */
const SPACED = 35;
/** After a space, a looser match of a member is more likely a word of a sentence. */
const LOOSEST_AFTER_SPACE = 64;

export function rankNames(set: SearchSet, text: string): Hit[] {
  const { index } = set;
  if (text === '')
    return Array.from(index.pageStarts.slice(0, -1), (id) => ({ id, score: standing(index, id) }));
  const hits = [...spelledOut(index, text), ...referenced(set, text)];
  const paths = pathsIn(text);
  if (paths.length === 0) return hits.concat(rankWords(index, text));
  // Even what looks like code may be a title: `Step 1: Install`.
  const titles = rankWord(index, text, false).filter(({ id }) => has(index, id, Flag.prose));
  let ceiling = SENTENCE.test(text) && !/[=(]|--/.test(text) ? IN_SENTENCE : Number.POSITIVE_INFINITY;
  const inCode = paths.flatMap((path) => {
    const [name = ''] = path.steps;
    const found =
      path.steps.length > 1
        ? rankPath(index, path)
        : rankWord(index, name, true).filter(
            ({ id }) => !path.isCall || !has(index, id, Flag.prose | Flag.item),
          );
    const best = found.reduce((most, { score }) => Math.max(most, score), 0);
    const drop = Math.max(0, best - ceiling);
    if (best >= Tier.exact) ceiling = best - drop - LATER_PATH;
    return found.map((hit) => ({ ...hit, score: hit.score - drop }));
  });
  return hits.concat(titles, inCode);
}

/** Words are one name (`find first child`), or an owner and its member (`tween create`). */
function rankWords(index: SearchIndex, text: string): Hit[] {
  const words = plainWords(text).split(' ');
  // A word that the set uses is no misspelling, however like a name it is.
  const isUnknown = (word: string): boolean => {
    const [from, to] = findTermsStarting(index, stemOf(word));
    return from === to && !isStopWord(word);
  };
  let hits = rankWord(index, text, words.length === 1 || words.some(isUnknown));
  for (let cut = 1; cut < words.length && words.length <= MOST_WORDS; cut++) {
    const [owner, member] = [words.slice(0, cut), words.slice(cut)];
    if (owner.some(isStopWord)) break;
    const receivers = receiversNamed(index, owner.join(''), owner.some(isUnknown));
    const members = rankMembers(
      index,
      receivers,
      member.join(''),
      member.some(isUnknown),
      LOOSEST_AFTER_SPACE,
    );
    hits = hits.concat(members.map((hit) => ({ ...hit, score: hit.score - SPACED })));
  }
  return hits;
}

function rankWord(index: SearchIndex, text: string, mayBeMisspelled: boolean): Hit[] {
  const key = keyOf(text);
  if (key === '') return [];
  const hits = Array.from(matchKey(index, key, mayBeMisspelled), ([id, quality]) => ({
    id,
    score:
      (quality === Tier.exact ? exactScore(index, id, text) : quality) +
      standing(index, id) +
      (has(index, id, Flag.page) ? PAGE : 0),
  }));
  // The deprecated `wait` comes just after `task.wait`, rather than above it or far below.
  const outdated = hits.find(
    ({ id }) =>
      has(index, id, Flag.member) && has(index, id, Flag.deprecated) && lineAt(index.names, id) === key,
  );
  if (outdated)
    outdated.score =
      hits.reduce<number>((most, hit) => Math.max(most, hit === outdated ? 0 : hit.score), Tier.exact) - 0.01;
  return hits;
}

function exactScore(index: SearchIndex, id: number, text: string): number {
  const name = lineAt(index.names, id);
  const capitals = text !== text.toLowerCase() && name.endsWith(text) ? OWN_CAPITALS : 0;
  const needsNoOwner = has(index, id, Flag.page) || keyOf(name) === keyOf(text);
  if (needsNoOwner && !has(index, id, Flag.prose)) return Tier.whole + capitals;
  // One letter is the start of a word far more often than it is `Enum.KeyCode.A`.
  if (text.length === 1) return Tier.prefix;
  // Thousands of minor members and headings are named by everyday words, each also the start of a name that matters more.
  const isOneWord = lineAt(index.words, id).lastIndexOf(' ') === 0;
  return Tier.exact + capitals - (isOneWord ? Math.max(0, MINOR_WEIGHT - (index.weights[id] ?? 0)) : 0);
}

/** The entries whose full name has signs in it and is the text: as it is, or as `task wait` or `taskwait`. */
function spelledOut(index: SearchIndex, text: string): Hit[] {
  const bare = (name: string): string => name.toLowerCase().replace(/[ .:]/g, '');
  const [wanted, typed, { starts }] = [bare(text), letterBits(keyOf(text)), index.names];
  const hits: Hit[] = [];
  for (let id = 0; id < index.letters.length; id++) {
    if (
      ((index.letters[id] ?? 0) & ~typed) !== 0 ||
      (starts[id + 1] ?? 0) - (starts[id] ?? 0) <= wanted.length
    )
      continue;
    const name = lineAt(index.names, id);
    if (name[0]?.toLowerCase() !== wanted[0] || bare(name) !== wanted || /^[a-z\d ]*$/i.test(name)) continue;
    // `userid` is more likely a member's own name than `User.Id`.
    const respelled = /[ .:]/.test(text) ? Tier.whole : Tier.initials;
    const asTyped = Tier.certain + (name === text ? Tier.exact : 0);
    hits.push({
      id,
      score: (name.toLowerCase() === text.toLowerCase() ? asTyped : respelled) + standing(index, id),
    });
  }
  return hits;
}

/** The topics whose references start as the query does. */
function referenced({ index, paths, prefix, outline }: SearchSet, text: string): Hit[] {
  const lower = text.toLowerCase();
  const [path = '', sections] = lower.split(':');
  if (!path.includes('/') && !paths.includes(path)) return [];
  // A bare word that is a top-level path, such as `types`, is the first of the names that it matches.
  const [whole, start] = /[/:]/.test(text) ? [Tier.certain, Tier.exact] : [Tier.whole + Tier.prefix, 0];
  return paths.flatMap((each, page) => {
    if (sections === undefined ? !each.startsWith(path) : each !== path) return [];
    const refs =
      sections === undefined
        ? [each]
        : outline(page).map(({ ref, kind }) => (kind === 'group' ? '' : ref.slice(prefix.length)));
    return refs.flatMap((ref, line) => {
      const id = (index.pageStarts[page] ?? 0) + line;
      const score = ref.toLowerCase() === lower ? whole + (ref === text && start ? Tier.exact : 0) : start;
      const isMatch = score > 0 && ref.toLowerCase().startsWith(lower);
      return isMatch ? { id, score: score + standing(index, id) } : [];
    });
  });
}
