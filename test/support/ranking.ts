import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './folders.js';

/** Each query of a table, with the names that may come first. typed.tsv is model-labelled. */
export function rankingCases(file: 'ranking.tsv' | 'typed.tsv') {
  const rows = readFileSync(join(projectRoot, 'test/search/fixtures', file), 'utf8')
    .trim()
    .split(/\r?\n/);
  return rows.slice(1).map((row) => {
    const [query, names] = row.split('\t');
    return { query, names: names.split(' | ') };
  });
}

/** The queries whose first result is not the one wanted, with what came instead. */
export function rankingMisses(searcher, file) {
  return rankingCases(file).flatMap(({ query, names }) => {
    const first = searcher.search(query, 1)[0]?.entry.name;
    return names.includes(first) ? [] : [`${query} → ${first}`];
  });
}

/** Text with brackets around its marked parts. */
export const bracketed = (text, marks) =>
  marks.reduceRight(
    (rest, [start, end]) => `${rest.slice(0, start)}[${rest.slice(start, end)}]${rest.slice(end)}`,
    text,
  );
