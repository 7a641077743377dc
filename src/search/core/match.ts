// Finds the names whose own part matches one typed key, and says how well.

import { lastAtOrBefore } from '../../raw/sorted.js';
import type { NameIndex } from '../indexing/name-index.js';
import { isAscii } from '../indexing/words.js';
import { isSunk, type Range, wordsAt } from './columns.js';
import { COVERAGE, Tier } from './tiers.js';
import { findTypos } from './typos.js';

/** How well each entry matched, by id. */
export type Qualities = Map<number, number>;

const LONGEST_ABBREVIATION = 14;
const SPACE = 32;

export class Matcher {
  private readonly index: NameIndex;
  private readonly everywhere = new Map<string, Qualities>();

  constructor(index: NameIndex) {
    this.index = index;
  }

  /** In the whole set. One query asks for the same key in several readings, so it is kept. */
  find(key: string, allowTypos: boolean): Qualities {
    const name = `${allowTypos} ${key}`;
    const found = this.everywhere.get(name) ?? this.findIn(key, [[0, this.index.flags.length]], allowTypos);
    this.everywhere.set(name, found);
    return found;
  }

  /** The entries that match a key and whose names have `qualifier` just before their own part. */
  findQualified(qualifier: string, key: string, allowTypos: boolean): Qualities {
    const ids = qualifier === '' ? [] : this.withName(`[\\n.]${qualifier}[.:][^\\n.:]*(?=\\n)`);
    return this.findIn(
      key,
      ids.map((id) => [id, id + 1]),
      allowTypos,
    );
  }

  /** The entries whose full names are these words, whatever their case and punctuation. */
  withWholeName(words: readonly string[]): number[] {
    const gap = '[ -/:-@[-`{-~]{0,4}';
    return this.withName(`\\n${gap}${words.join(gap)}${gap}(?=\\n)`);
  }

  private withName(pattern: string): number[] {
    const { names, nameStarts } = this.index;
    return Array.from(names.matchAll(new RegExp(pattern, 'gi')), ({ index }) =>
      lastAtOrBefore(nameStarts, index),
    );
  }

  /** A word with which some name's word starts is no typo, however like another it is. */
  hasUnknown(words: readonly string[]): boolean {
    return words.some((word) => !this.index.words.includes(` ${word}`));
  }

  /** The entries with a word that starts so. */
  withWord(opening: string): number[] {
    const start = ` ${opening}`;
    const { words, wordStarts } = this.index;
    const ids: number[] = [];
    for (let at = words.indexOf(start); at >= 0; at = words.indexOf(start, at + 1))
      ids.push(lastAtOrBefore(wordStarts, at));
    return ids;
  }

  findIn(key: string, ranges: readonly Range[], allowTypos: boolean): Qualities {
    const { index } = this;
    const { words, wordStarts } = index;
    const found: Qualities = new Map();
    if (ranges.length === 0) return found;
    const pattern = candidatePattern(key);
    let isWellMatched = false;
    for (const range of ranges) {
      const offset = wordStarts[range[0]] ?? 0;
      const lines = words.slice(offset, wordStarts[range[1]]);
      pattern.lastIndex = 0;
      while (pattern.test(lines)) {
        const id = lastAtOrBefore(wordStarts, offset + pattern.lastIndex - 1);
        const quality = qualityOf(key, wordsAt(index, id));
        if (quality > 0) found.set(id, quality);
        isWellMatched ||= quality >= Tier.exact || (quality > Tier.prefix && !isSunk(index, id));
        pattern.lastIndex = (wordStarts[id + 1] ?? 0) - offset;
      }
    }
    if (!allowTypos || isWellMatched) return found;
    for (const [id, quality] of findTypos(index, key, ranges))
      found.set(id, Math.max(quality, found.get(id) ?? 0));
    return found;
  }
}

/** A long or repetitive key is matched only as it is spelled, which bounds the backtracking. */
function mayAbbreviate(key: string): boolean {
  return key.length <= LONGEST_ABBREVIATION && !/(.)\1{3}/.test(key);
}

/** A key holds letters and digits alone, so it needs no escaping. */
function candidatePattern(key: string): RegExp {
  const letters = key.split('');
  const spelled = letters.join(' ?');
  if (!isAscii(key) || !mayAbbreviate(key)) return new RegExp(spelled, 'g');
  if (key.length < 2) return new RegExp(`\n ${key}`, 'g');
  if (key.length < 3) return new RegExp(`\n ${letters.join('(?:\\w* )?')}| ${key}`, 'g');
  return new RegExp(` ${letters.join('(?:\\w* (?:\\w+ )??|[aeiouy]{1,3})??')}|${key}`, 'g');
}

/** `words` each follow a space. */
function qualityOf(key: string, words: string): number {
  if (key === '') return Tier.prefix;
  const coverage = (COVERAGE * key.length) / (words.length - 1);
  const end = spelledFrom(key, words, 0);
  if (end === words.length) return Tier.exact;
  if (end > 0) return Tier.prefix + coverage + (words.charCodeAt(end) === SPACE ? 2 : 0);

  const parts = words.slice(1).split(' ');
  const isShort = mayAbbreviate(key);
  if (parts.length === key.length && parts.every((part, at) => part[0] === key[at]))
    return key.length > 2 ? Tier.initials : Tier.prefix + 4;
  const used = isShort ? abbreviatedWords(key, parts, 0) : 0;
  if (used > 0) return Tier.abbreviation + COVERAGE * (used / parts.length) ** 2;
  for (let at = words.indexOf(' ', 1); at > 0; at = words.indexOf(' ', at + 1)) {
    const innerEnd = spelledFrom(key, words, at);
    const isWhole = innerEnd === words.length || words.charCodeAt(innerEnd) === SPACE;
    if (innerEnd > 0)
      return Tier.innerWords + coverage + (isWhole ? 4 : 0) + (innerEnd === words.length ? 4 : 0);
  }
  if (key.length > 2 && words[1] === key[0] && skeleton(words) === skeleton(key)) return Tier.prefix - 1;
  const isScattered =
    words.replaceAll(' ', '').includes(key) ||
    (isShort && key.length > 3 && parts.some((_, first) => abbreviatedWords(key, parts, first) > 0));
  return isScattered ? Tier.scattered + coverage : 0;
}

/** Where the key ends if the words spell it from `start`, or 0. */
function spelledFrom(key: string, words: string, start: number): number {
  let at = start;
  for (let letter = 0; letter < key.length; letter++, at++) {
    if (words.charCodeAt(at) === SPACE) at++;
    if (words.charCodeAt(at) !== key.charCodeAt(letter)) return 0;
  }
  return at;
}

/** How many words lend their starts to spell the key (`vec3`, `getpropsignal`), or 0. One may be left out. */
function abbreviatedWords(key: string, parts: readonly string[], first: number, maySkip = true): number {
  const part = parts[first] ?? '';
  let shared = 0;
  while (shared < key.length && key[shared] === part[shared]) shared++;
  if (shared === key.length) return 1;
  for (; shared > 0; shared--) {
    const rest = key.slice(shared);
    const used =
      abbreviatedWords(rest, parts, first + 1, maySkip) ||
      (maySkip ? abbreviatedWords(rest, parts, first + 2, false) : 0);
    if (used > 0) return used + 1;
  }
  return 0;
}

/** `plr` of `player`. */
function skeleton(words: string): string {
  return words.trim().replace(/(?!^)[aeiouy ]/g, '');
}
