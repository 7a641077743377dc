// Labeled queries, and where a search puts their answers.
import { readFileSync } from 'node:fs';
import type { Entry } from '../../src/raw/topic.js';
import type { Searcher } from '../../src/search/index.js';
import { plainWords } from '../../src/search/words.js';

export interface Case {
  readonly kind: string;
  readonly query: string;
  readonly accepted: readonly string[];
}

export interface Outcome extends Case {
  /** The names of the first three results. */
  readonly found: readonly string[];
  /** The place of the first accepted one among them, or -1. */
  readonly place: number;
}

/** After a line of headings: the kind, the query and the accepted answers, between tabs and unquoted. */
export function readCases(file: string): Case[] {
  const lines = readFileSync(file, 'utf8').trimEnd().split(/\r?\n/).slice(1);
  return lines.map((line, at) => {
    const [kind, query, accepted] = line.split('\t');
    if (!kind || !query || !accepted)
      throw new Error(`${file}:${at + 2}: expected a kind, a query and answers, between tabs`);
    return { kind, query, accepted: accepted.split('|') };
  });
}

/** A label is a name, a guide's path for any part of it, or `path#WORDS` for a heading that holds the words. */
export function isAccepted({ ref, name }: Pick<Entry, 'ref' | 'name'>, label: string): boolean {
  if (!label.startsWith('guides/')) return name === label;
  const [path, words] = label.split('#');
  const heading = plainWords(name).split(' ');
  return (
    ref.split(':')[0] === path &&
    (!words ||
      plainWords(words)
        .split(' ')
        .every((word) => heading.includes(word)))
  );
}

export function outcomesOf(searcher: Searcher, cases: readonly Case[]): Outcome[] {
  return cases.map((each) => {
    const entries = searcher.search(each.query, 3).map(({ entry }) => entry);
    const place = entries.findIndex((entry) => each.accepted.some((label) => isAccepted(entry, label)));
    return { ...each, found: entries.map(({ name }) => name), place };
  });
}

/** A Markdown table, with a row for each kind of query. */
export function rateTable(outcomes: readonly Outcome[]): string {
  const rows = [...new Set(outcomes.map(({ kind }) => kind))].map((kind) => {
    const places = outcomes.filter((each) => each.kind === kind).map(({ place }) => place);
    const rate = (count: number): string => `${count} (${((100 * count) / places.length).toFixed(1)}%)`;
    const [first, inThree] = [places.filter((place) => place === 0), places.filter((place) => place >= 0)];
    return `| ${kind} | ${places.length} | ${rate(first.length)} | ${rate(inThree.length)} |`;
  });
  return ['| Kind | Queries | First | In the top three |', '|---|--:|--:|--:|', ...rows].join('\n');
}
