// Ranks entries by their text, in the manner of BM25, scanning the stored words with no index.

import { lastAtOrBefore } from '../../raw/sorted.js';
import { Flag, lineage, type NameIndex, NONE } from '../indexing/name-index.js';
import { asAscii } from '../indexing/terms.js';
import { has, wordsAt } from './columns.js';
import { stemOf } from './english.js';
import { positionsOf, type Term } from './terms.js';
import type { Hit, SetSource } from './types.js';

/** What a word counts for in a topic's own name, its owner's, its summary, and the rest. */
const FIELD_WORTH = [2, 1, 1.8, 0.45];
const [NAME, OWNER, BODY] = [0, 1, 3];
const USUAL_BODY_LENGTH = 250;
const SATURATION = 1.4;
const CLIPPING = 0.55;
/** What a member gains when the query says the whole of its name. */
const NAMED = 0.5;
/** The share of a query, by the rarity of its words, that a text must have. */
const LEAST_COVERAGE = 0.5;
/** Two typed words within this many characters are probably said of each other. */
const NEAR = 32;

interface Tally {
  count: number;
  /** How well the topic's own name says the term, up to 1. */
  named: number;
  readonly positions: number[];
}

export class FullText {
  private readonly index: NameIndex;
  private readonly words: string;
  private readonly lineStarts = [0];

  constructor(set: SetSource) {
    this.index = set.index;
    this.words = set.terms();
    for (let at = this.words.indexOf('\n'); at >= 0; at = this.words.indexOf('\n', at + 1))
      this.lineStarts.push(at + 1);
  }

  rank(terms: readonly Term[]): Hit[] {
    const tallies = terms.map((term) => this.tally(term));
    const rarities = tallies.map(
      ({ size }, term) =>
        (terms[term]?.stress ?? 1) * Math.log(1 + (this.lineStarts.length + 20) / (size + 10)),
    );
    const stressed = tallies.filter((_, at) => terms[at]?.stress === 1);
    terms.forEach((term, at) => {
      this.creditAncestors(term, tallies[at] ?? new Map(), stressed);
    });
    const whole = rarities.reduce((sum, rarity) => sum + rarity, 0);
    const covered = new Map<number, number>();
    tallies.forEach((tally, term) => {
      for (const id of tally.keys()) covered.set(id, (covered.get(id) ?? 0) + (rarities[term] ?? 0) / whole);
    });
    const hits: Hit[] = [];
    covered.forEach((coverage, id) => {
      if (coverage < LEAST_COVERAGE) return;
      let [score, named] = [0, 0];
      let previous: Tally | undefined;
      tallies.forEach((tally, term) => {
        const own = tally.get(id);
        if (!own) return;
        const closeness = previous && areNear(previous.positions, own.positions) ? 0.15 : 0;
        score += ((rarities[term] ?? 0) / whole) * (own.count / (own.count + SATURATION) + closeness);
        named += own.named * (terms[term]?.stress ?? 1);
        previous = own;
      });
      hits.push({
        id,
        score: score * coverage * this.standing(id) * (1 + NAMED * this.shareOfName(id, named)),
      });
    });
    return hits;
  }

  /** `delete a part` may be asking for what a Part inherits, so its ancestors' members count as its own. */
  private creditAncestors(term: Term, own: Map<number, Tally>, all: readonly Map<number, Tally>[]): void {
    const { index } = this;
    const isNamed = (id: number): boolean =>
      has(index, id, Flag.class) && stemOf(wordsAt(index, id).replaceAll(' ', '')) === term.forms[0]?.stem;
    const heir = [...own.keys()].find(isNamed);
    if (heir === undefined) return;
    const ancestors = new Set(lineage(index.types, heir).slice(1));
    for (const other of all) {
      if (other === own) continue;
      for (const [id, { named }] of other) {
        if (named === 0 || !ancestors.has(index.owners[id] ?? NONE)) continue;
        const tally = own.get(id) ?? { count: 0, named: 0, positions: [] };
        own.set(id, { ...tally, count: tally.count + (FIELD_WORTH[OWNER] ?? 0) });
      }
    }
  }

  /** `Destroy` says all that `delete` asks for, and `FallenPartsDestroyHeight` says much else. */
  private shareOfName(id: number, named: number): number {
    if (named === 0 || !has(this.index, id, Flag.member) || has(this.index, id, Flag.item)) return 0;
    return Math.min(1, named / (wordsAt(this.index, id).replace(' async', '').split(' ').length - 1));
  }

  private tally(term: Term): Map<number, Tally> {
    const { words, lineStarts } = this;
    const tallies = new Map<number, Tally>();
    for (const form of term.forms) {
      let [id, end] = [0, 0];
      let tabs: number[] = [];
      for (const at of positionsOf({ ...form, stem: asAscii(form.stem) }, words)) {
        if (at >= end) {
          id = lastAtOrBefore(lineStarts, at);
          end = lineStarts[id + 1] ?? 0;
          const first = words.indexOf('\t', lineStarts[id]);
          const second = words.indexOf('\t', first + 1);
          tabs = [first, second, words.indexOf('\t', second + 1), end];
        }
        const field = tabs.findIndex((tab) => at < tab);
        const length = field === BODY ? 0.25 + (0.75 * (end - (tabs[BODY - 1] ?? 0))) / USUAL_BODY_LENGTH : 1;
        const tally = tallies.get(id) ?? { count: 0, named: 0, positions: [] };
        if (field === NAME) tally.named = Math.max(tally.named, form.worth);
        tally.count += (form.worth * (FIELD_WORTH[field] ?? 0)) / Math.max(1, length);
        tally.positions.push(at);
        tallies.set(id, tally);
      }
    }
    for (const id of this.clippingsOf(term.forms[0]?.stem ?? '')) {
      const { count = 0, positions = [] } = tallies.get(id) ?? {};
      tallies.set(id, { count: count + CLIPPING * (FIELD_WORTH[NAME] ?? 0), named: CLIPPING, positions });
    }
    return tallies;
  }

  /** The functions that are named by the start of a word: `len` for length, `abs` for absolute. */
  private clippingsOf(stem: string): number[] {
    if (!/^[a-z]{5,}$/.test(stem)) return [];
    const { words, wordStarts } = this.index;
    return Array.from(words.matchAll(new RegExp(`\n (${stem.slice(0, 3)}\\w*)(?=\n)`, 'g')))
      .filter(([, name = '']) => name.length < stem.length - 1 && stem.startsWith(name))
      .map(({ index }) => lastAtOrBefore(wordStarts, index))
      .filter((id) => has(this.index, id, Flag.static));
  }

  private standing(id: number): number {
    const { index } = this;
    const sinking = has(index, id, Flag.deprecated | Flag.obscure)
      ? 0.4
      : has(index, id, Flag.restricted | Flag.item)
        ? 0.6
        : 1;
    return sinking * (1 + (index.weights[id] ?? 0) / 75);
  }
}

/** Only the first uses are compared, which keeps a very long page from costing their square. */
function areNear(some: readonly number[], others: readonly number[]): boolean {
  return some.slice(0, 20).some((at) => others.slice(0, 20).some((other) => Math.abs(other - at) < NEAR));
}
