import { expect, test } from 'vitest';
import { createSearcher } from '../../src/search/index.js';
import { catalogOf } from '../support/catalog.js';
import { bracketed } from '../support/ranking.js';

const index = (...lines) => `\n\n\`\`\`index\n${lines.join('\n')}\n\`\`\`\n\n`;
const searcher = createSearcher(
  await catalogOf({
    'classes/Door.md': `A panel.${index('Variable: dr')}## Methods

### Open

Swings it on its hinges.${index('let a visitor in', 'unbar', 'Python: gate.swing', 'Error: * is stuck')}### Lock

Bolts it.

### Visitor

Counts guests.`,
    'classes/Chest.md':
      'A box.\n\n## Methods\n\n### Lock\n\nShuts it.\n\n```luau\nlocal loot: Chest = find()\n```',
    'errors.md': `# Errors\n\n## No key\n\nCall \`Door:Lock()\` later.${index("Error: no key for '*'")}## No spare key

Cut one.${index("Error: no key for 'spare *'")}## Stuck\n\nPush.${index('Error: * is stuck')}`,
    'paint.md': `---\ntags: [varnish, wood stain]\n---\n\n# Paint\n\nColors.${index('Synonyms: box, crate')}`,
    'contents.md': '---\nsearch: false\n---\n\n# Contents\n\nAll of it.\n\n## Hinges\n\nMarzipan.',
    'tool/index.md': '---\nsearch: low\n---\n\n# Tool\n\nA program.',
    'tool/usage.md': '# Usage\n\n## Bolts\n\nNougat bolts.',
  }),
);
const found = (query, limit = 10) => searcher.search(query, limit).map(({ entry }) => entry.name);

test.each([
  ['letting visitors in', '“[let] a [visitor] in” Swings it on its hinges.'],
  ['unbar', '“[unbar]” Swings it on its hinges.'],
  ['gate.swing', '“Python: [gate].[swing]” Swings it on its hinges.'],
  ['myGate.swing(90)', '“Python: gate.[swing]” Swings it on its hinges.'],
  ['swing', '“Python: gate.[swing]” Swings it on its hinges.'],
  ['hinge', 'Swings it on its [hinges].'],
])('"%s" finds the entry, and shows why', (query, reason) => {
  const [{ entry, snippet }] = searcher.search(query, 1);
  expect([entry.name, bracketed(snippet.text, snippet.marks)]).toEqual(['Door:Open', reason]);
});

test('a variable has the type that an index or an example gives it', () => {
  expect([found('dr:Lock', 1), found('loot:Lock', 1)]).toEqual([['Door:Lock'], ['Chest:Lock']]);
});

test('the pattern that spells most of an error wins, and its API follows', () => {
  expect(found("Game.Main:3: no key for 'attic'", 2)).toEqual(['No key', 'Door:Lock']);
  expect(found('09:15:42 No key for “spare room” - Server', 1)).toEqual(['No spare key']);
});

test('an API that lists an error itself comes just before the section', () => {
  expect(found('Workspace.Hatch is stuck', 2)).toEqual(['Door:Open', 'Stuck']);
});

test('tags are searched', () => {
  expect([found('varnish'), found('stain')]).toEqual([['Paint'], ['Paint']]);
});

test('`search: false` leaves only the title', () => {
  expect([found('contents'), found('marzipan'), found('hinges')]).toEqual([['Contents'], [], ['Door:Open']]);
});

test('below `search: low`, a section needs every word, and one in its heading', () => {
  expect([found('nougat bolts')[0], found('guest bolts').includes('Bolts')]).toEqual(['Bolts', false]);
});

test('a synonym stands for a word anywhere in the set, and does not lead to its own page', () => {
  expect(found('crate')).toEqual(['Chest']);
});

test('the place and the time in a log are no part of a message', () => {
  expect(found('12:00:01.250  Door.Open:7: spare key lost  -  Server - Open:7', 1)).toEqual(['No spare key']);
});
