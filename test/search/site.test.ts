import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { searcherFrom } from '../../src/search/core/index.js';
import { createSearcher } from '../../src/search/index.js';
import { siteSearchData } from '../../src/search/site-data.js';
import { openCatalog } from '../support/catalog.js';
import { projectRoot } from '../support/folders.js';
import { rankingCases } from '../support/ranking.js';

const catalog = await openCatalog();
const throughJson = (paths) => searcherFrom(JSON.parse(JSON.stringify(siteSearchData(catalog, paths))));

test('a site gives the results that the command line does', () => {
  const [site, program] = [throughJson(catalog.pagesBelow('')), createSearcher(catalog)];
  const queries = [
    ...rankingCases('ranking.tsv').map(({ query }) => query),
    'save player data',
    'library:round',
  ];
  for (const query of queries) expect(site.search(query, 30)).toEqual(program.search(query, 30));
});

test('a site of some pages holds only those, in the same order', () => {
  const paths = catalog.pagesBelow('libraries');
  const refs = (results) => results.map(({ entry }) => entry.ref);
  const all = refs(createSearcher(catalog).names('fl', 1000));
  expect(refs(throughJson(paths).names('fl', 1000))).toEqual(
    all.filter((ref) => ref.startsWith('libraries/')),
  );
  expect(JSON.stringify(siteSearchData(catalog, paths))).not.toContain('classes/');
});

test('the ranking bundles for a web page', async () => {
  const entryPoints = [join(projectRoot, 'src/search/core/index.ts')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
  });
  expect(outputFiles[0].text).not.toMatch(/\bBuffer\b|\bprocess\./);
});
