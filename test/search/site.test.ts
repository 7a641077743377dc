import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { publicEntry } from '../../src/raw/topic.js';
import { createSearcher } from '../../src/search/index.js';
import { searcherFrom, searchIndex } from '../../src/search/site-data.js';
import { openCatalog } from '../support/catalog.js';
import { projectRoot } from '../support/folders.js';
import { rankingCases } from '../support/ranking.js';

const catalog = await openCatalog();
const throughJson = (paths) => searcherFrom(JSON.parse(JSON.stringify(searchIndex(catalog, paths))));

test('a site gives the results that the command line does', () => {
  const [site, program] = [throughJson(catalog.pagesBelow('')), createSearcher(catalog)];
  const queries = [
    ...rankingCases('ranking.tsv').map(({ query }) => query),
    'save player data',
    'library:round',
    'input.KeyCode',
    'indexOf',
    'Shop:3: attempt to call a nil value',
  ];
  const shown = (searcher, query) =>
    searcher.search(query, 30).map((result) => ({ ...result, entry: publicEntry(result.entry) }));
  for (const query of queries) expect(shown(site, query)).toEqual(shown(program, query));
});

test('a site of some pages holds only those, in the same order', () => {
  const paths = catalog.pagesBelow('libraries');
  const refs = (results) => results.map(({ entry }) => entry.ref);
  const all = refs(createSearcher(catalog).search('fl', 1000));
  expect(refs(throughJson(paths).search('fl', 1000))).toEqual(
    all.filter((ref) => ref.startsWith('libraries/')),
  );
  expect(JSON.stringify(searchIndex(catalog, paths))).not.toContain('classes/');
});

test('the ranking bundles for a web page', async () => {
  const entryPoints = [join(projectRoot, 'src/export/client/search.ts')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
  });
  expect(outputFiles[0].text).not.toMatch(/\bBuffer\b|\bprocess\./);
});
