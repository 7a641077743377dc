import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createSearcher } from '../../src/search/index.js';
import { findHome } from '../../src/store/home.js';
import { catalogOf, openCatalog } from '../support/catalog.js';
import { rbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';
import { bracketed } from '../support/ranking.js';

const searcherOn = async (files) => createSearcher(await catalogOf(files));
const refs = (searcher, query) => searcher.search(query, 10).map(({ entry }) => entry.ref);

test("a README's headings are names, and its prose and code are text", async () => {
  const searcher = await searcherOn({
    'README.md':
      '# Kit\n\n## Getting started\n\n```\nwally install\n```\n\n## Step 1: Set up (quickly)\n\nDoors are opening.\n\n## C++\n\nNo.',
  });
  for (const query of ['getting st', 'started', 'geting started', 'gs', 'wally'])
    expect(refs(searcher, query)[0]).toBe('readme:Getting-started');
  for (const query of ['Step 1: Set up (quickly)', 'step 1', 'open a door'])
    expect(refs(searcher, query)[0]).toBe('readme:Step-1-Set-up-quickly');
  expect(searcher.search('C++', 1)[0].entry.name).toBe('C++');
});

test('of two like names, the one that is linked more comes first', async () => {
  const pages = { 'door-a.md': '# Door A\n\nText.', 'door-b.md': '# Door B\n\nText.' };
  const linking = (page) => searcherOn({ ...pages, 'home.md': `# Home\n\nSee [this](${page}.md).` });
  expect(refs(await linking('door-a'), 'door')).toEqual(['door-a', 'door-b']);
  expect(refs(await linking('door-b'), 'door')).toEqual(['door-b', 'door-a']);
});

test.each([
  ['установ', '[Установ]ка'],
  ['устнаовка', '[Установка]'],
  ['安装', '如何[安装]'],
  ['resume', '[Résumé]'],
  ['설치', '[설치] 방법'],
])('%s finds a title in another script', async (query, marked) => {
  const searcher = await searcherOn({
    'a.md': '# A\n\n## Установка\n\n## 如何安装\n\n## Résumé\n\n## 설치 방법\n',
  });
  const [{ entry, marks }] = searcher.search(query, 1);
  expect(bracketed(entry.name, marks)).toBe(marked);
});

test.each([
  ['дверями', 'Управляет [дверью] дома.'],
  ['保存数据', '使用DataStore[保存]玩家的[数据]。'],
  ['datastore', '使用[DataStore]保存玩家的数据。'],
  ['cafe', 'Au [café] du coin.'],
])('%s finds text in another script', async (query, marked) => {
  const searcher = await searcherOn({
    'a.md': '# A\n\nУправляет дверью дома.',
    'b.md': '# B\n\n使用DataStore保存玩家的数据。',
    'c.md': '# C\n\nAu café du coin.',
  });
  const [{ snippet }] = searcher.search(query, 1);
  expect(bracketed(snippet.text, snippet.marks)).toBe(marked);
});

test("a package's members are found through their heirs, and an override hides the original", async () => {
  const searcher = await searcherOn({
    'package.json': '{"name": "kit", "types": "index.d.ts"}',
    'index.d.ts': `/** Base. */ export class Base { /** Opens. */ open(): void; /** Shuts. */ shut(): void }
      /** Door. */ export class Door extends Base { /** Slams. */ shut(): void }`,
  });
  expect(searcher.search('door.open()', 1)[0].entry.name).toBe('Base.open');
  expect(searcher.search('door shut', 1)[0].entry.name).toBe('Door.shut');
});

test('an edit reaches the search, beside the pages that were reused', async () => {
  const from = folder({ 'a.md': '# Alpha\n\nApples.', 'b.md': '# Beta\n\nBananas.' });
  await openCatalog({ from });
  writeFileSync(join(from, 'a.md'), '# Alpha\n\n## Gamma\n\nGrapes and more.');
  const searcher = createSearcher(await openCatalog({ from }));
  expect(['apples', 'grapes', 'bananas'].map((query) => refs(searcher, query))).toEqual([
    [],
    ['a:Gamma'],
    ['b'],
  ]);
});

test('added sets are labeled, and @set narrows to one', async () => {
  const home = folder();
  await rbxdoc(['--add', folder({ 'door.md': '# Hinged door\n\nA humanoid opens it.' }), '--name', 'kit'], {
    env: { RBXDOC_HOME: home },
  });
  const searcher = createSearcher(await openCatalog({ home: findHome(home) }));
  expect(searcher.search('hinged door', 1)).toMatchObject([{ set: 'kit', entry: { ref: '@kit/door' } }]);
  expect(searcher.search('humanoid', 1)[0].set).toBeUndefined();
  for (const query of ['@kit humanoid', '@kit/door', '@kit', '@k'])
    expect(refs(searcher, query)).toEqual(['@kit/door']);
  expect(refs(searcher, '@other door')).toEqual([]);
});

test('a repetitive name and query end at once', async () => {
  const searcher = await searcherOn({ 'a.md': `# ${'aaaaaaaa '.repeat(40)}` });
  expect(searcher.search('aaaaaaaaaaaaab', 1)).toHaveLength(1);
});
